import { DocumentError } from '../../diagnostics/diagnostic.ts';
import { isData } from '../data/is-data.ts';
import { isTemplate } from '../front-matter/check.ts';
import { placeOfKey } from '../front-matter/merge.ts';
import type { ContentContext, Data, Instance, Source } from '../types.ts';
import { renderTemplate } from './engine.ts';
import { dataOf, scopeOf } from './scope.ts';

const NAMES_PAGE = /\{[{%][^}]*\bpage[.[]/;

/** One instance for each record, with the Liquid in its front matter filled in. */
export async function expandRecords(source: Source, context: ContentContext): Promise<Instance[]> {
  const { each, template } = source.page;
  if (!template && /\{\{-?\s*item\b/.test(source.body)) {
    const message = 'The body names item, but is not a template. Add "template: true" to the front matter.';
    context.reporter.warn('not-a-template', message, placeOfKey(source, 'each'));
  }
  // Records that are listed in place are left out, so that a change to one does not change them all.
  const page = { ...source.page, each: typeof each === 'string' ? each : true };
  const instances: Instance[] = [];
  for (const item of await recordsOf(each, source, context))
    instances.push(await fillInstance({ ...source, page, item, record: instances.length + 1 }, context));
  return instances;
}

/** Fills in the front matter, but for the permalink and what must wait for the build's plan. */
export async function fillInstance(source: Source, context: ContentContext): Promise<Instance> {
  const [page, waiting]: Record<string, unknown>[] = [{}, {}];
  for (const [key, value] of Object.entries(source.page)) {
    if (key === 'permalink') page[key] = value;
    else if (NAMES_PAGE.test(JSON.stringify(value) ?? '')) waiting[key] = value;
    else page[key] = await fillKey(key, value, source, context);
  }
  return { page, waiting, item: source.item, record: source.record };
}

/** A front matter value with the Liquid in its texts filled in. What comes out empty counts as not given. */
export async function fillKey(key: string, value: unknown, source: Source, context: ContentContext): Promise<unknown> {
  if (isTemplate(value)) {
    const { file, line = 1 } = placeOfKey(source, key);
    const text = await renderTemplate({ text: value, file, line }, scopeOf(source, context), 'text', context);
    return text.trim() || (key === 'permalink' ? '' : null);
  }
  if (!Array.isArray(value) && !isData(value)) return value;
  const entries: [string, unknown][] = [];
  for (const [name, entry] of Object.entries(value)) entries.push([name, await fillKey(key, entry, source, context)]);
  return Array.isArray(value) ? entries.map(([, entry]) => entry) : Object.fromEntries(entries);
}

async function recordsOf(each: unknown, source: Source, context: ContentContext): Promise<readonly unknown[]> {
  const fail = (problem: string): never => {
    throw new DocumentError('invalid-each', `each: ${each} ${problem}`, placeOfKey(source, 'each'));
  };
  const value = typeof each === 'string' ? lookUp(each, await dataOf(context), fail) : each;
  if (Array.isArray(value)) return value;
  if (value === null) return [];
  if (isData(value) && Object.values(value).every(isData))
    return Object.entries(value).map(([id, record]) => ({ id, ...(record as Data) }));
  return fail('is not a list of records. Name a list, such as orders or shop.orders.');
}

/** Takes `orders`, `shop.orders`, `data.orders` and `data/orders.csv` alike. */
function lookUp(path: string, data: Data, fail: (problem: string) => never): unknown {
  const steps = path
    .replace(/\.(json|ya?ml|csv|tsv)$/i, '')
    .split(/[./\\]/)
    .filter(Boolean);
  if (steps[0] === 'data' && !('data' in data)) steps.shift();
  return steps.reduce((value: unknown, step) => {
    if (isData(value) && Object.hasOwn(value, step)) return value[step];
    const known = isData(value) ? Object.keys(value).slice(0, 20).join(', ') : '';
    return fail(
      `names no data: there is no "${step}". ${known ? `There is ${known}.` : `Add data/${step}.csv, .yml or .json.`}`,
    );
  }, data);
}
