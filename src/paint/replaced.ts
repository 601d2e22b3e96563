import type { ReplacedBox } from '../boxes/box.ts';
import type { DisplayItem } from '../graphics/display-list.ts';
import { contains, isEmpty, type Size } from '../graphics/geometry.ts';
import type { Passage } from '../graphics/reading.ts';
import { resolveLength } from '../style/values.ts';
import { clipped } from './items.ts';
import { concreteSize, drawPicture, fitSize } from './picture.ts';
import { type RoundedRect, roundedClip } from './rounded.ts';

/** Draws a replaced box's image in its content box, by `object-fit` and `object-position` (CSS Images 3 §4.5). */
export function paintReplaced(out: DisplayItem[], box: ReplacedBox, content: RoundedRect, source?: Passage): void {
  const { image, style } = box;
  const { width, height } = objectSize(box, content);
  if (!image || isEmpty(content) || isEmpty({ width, height })) return;
  const x = content.x + resolveLength(style.objectPosition.x, content.width - width);
  const y = content.y + resolveLength(style.objectPosition.y, content.height - height);
  const rect = { x, y, width, height };
  const picture = image.kind === 'raster' && style.imageOrientation === 'none' ? { ...image, orientation: 1 } : image;
  const item = drawPicture(picture, rect, style, source);
  const overflows = box.element?.name === 'svg' && style.overflowX === 'visible' && style.overflowY === 'visible';
  if (overflows && item.kind === 'group') out.push({ ...item, clip: undefined, reusable: undefined });
  else out.push(content.radii || !contains(content, rect) ? clipped(roundedClip(content), [item]) : item);
}

function objectSize(box: ReplacedBox, content: Size): Size {
  const fit = box.element?.name === 'svg' ? 'fill' : box.style.objectFit;
  if (fit === 'fill') return content;
  if (fit === 'contain' || fit === 'cover') return fitSize(box, fit, content);
  const natural = concreteSize(box, {}, content);
  const tooLarge = natural.width > content.width || natural.height > content.height;
  return fit === 'scale-down' && tooLarge ? fitSize(box, 'contain', content) : natural;
}
