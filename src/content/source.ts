import type { Place } from '../diagnostics/diagnostic.ts';
import type { Origin } from '../dom/node.ts';
import { tidyText } from '../resources/tidy-text.ts';
import type { Services } from '../resources/types.ts';
import { checkPage } from './front-matter/check.ts';
import { mergeFrontMatter, NO_FRONT_MATTER } from './front-matter/merge.ts';
import { checkEncoding, htmlTextOf, textOf } from './text.ts';
import type { ContentContext, FrontMatter, Source, SourceFormat, SourceInput } from './types.ts';
import { withUnicodeBullets } from './word-bullets.ts';

const DEFAULTS_FILES = ['_defaults.yml', '_defaults.yaml'];

/** What a file's name says that it holds; undefined if it is not a source. */
export function formatOf(name: string): SourceFormat | undefined {
  if (/\.(md|markdown|mdown|mkd)$/i.test(name)) return 'markdown';
  return /\.(html?|xhtml)$/i.test(name) ? 'html' : undefined;
}

/** Reads a document, with the defaults of the config and of the folders above it. */
export async function readSource(input: SourceInput, context: ContentContext): Promise<Source> {
  const source = await readAlone(input, context);
  const configured = { page: context.site.defaults ?? {}, keys: new Map() };
  const inherited = 'url' in input ? await folderDefaults(input.url, context) : [];
  const { page, keys } = mergeFrontMatter([configured, ...inherited, source]);
  const merged = { ...source, page, keys };
  return { ...merged, page: checkPage(merged, page.each || page.template ? 'templates allowed' : 'final') };
}

/** Reads a file or a text with only its own front matter, which is not yet checked. */
export async function readAlone(input: SourceInput, services: Services, namedAt?: Place): Promise<Source> {
  const { text, format, origin } = 'url' in input ? await load(input, services, namedAt) : input;
  const tidy = 'url' in input ? text : tidyText(text);
  const body = format === 'html' ? withUnicodeBullets(tidy) : tidy;
  const whole = { ...NO_FRONT_MATTER, format, origin, body, bodyLine: 1 };
  if (!/^\s*(---|\+\+\+)/.test(body)) return whole;
  const { splitFrontMatter } = await import('./front-matter/split.ts');
  return { ...whole, ...splitFrontMatter(body, origin, services.limits) };
}

async function load(
  { url, format: given }: Extract<SourceInput, { url: string }>,
  { loader, reporter }: Services,
  namedAt: Place | undefined,
): Promise<{ text: string; format: SourceFormat; origin: Origin }> {
  await loader.prefetch(url);
  const file = loader.describe(url);
  const resource = loader.require(url, namedAt ? 'chapter' : 'source', namedAt ?? { file });
  const format = given ?? formatOf(file.replace(/^(https?:[^?#]*).*/, '$1')) ?? 'html';
  const text = format === 'html' ? htmlTextOf(resource) : textOf(resource);
  checkEncoding(resource, text, file, reporter);
  return { text, format, origin: { baseUrl: resource.url, file } };
}

/** The defaults of each folder from the content folder down to a source's. */
async function folderDefaults(url: string, { site, loader, limits }: ContentContext): Promise<FrontMatter[]> {
  if (!site.contentUrl || !url.startsWith(site.contentUrl)) return [];
  const found: FrontMatter[] = [];
  for (let end = site.contentUrl.length; end > 0; end = url.indexOf('/', end) + 1) {
    for (const name of DEFAULTS_FILES) {
      const resource = loader.probe(url.slice(0, end) + name);
      if (!resource) continue;
      const { parseFrontMatter } = await import('./front-matter/parse.ts');
      const origin = { baseUrl: resource.url, file: loader.describe(resource.url) };
      found.push(parseFrontMatter(textOf(resource), origin, 1, limits));
    }
  }
  return found;
}
