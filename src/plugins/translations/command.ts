import { join } from 'node:path';
import { type CommandContext, localeOf, writeAtomically } from '../../plugin-api/index.ts';
import { type Catalog, catalogOf, FOLDER, lineageOf, localeFiles, plainTag, readCatalog } from './catalog.ts';
import type { Languages } from './index.ts';
import { syncText } from './sync.ts';

/** What all languages are measured against. */
interface Survey {
  readonly context: CommandContext;
  readonly languages: Languages;
  readonly files: ReadonlyMap<string, string>;
  /** The default language's messages. */
  readonly reference: Catalog;
}

/** `docgen locales [LANG...]`. Gives 1 if a translation is missing, unless `--sync` has just marked it. */
export async function checkLocales(context: CommandContext, languages: Languages): Promise<number> {
  const files = localeFiles(context);
  const survey = { context, languages, files, reference: await referenceOf(context, files, languages) };
  const named = context.positionals.map(plainTag);
  const unknown = named.find((lang) => plainTag(localeOf(lang)) !== lang && !files.has(lang));
  if (unknown) context.fail('invalid-locale', `${unknown} is not a known language. Name one such as it or de-CH.`);
  const langs = named.length > 0 ? named : [...files.keys()];
  if (langs.length === 0)
    context.print(`There is no file in ${FOLDER}/. Start with ${FOLDER}/${languages.defaultLang}.yml.`);
  let total = 0;
  for (const lang of langs) {
    const file = files.get(lang) ?? `${FOLDER}/${localeOf(lang)}.yml`;
    const missing = await missingIn(lang, survey);
    const keys = [...missing.keys()].map((key) => `\n  ${key.replace(/\p{Cc}/gu, ' ')}`).join('');
    const changed = context.options.sync && sync(file, missing, survey);
    context.print(
      `${file}: ${missing.size > 0 ? `${missing.size} missing` : 'complete'}${changed ? ', rewritten' : ''}${keys}`,
    );
    total += missing.size;
  }
  return total > 0 && !context.options.sync ? 1 : 0;
}

/** The built-in strings count only on a site that prints them. */
async function referenceOf(
  context: CommandContext,
  files: ReadonlyMap<string, string>,
  { defaultLang, builtIn }: Languages,
): Promise<Catalog> {
  const tags = lineageOf(defaultLang);
  const own = await Promise.all(tags.toReversed().map((tag) => readCatalog(files.get(tag), context)));
  const reference = new Map(own.flatMap((catalog) => [...catalog]));
  const documents = await context.documents();
  if (!documents.some(({ page }) => builtIn.layouts.includes(String(page.layout)))) return reference;
  for (const tag of [...tags, 'en'])
    for (const [key, message] of catalogOf(await builtIn.of(tag))) if (!reference.has(key)) reference.set(key, message);
  return reference;
}

async function missingIn(lang: string, { context, languages, files, reference }: Survey): Promise<Catalog> {
  const catalogs: Catalog[] = [];
  for (const tag of lineageOf(lang))
    catalogs.push(await readCatalog(files.get(tag), context), catalogOf(await languages.builtIn.of(tag)));
  return new Map([...reference].filter(([key]) => !catalogs.some((catalog) => catalog.has(key))));
}

/** Tells whether the file changed. */
function sync(file: string, missing: Catalog, { context, reference }: Survey): boolean {
  const before = context.readText(file) ?? '';
  const after = syncText(before, [...reference.keys()], missing);
  if (after === undefined) {
    const message = 'Only YAML with one key to a line and no aliases can be reordered, so this file is left as it is.';
    context.warn('not-synced', message, { file });
  }
  if (after === undefined || after === before) return false;
  const hasCarriageReturns = context.readBytes(file)?.includes(13);
  writeAtomically(join(context.root, file), hasCarriageReturns ? after.replaceAll('\n', '\r\n') : after);
  return true;
}
