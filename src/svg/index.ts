import type { Place } from '../diagnostics/diagnostic.ts';
import type { DomDocument, DomElement } from '../dom/node.ts';
import type { DisplayList } from '../graphics/display-list.ts';
import type { Size } from '../graphics/geometry.ts';
import type { NaturalSize, VectorImage } from '../graphics/image.ts';
import type { Resource } from '../resources/types.ts';
import type { Styles } from '../style/types.ts';
import { SourceLoader } from './load.ts';
import { drawFile, drawInline, naturalSize, viewOf } from './root.ts';
import { rootScope } from './scope.ts';
import { type Source, type SvgEnvironment, splitFragment } from './source.ts';

export type { SvgEnvironment } from './source.ts';

/** A page is one source for all its `svg` elements, which may use each other's definitions. */
const pages = new WeakMap<Styles, Promise<Source>>();

/** An SVG file as an image. Undefined, with a warning, if it cannot be read. */
export async function loadSvgImage(
  resource: Resource,
  env: SvgEnvironment,
  place: Place | undefined,
): Promise<VectorImage | undefined> {
  const source = await new SourceLoader(env).file(resource, place);
  if (!source) return undefined;
  const root = { source, element: source.document.root };
  const view = viewOf(source.document, splitFragment(resource.url)[1]);
  const natural = naturalSize(rootScope(root, env.services, env.options.paper), view);
  return vectorImage(natural, (size) => drawFile(rootScope(root, env.services, size), view));
}

/** An outermost `svg` element of a page as an image. */
export async function loadInlineSvg(
  element: DomElement,
  document: DomDocument,
  styles: Styles,
  env: SvgEnvironment,
): Promise<VectorImage> {
  const page =
    pages.get(styles) ?? new SourceLoader(env).link({ document, styles, fonts: env.fonts }, element.origin.baseUrl);
  pages.set(styles, page);
  const root = { source: await page, element };
  const { services, options } = env;
  const natural = naturalSize(rootScope(root, services, options.paper), element.attributes);
  return vectorImage(natural, (viewport) => drawInline({ ...rootScope(root, services, options.paper), viewport }));
}

function vectorImage(natural: NaturalSize, draw: (size: Size) => DisplayList): VectorImage {
  const drawings = new Map<string, DisplayList>();
  return {
    kind: 'vector',
    ...natural,
    draw(width: number, height: number): DisplayList {
      const key = `${width} ${height}`;
      const items = drawings.get(key) ?? draw({ width, height });
      drawings.set(key, items);
      return items;
    },
  };
}
