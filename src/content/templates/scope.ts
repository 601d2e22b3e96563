import type { ContentContext, Data, Source } from '../types.ts';

const loaded = new WeakMap<ContentContext, Promise<Data>>();

/** What templates see as `data`. */
export function dataOf(context: ContentContext): Promise<Data> {
  const load = async (): Promise<Data> => {
    const { siteData } = await import('../data/files.ts');
    return siteData(await context.extensions.data(), context);
  };
  const data = loaded.get(context) ?? load();
  loaded.set(context, data);
  return data;
}

/** The variables of a document's templates. Only one that uses `data` comes to depend on the data folder. */
export function scopeOf({ page, item }: Pick<Source, 'page' | 'item'>, context: ContentContext, more?: Data): Data {
  return { page, item, site: context.site.values, data: () => dataOf(context), ...more };
}
