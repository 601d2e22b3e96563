import type { DisplayList } from '../graphics/display-list.ts';
import { isEmpty, type Size } from '../graphics/geometry.ts';
import type { Image, NaturalSize } from '../graphics/image.ts';
import { clipItems, type Drawing, NOTHING, transformItems } from './drawing.ts';
import { lengthOf } from './lengths.ts';
import { drawFile, naturalSize, viewOf } from './root.ts';
import { referencedScope, type Scope } from './scope.ts';
import { dimensionOf } from './shapes.ts';
import type { SvgView } from './source.ts';
import { clipOverflow } from './structure.ts';
import { fitMatrix } from './view-box.ts';

/** A picture that can be drawn at the origin in any size. */
interface Picture extends NaturalSize {
  draw(width: number, height: number): DisplayList;
}

/** An `image` element (SVG 2 §12.3). */
export function drawImage(scope: Scope): Drawing {
  const image = scope.source.images.get(scope.element);
  const picture = image && pictureOf(scope, image);
  if (!picture) return NOTHING;
  const asked = { width: dimensionOf(scope, 'width'), height: dimensionOf(scope, 'height') };
  const own = complete(picture, picture.ratio, { width: asked.width ?? 300, height: asked.height ?? 150 });
  const size = complete(asked, picture.ratio, own);
  if (isEmpty(size) || isEmpty(own)) return NOTHING;

  const area = { x: lengthOf(scope, 'x') ?? 0, y: lengthOf(scope, 'y') ?? 0, ...size };
  const matrix = fitMatrix({ x: 0, y: 0, ...own }, area, scope.element.attributes);
  const items = scope.style.visibility === 'visible' ? transformItems(picture.draw(own.width, own.height), matrix) : [];
  const isSliced = scope.element.attributes.get('preserveAspectRatio')?.includes('slice');
  return { items: isSliced ? clipOverflow(scope, items, area) : items, boxes: { fill: area, stroke: area } };
}

/** A size whose missing sides follow from the ratio, or else from the defaults. */
function complete({ width, height }: Partial<Size>, ratio: number | undefined, defaults: Size): Size {
  if (!ratio) return { width: width ?? defaults.width, height: height ?? defaults.height };
  const across = width ?? (height === undefined ? defaults.width : height * ratio);
  return { width: across, height: height ?? across / ratio };
}

function pictureOf(scope: Scope, image: Image | SvgView): Picture | undefined {
  if (image.kind === 'vector') return image;
  if (image.kind === 'raster') {
    const smooth = scope.style.imageRendering === 'auto' || scope.style.imageRendering === 'smooth';
    return { ...image, draw: (width, height) => [{ kind: 'image', x: 0, y: 0, width, height, image, smooth }] };
  }
  const { source, fragment } = image;
  const root = referencedScope(scope, { source, element: source.document.root });
  if (!root) return undefined;
  const view = viewOf(source.document, fragment);
  const draw = (width: number, height: number): DisplayList => {
    const viewport = { width, height };
    return clipItems(drawFile({ ...root, viewport, context: undefined }, view), { x: 0, y: 0, ...viewport });
  };
  return { ...naturalSize(root, view), draw };
}
