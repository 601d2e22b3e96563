import type { Place } from '../diagnostics/diagnostic.ts';
import type { DomDocument, DomElement } from '../dom/node.ts';
import type { DisplayList } from '../graphics/display-list.ts';
import { type Size, translation } from '../graphics/geometry.ts';
import type { NaturalSize, VectorImage } from '../graphics/image.ts';
import type { ApplyReferences } from '../images/types.ts';
import type { Resource } from '../resources/types.ts';
import type { Styles } from '../style/types.ts';
import { clipBy } from './clip.ts';
import { transformItems } from './drawing.ts';
import { SourceLoader } from './load.ts';
import { maskBy } from './mask.ts';
import { drawFile, drawInline, naturalSize, viewOf } from './root.ts';
import { rootScope, type Scope } from './scope.ts';
import { type SvgEnvironment, splitFragment } from './source.ts';
import { attributeMatrix } from './transform.ts';

export type { SvgEnvironment } from './source.ts';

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

/** The SVG of one page, whose `svg` elements may use each other's definitions. */
export interface InlineSvg {
  /** An outermost `svg` element as an image. */
  imageOf(element: DomElement): VectorImage;
  readonly applyReferences: ApplyReferences;
}

/** Loads all that the SVG in a page refers to. */
export async function loadInlineSvg(document: DomDocument, styles: Styles, env: SvgEnvironment): Promise<InlineSvg> {
  const source = await new SourceLoader(env).link({ document, styles, fonts: env.fonts }, document.root.origin.baseUrl);
  const scopeOf = (element: DomElement): Scope => rootScope({ source, element }, env.services, env.options.paper);
  return {
    imageOf(element) {
      const natural = naturalSize(scopeOf(element), element.attributes);
      const image = vectorImage(natural, (viewport) => drawInline({ ...scopeOf(element), viewport }));
      return { ...image, transform: attributeMatrix(scopeOf(element), 'transform') };
    },
    // A box's user space starts at its top left corner (CSS Masking 1 §4).
    applyReferences(items, element, { clipPath, mask }, { x, y, width, height }) {
      const box = { x: 0, y: 0, width, height };
      const scope = { ...scopeOf(element), viewport: box };
      let shown = transformItems(items, translation(-x, -y));
      if (clipPath !== undefined) shown = clipBy(scope, clipPath, shown, { fill: box, stroke: box });
      if (mask !== undefined) shown = maskBy(scope, mask, shown, box);
      return transformItems(shown, translation(x, y));
    },
  };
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
