// Masks on boxes, and clip paths that SVG elements give (CSS Masking 1 §5.1, §7).
import type { AnyBox } from '../boxes/box.ts';
import { placeOf } from '../dom/node.ts';
import { BLACK, type Color, WHITE } from '../graphics/color.ts';
import type { DisplayItem, DisplayList, Mask } from '../graphics/display-list.ts';
import type { Rect } from '../graphics/geometry.ts';
import type { ImageSet } from '../images/types.ts';
import type { ComputedStyle } from '../style/computed-style.ts';
import { referencesOf } from '../svg/box-references.ts';
import { areaOf, type Frame } from './frame.ts';
import { nth, paintImageLayer } from './image-layer.ts';
import type { PageContext } from './scope.ts';

type Operator = ComputedStyle['maskComposite'][number];

/** Whether the style has any mask. */
export function isMasked({ maskImage }: ComputedStyle): boolean {
  return maskImage.length > 1 ? maskImage.some((image) => image !== 'none') : (maskImage[0] ?? 'none') !== 'none';
}

/** What shows of a box's items through its masks and the `clipPath` that it refers to. */
export function throughMasks(items: DisplayList, box: AnyBox, frame: Frame, context: PageContext): DisplayList {
  const { style } = box;
  const hasImages = style.maskImage.some((image) => image !== 'none' && image.kind !== 'reference');
  const masked = hasImages ? through(items, coverageOf(style, frame, context.images), frame, 'alpha') : items;
  const references = referencesOf(style);
  if (!references) return masked;
  const { images, propagation, services } = context;
  if (images.applyReferences) return images.applyReferences(masked, box.element ?? propagation.root, references, frame);
  const message =
    'This clip-path or mask is ignored, as the page shows no <svg>. Put the element that it names in one.';
  services.reporter.warn('missing-svg-reference', message, placeOf(box.element));
  return masked;
}

/** A drawing whose opacity is that of the layers together. An image that failed to load is transparent. */
function coverageOf(style: ComputedStyle, frame: Frame, images: ImageSet): DisplayList {
  let coverage: DisplayList | undefined;
  for (const [index, image] of [...style.maskImage.entries()].reverse()) {
    if (image !== 'none' && image.kind === 'reference') continue;
    const layer = {
      image,
      origin: areaOf(frame.whole ?? frame, nth(style.maskOrigin, index)),
      size: nth(style.maskSize, index),
      repeat: nth(style.maskRepeat, index),
      x: nth(style.maskPositionX, index),
      y: nth(style.maskPositionY, index),
      style,
    };
    const drawn: DisplayItem[] = [];
    paintImageLayer(drawn, areaOf(frame, nth(style.maskClip, index)), layer, images);
    const source =
      nth(style.maskMode, index) === 'luminance' ? through(filled(frame, BLACK), drawn, frame, 'luminance') : drawn;
    coverage = coverage ? composite(source, coverage, nth(style.maskComposite, index), frame) : source;
  }
  return coverage ?? [];
}

/** §7.8. */
function composite(source: DisplayList, below: DisplayList, operator: Operator, bounds: Rect): DisplayList {
  const outside = (items: DisplayList, other: DisplayList): DisplayList => {
    const inverse = [...filled(bounds, WHITE), ...through(filled(bounds, BLACK), other, bounds, 'alpha')];
    return through(items, inverse, bounds, 'luminance');
  };
  if (operator === 'add') return [...below, ...source];
  if (operator === 'intersect') return through(source, below, bounds, 'alpha');
  return operator === 'subtract' ? outside(source, below) : [...outside(below, source), ...outside(source, below)];
}

function filled({ x, y, width, height }: Rect, fill: Color): DisplayList {
  return [{ kind: 'rect', x, y, width, height, fill }];
}

function through(items: DisplayList, coverage: DisplayList, area: Rect, mode: Mask['mode']): DisplayList {
  const { x, y, width, height } = area;
  if (items.length === 0 || coverage.length === 0) return [];
  return [{ kind: 'group', items, mask: { mode, bounds: { x, y, width, height }, items: coverage } }];
}
