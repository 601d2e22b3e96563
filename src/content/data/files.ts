import { type Diagnostic, DocumentError, Reporter } from '../../diagnostics/diagnostic.ts';
import { BoundedCache } from '../../resources/index.ts';
import type { Resource, Services } from '../../resources/types.ts';
import { pathBelow } from '../files.ts';
import { checkEncoding, countLines, textOf } from '../text.ts';
import type { ContentContext, Data } from '../types.ts';
import { parseCsv } from './csv.ts';
import { parseYaml } from './yaml.ts';

const DATA_FILE = /\.(json|ya?ml|csv|tsv)$/i;

const parsed = new BoundedCache<string, { value: unknown; warnings: readonly Diagnostic[] }>(50_000_000);

/** The value of a JSON, YAML or CSV file. It is shared between documents. */
export function readData(resource: Resource, services: Services): unknown {
  const file = services.loader.describe(resource.url);
  const key = `${services.limits.yamlNodes} ${resource.hash} ${file}`;
  let entry = parsed.get(key);
  if (!entry) {
    const reporter = new Reporter();
    const text = textOf(resource);
    checkEncoding(resource, text, file, reporter);
    const value = parse(text, file, { ...services, reporter });
    entry = parsed.set(key, { value, warnings: reporter.diagnostics }, resource.bytes.length);
  }
  for (const warning of entry.warnings) services.reporter.add(warning);
  return entry.value;
}

function parse(text: string, file: string, { reporter, limits }: Services): unknown {
  if (/\.[ct]sv$/i.test(file)) return parseCsv(text, file, reporter);
  if (/\.json$/i.test(file)) return parseJson(text, file);
  return parseYaml(text, { file, firstLine: 1, code: 'invalid-data' }, limits).value;
}

function parseJson(text: string, file: string): unknown {
  try {
    return JSON.parse(text);
  } catch (error) {
    const { message } = error as SyntaxError;
    const before = text.slice(0, faultOffset(text, message));
    const place = { file, line: countLines(before) + 1, column: before.length - before.lastIndexOf('\n') };
    const advice = 'It allows no comments and no comma before a closing bracket, and needs double quotes.';
    throw new DocumentError('invalid-data', `This is not valid JSON. ${advice}`, place);
  }
}

/** V8 gives either a position or ten characters on each side of the fault. */
function faultOffset(text: string, message: string): number {
  const position = /at position (\d+)/.exec(message);
  if (position) return Number(position[1]);
  const [, cut, excerpt] = /^Unexpected token .*?, (\.\.\.)?"(.*)"(?:\.\.\.)? is not/s.exec(message) ?? [];
  return excerpt === undefined ? text.length : Math.max(0, text.indexOf(excerpt)) + (cut ? 10 : 0);
}

/**
 * What templates see as `data`: `data/shop/orders.csv` is `data.shop.orders`. A file is read when it is first used,
 * so that a document depends on no other.
 */
export function siteData(fromPlugins: Data, context: ContentContext): Data {
  const { site, loader } = context;
  const files = loader.list(site.dataUrl).filter((url) => DATA_FILE.test(url));
  const paths = files.map((url) => ({ url, steps: pathBelow(site.dataUrl, url).replace(DATA_FILE, '').split('/') }));
  const tree = folderData(paths, context);
  for (const [name, value] of Object.entries({ ...fromPlugins, ...site.data }))
    if (!(name in tree) || (site.data && name in site.data)) define(tree, name, () => value);
  return tree;
}

function folderData(files: readonly { url: string; steps: readonly string[] }[], services: Services): Data {
  const folder: Data = Object.create(null);
  const byName = new Map<string, { url: string; steps: readonly string[] }[]>();
  for (const { url, steps } of files) {
    const entries = byName.get(steps[0]) ?? [];
    entries.push({ url, steps: steps.slice(1) });
    byName.set(steps[0], entries);
  }
  for (const [name, entries] of byName) {
    define(folder, name, () => {
      if (entries.every(({ steps }) => steps.length > 0)) return folderData(entries, services);
      const [file, other] = entries.map(({ url }) => services.loader.describe(url));
      if (other) throw new DocumentError('invalid-data', `${other} has the same name in data. Rename one.`, { file });
      return readData(services.loader.require(entries[0].url, 'data', { file }), services);
    });
  }
  return folder;
}

function define(data: Data, name: string, compute: () => unknown): void {
  let value: unknown;
  Object.defineProperty(data, name, { get: () => (value ??= compute()), enumerable: true, configurable: true });
}
