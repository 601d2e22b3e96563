import { DocumentError } from '../diagnostics/diagnostic.ts';
import { isData } from './data/is-data.ts';
import { pathBelow } from './files.ts';
import { isTemplate } from './front-matter/check.ts';
import { placeOfKey } from './front-matter/merge.ts';
import type { ContentContext, Instance, Source } from './types.ts';

/** What Windows does not allow in a file's name. */
const FORBIDDEN = /[<>:"|?*\p{Cc}]/u;

/** The documents that a source makes: itself, or one for each record of its `each`. */
export async function instancesOf(source: Source, context: ContentContext): Promise<Instance[]> {
  const { page, item } = source;
  if (page.each === undefined && !page.template) return [{ page, item }];
  const { expandRecords, fillInstance } = await import('./templates/records.ts');
  return page.each === undefined ? [await fillInstance(source, context)] : expandRecords(source, context);
}

/** A planned document with its waiting front matter filled in, unless a plugin has set the key. */
export async function fillWaiting(source: Source, context: ContentContext): Promise<Source> {
  const page = { ...source.page };
  for (const [key, value] of Object.entries(source.waiting ?? {}))
    page[key] ??= await (await import('./templates/records.ts')).fillKey(key, value, source, context);
  return { ...source, page, waiting: undefined };
}

/** The path of a document's PDF within the output folder, where a `permalink` or a record decides it. */
export async function permalinkOf(source: Source, context: ContentContext): Promise<string | undefined> {
  const { permalink } = source.page;
  if (permalink === undefined) return source.record ? confine(recordPath(source, context), source) : undefined;
  if (!isTemplate(permalink)) return confine(String(permalink), source);
  const { fillKey } = await import('./templates/records.ts');
  return confine(String(await fillKey('permalink', permalink, source, context)), source);
}

/** `orders.md` makes `orders/ID.pdf`, or `orders/1.pdf` for a record without an id. */
function recordPath({ origin, item, record }: Source, { site }: ContentContext): string {
  const path = pathBelow(site.contentUrl ?? new URL('.', origin.baseUrl).href, origin.baseUrl);
  const id = String((isData(item) ? item.id : undefined) ?? record).replace(/[\\/<>:"|?*\p{Cc}]/gu, '-');
  return `${path.replace(/\.\w+$/, '')}/${id}.pdf`;
}

function confine(written: string, source: Source): string {
  const fail = (problem: string): never => {
    const record = source.record ? ` of record ${source.record}` : '';
    const message = `The permalink${record}, "${written}", ${problem}`;
    throw new DocumentError('invalid-permalink', message, placeOfKey(source, 'permalink'));
  };
  const path = written
    .trim()
    .replaceAll('\\', '/')
    .replace(/^\.?\/|\/$/g, '');
  const steps = path.replace(/\.pdf$/i, '').split('/');
  if (steps.includes('..')) fail('leads out of the output folder. Remove the "..".');
  if (steps.some((step) => /^[.\s]*$/.test(step))) fail('has an empty name. Check that the values in it exist.');
  const forbidden = FORBIDDEN.exec(path);
  if (forbidden) fail(`holds ${JSON.stringify(forbidden[0])}, which a file's name cannot. Try the slugify filter.`);
  return `${steps.join('/')}.pdf`.normalize('NFC');
}
