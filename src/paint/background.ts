// CSS Backgrounds 3 §2.
import type { Clip, DisplayItem } from '../graphics/display-list.ts';
import type { Rect } from '../graphics/geometry.ts';
import type { ImageSet } from '../images/types.ts';
import type { ComputedStyle } from '../style/computed-style.ts';
import { usedColor } from '../style/values.ts';
import { areaOf, type Frame } from './frame.ts';
import { type ImageLayer, nth, paintImageLayer } from './image-layer.ts';
import { clipped, fillRounded } from './items.ts';
import type { RoundedRect } from './rounded.ts';

/** Where a background goes. */
export interface Backdrop {
  /** What it covers, and `background-clip` narrows. */
  readonly painted: Frame;
  /** What its images are placed in, and `background-origin` narrows. */
  readonly positioned: Frame;
  /** What fixed images are placed in. Absent under a transform, where they scroll. */
  readonly viewport: Rect | undefined;
  /** The shapes for `background-clip: text`. */
  readonly text?: () => Clip;
}

/** Whether the style has any background to paint. */
export function hasBackground(style: ComputedStyle): boolean {
  return usedColor(style.backgroundColor, style).alpha > 0 || hasBackgroundImage(style);
}

function hasBackgroundImage({ backgroundImage }: ComputedStyle): boolean {
  return backgroundImage.length > 1 || (backgroundImage[0] ?? 'none') !== 'none';
}

/** Draws the colour, and the images over it from last to first. */
export function paintBackground(out: DisplayItem[], style: ComputedStyle, backdrop: Backdrop, images: ImageSet): void {
  const color = usedColor(style.backgroundColor, style);
  const last = Math.max(0, style.backgroundImage.length - 1);
  if (!hasBackgroundImage(style) && style.backgroundClip[0] !== 'text') {
    fillRounded(out, areaOf(backdrop.painted, style.backgroundClip[0]), color);
    return;
  }
  const blends = style.backgroundBlendMode.some((mode) => mode !== 'normal');
  const layers = blends ? [] : out;
  paintClipped(layers, backdrop, nth(style.backgroundClip, last), (items, area) => fillRounded(items, area, color));
  for (let index = last; index >= 0; index--) {
    const blend = nth(style.backgroundBlendMode, index);
    const layer = blend === 'normal' ? layers : [];
    paintClipped(layer, backdrop, nth(style.backgroundClip, index), (items, area) =>
      paintImageLayer(items, area, layerOf(style, index, backdrop), images),
    );
    if (layer !== layers) layers.push({ kind: 'group', items: layer, blend });
  }
  if (blends) out.push({ kind: 'group', items: layers, isolated: true });
}

function paintClipped(
  out: DisplayItem[],
  { painted, text }: Backdrop,
  clip: ComputedStyle['backgroundClip'][number],
  paint: (items: DisplayItem[], area: RoundedRect) => void,
): void {
  const items = clip === 'text' && text ? [] : out;
  paint(items, clip === 'text' ? painted : areaOf(painted, clip));
  if (items !== out && items.length > 0 && text) out.push(clipped(text(), items));
}

function layerOf(style: ComputedStyle, index: number, backdrop: Backdrop): ImageLayer {
  const fixedIn = nth(style.backgroundAttachment, index) === 'fixed' ? backdrop.viewport : undefined;
  return {
    image: style.backgroundImage[index],
    origin: fixedIn ?? areaOf(backdrop.positioned, nth(style.backgroundOrigin, index)),
    size: nth(style.backgroundSize, index),
    repeat: nth(style.backgroundRepeat, index),
    x: nth(style.backgroundPositionX, index),
    y: nth(style.backgroundPositionY, index),
    style,
  };
}
