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

/** Under which key a scope holds its document, where no template can name it. */
export const SOURCE = Symbol('source');

/** The variables of a document's templates. */
export type Scope = Data & { readonly [SOURCE]: Source };

/** Only a template that uses `data` comes to depend on the data folder. */
export function scopeOf(source: Source, context: ContentContext, more?: Data): Scope {
  const { page, item } = source;
  return { page, item, site: context.site.values, data: () => dataOf(context), ...more, [SOURCE]: source };
}
