// What applies to a box and its contents as a whole: transforms, clips, opacity and blending.
import type { AnyBox } from '../boxes/box.ts';
import type { Clip } from '../graphics/display-list.ts';
import { evenEdges, inset, type Matrix, type Rect } from '../graphics/geometry.ts';
import type { ComputedStyle } from '../style/computed-style.ts';
import { type LengthOrAuto, resolveLength } from '../style/values.ts';
import { basicShapeClip } from '../svg/basic-shape.ts';
import { cssTransform } from '../svg/css-transform.ts';
import { areaOf, type Frame } from './frame.ts';
import { isMasked } from './mask.ts';
import { insetRounded, type RoundedRect, roundedClip } from './rounded.ts';

/** Further than any page reaches. */
const FAR = 100_000;

/** An outermost `svg` element's `transform` attribute stands in for an absent property (CSS Transforms 1 §7). */
function transformSteps(box: AnyBox): ComputedStyle['transform'] {
  const { transform } = box.style;
  const matrix = box.kind === 'replaced' && box.image?.kind === 'vector' ? box.image.transform : undefined;
  return matrix && transform.length === 0 ? [{ kind: 'matrix', matrix }] : transform;
}

function isTransformed(box: AnyBox): boolean {
  const { translate, rotate, scale } = box.style;
  return box.kind !== 'inline' && transformSteps(box).length + translate.length + rotate.length + scale.length > 0;
}

/** Whether the box is a stacking context whatever its `z-index`. */
export function formsStackingContext(box: AnyBox): boolean {
  const { style } = box;
  return (
    style.opacity < 1 ||
    style.position === 'fixed' ||
    style.position === 'sticky' ||
    style.clipPath !== 'none' ||
    isMasked(style) ||
    style.mixBlendMode !== 'normal' ||
    style.isolation === 'isolate' ||
    isTransformed(box) ||
    (style.contain.length > 0 && (isContained(box, 'paint') || isContained(box, 'layout')))
  );
}

/** Inline boxes and the inner parts of tables neither clip nor contain. */
const canClip = ({ kind }: AnyBox): boolean => kind !== 'inline' && kind !== 'table-row' && kind !== 'table-section';

function isContained(box: AnyBox, kind: 'paint' | 'layout'): boolean {
  return box.style.contain.includes(kind) && canClip(box);
}

/** The box's transform in page coordinates. */
export function transformOf(box: AnyBox, frame: Frame): Matrix | undefined {
  if (!isTransformed(box)) return undefined;
  const { translate, rotate, scale, transformOrigin, transformBox } = box.style;
  const inner = transformBox === 'content-box' || transformBox === 'fill-box';
  const properties = { translate, rotate, scale, transform: transformSteps(box), transformOrigin };
  return cssTransform(properties, inner ? areaOf(frame, 'content-box') : frame);
}

/** Whether `overflow` or paint containment clips the box's contents. */
export function clipsOverflow(box: AnyBox): boolean {
  const { overflowX, overflowY, contain } = box.style;
  if (overflowX === 'visible' && overflowY === 'visible' && contain.length === 0) return false;
  return (
    box.kind !== 'replaced' &&
    canClip(box) &&
    (overflowX !== 'visible' || overflowY !== 'visible' || isContained(box, 'paint'))
  );
}

/** Where the contents of a box that clips them show (CSS Overflow 3 §3.1). */
export function overflowClip({ style }: AnyBox, frame: Frame): RoundedRect {
  const padding = areaOf(frame, 'padding-box');
  const { overflowX, overflowY, overflowClipMargin } = style;
  const contained = style.contain.includes('paint') && (overflowX === 'visible' || overflowX === 'clip');
  if (contained || (overflowX === 'clip' && overflowY === 'clip'))
    return insetRounded(padding, evenEdges(-overflowClipMargin));
  if (overflowX === 'visible') return inset(padding, { top: 0, right: -FAR, bottom: 0, left: -FAR });
  return overflowY === 'visible' ? inset(padding, { top: -FAR, right: 0, bottom: -FAR, left: 0 }) : padding;
}

/** The `clip` of an absolutely positioned box (CSS 2.1 §11.1.2). */
export function clipRect({ clip, position }: ComputedStyle, frame: Frame): Rect | undefined {
  if (clip === 'auto' || (position !== 'absolute' && position !== 'fixed')) return undefined;
  const { x, y, width, height } = frame.whole ?? frame;
  const [top, right, bottom, left] = [0, width, height, 0].map((auto, side) =>
    clip[side] === 'auto' ? auto : clip[side],
  );
  return { x: x + left, y: y + top, width: Math.max(0, right - left), height: Math.max(0, bottom - top) };
}

/** A `clip-path` that is a basic shape or a box (CSS Masking 1 §5.1). */
export function clipPathOf(style: ComputedStyle, frame: Frame): Clip | undefined {
  const { clipPath } = style;
  if (clipPath === 'none' || clipPath.kind !== 'shape') return undefined;
  const { shape, box } = clipPath;
  let reference: RoundedRect = frame;
  if (box === 'margin-box') reference = marginBox(style, frame);
  else if (box === 'padding-box') reference = areaOf(frame, box);
  else if (box === 'content-box' || box === 'fill-box') reference = areaOf(frame, 'content-box');
  return shape ? basicShapeClip(shape, reference) : roundedClip(reference);
}

/** Fragments do not keep their margins, so only those given as lengths count. */
function marginBox(style: ComputedStyle, frame: Frame): RoundedRect {
  const outwards = (margin: LengthOrAuto): number => (margin === 'auto' ? 0 : -resolveLength(margin, 0));
  const [top, right, bottom, left] = [style.marginTop, style.marginRight, style.marginBottom, style.marginLeft].map(
    outwards,
  );
  return insetRounded(frame, { top, right, bottom, left });
}
