import type { Root } from 'hast';
import type { PluggableList } from 'unified';
import type { ContentContext, Data, Extensions, Site, Source } from '../../content/types.ts';
import type { Services } from '../../resources/types.ts';
import type { FilterContext, Plugin, Use } from '../types.ts';
import { contextFor, documentInfo, guard, type Surroundings } from './context.ts';

/** The plugins, bound to the loader and reporter of one document or one step of planning. */
export interface Host extends ContentContext {
  readonly plugins: readonly Plugin[];
}

/** Kept for each list of plugins, so that one Markdown parser serves all of a site's documents. */
const markdownSetUps = new WeakMap<readonly Plugin[], Extensions['markdownIt']>();
const NO_SET_UPS: Extensions['markdownIt'] = [];

/** Binds plugins to services. Where two give a filter, layout or entry of data one name, the later wins. */
export function createHost(plugins: readonly Plugin[], site: Site, { loader, reporter, limits }: Services): Host {
  const surroundings = { loader, reporter, limits, site };
  const extensions: Extensions = {
    markdownIt: markdownItOf(plugins),
    transforms: plugins.filter(({ rehype }) => rehype).map(rehypeOf),
    filters: new Map(plugins.flatMap((plugin) => filtersOf(plugin, surroundings))),
    layouts: new Map(plugins.flatMap((plugin) => textsOf(plugin, 'layouts'))),
    stylesheets: new Map(plugins.flatMap((plugin) => textsOf(plugin, 'stylesheets'))),
    data: () => dataOf(plugins, surroundings),
  };
  return { ...surroundings, plugins, extensions };
}

function markdownItOf(plugins: readonly Plugin[]): Extensions['markdownIt'] {
  if (!plugins.some(({ markdownIt }) => markdownIt)) return NO_SET_UPS;
  const setUp = (plugin: Plugin, use: Use): Extensions['markdownIt'][number] => {
    const [apply, ...options] = [use].flat() as [(...args: unknown[]) => void, ...unknown[]];
    return { plugin: plugin.name, apply: (parser) => guard(plugin, 'markdownIt', () => apply(parser, ...options)) };
  };
  const setUps =
    markdownSetUps.get(plugins) ??
    plugins.flatMap((plugin) => plugin.markdownIt?.map((use) => setUp(plugin, use)) ?? []);
  markdownSetUps.set(plugins, setUps);
  return setUps;
}

function rehypeOf(plugin: Plugin): (tree: Root) => Promise<Root> {
  return async (tree) => {
    const { unified } = await import('unified');
    return guard(
      plugin,
      'rehype',
      () =>
        unified()
          .use(plugin.rehype as PluggableList)
          .run(tree) as Promise<Root>,
    );
  };
}

function filtersOf(
  plugin: Plugin,
  surroundings: Surroundings,
): [string, (source: Source, ...args: unknown[]) => unknown][] {
  const contexts = new WeakMap<Source, FilterContext>();
  const contextOf = (source: Source): FilterContext => {
    const context = contexts.get(source) ?? { ...contextFor(plugin, surroundings), ...documentInfo(source) };
    contexts.set(source, context);
    return context;
  };
  return Object.entries(plugin.filters ?? {}).map(([name, filter]) => [
    name,
    (source, ...args) => guard(plugin, `the filter ${name}`, () => Reflect.apply(filter, contextOf(source), args)),
  ]);
}

function textsOf(plugin: Plugin, kind: 'layouts' | 'stylesheets'): [string, () => Promise<string>][] {
  return Object.entries(plugin[kind] ?? {}).map(([name, text]) => [
    name,
    async () => (typeof text === 'string' ? text : guard(plugin, `${kind}.${name}`, text)),
  ]);
}

async function dataOf(plugins: readonly Plugin[], surroundings: Surroundings): Promise<Data> {
  const all = {};
  for (const plugin of plugins) {
    const { data } = plugin;
    const own = typeof data === 'function' ? guard(plugin, 'data', () => data(contextFor(plugin, surroundings))) : data;
    Object.assign(all, await own);
  }
  return all;
}
