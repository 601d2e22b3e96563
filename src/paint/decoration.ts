// What is drawn round a box: shadows, background, border and outline.
import { legendOf } from '../boxes/fieldset.ts';
import { rgb } from '../graphics/color.ts';
import type { DisplayItem } from '../graphics/display-list.ts';
import { evenEdges, NO_EDGES, outset, type Rect, union } from '../graphics/geometry.ts';
import type { ImageSet } from '../images/types.ts';
import type { BackgroundFragment, BoxFragment, RuleFragment } from '../layout/fragment.ts';
import type { ComputedStyle } from '../style/computed-style.ts';
import { type LineStyle, type Sides, type StyleColor, usedColor } from '../style/values.ts';
import { hasBackground, paintBackground } from './background.ts';
import { type BorderLine, paintBorder } from './border.ts';
import { paintBorderImage } from './border-image.ts';
import { scaleEdges } from './border-sides.ts';
import { paintInnerShadows, paintOuterShadows } from './box-shadow.ts';
import { bareFrame, type Frame } from './frame.ts';
import { clipped } from './items.ts';
import { insetRounded, ring } from './rounded.ts';
import { textShapes } from './text.ts';

/** What backgrounds need from the page. */
export interface Surroundings {
  readonly images: ImageSet;
  /** What fixed backgrounds are placed in. */
  readonly viewport: Rect | undefined;
  /** Whether the canvas or the sheet has taken a box's background. */
  readonly backgroundTaken: (fragment: BoxFragment) => boolean;
}

/** Whether `paintDecoration` would draw anything: most boxes need no frame. */
export function isDecorated({ box: { style }, border }: BoxFragment): boolean {
  const bordered = border.top + border.right + border.bottom + border.left > 0;
  return bordered || hasBackground(style) || style.boxShadow.length > 0 || style.borderImageSource !== 'none';
}

/** Draws a box's shadows, background and border, in that order. */
export function paintDecoration(out: DisplayItem[], fragment: BoxFragment, frame: Frame, around: Surroundings): void {
  const legend = legendRect(fragment, frame);
  if (!legend) {
    paintUnderBorder(out, fragment, frame, around);
    paintBoxBorder(out, fragment, frame, around.images);
    return;
  }
  // A fieldset's top border runs through the middle of its legend, and stops either side of it (HTML §15.3.12).
  const drop = Math.max(0, legend.y + legend.height / 2 - frame.border.top / 2 - frame.y);
  const lowered = { ...frame, y: frame.y + drop, height: frame.height - drop };
  paintUnderBorder(out, fragment, lowered, around);
  const border: DisplayItem[] = [];
  paintBoxBorder(border, fragment, lowered, around.images);
  const gap = union(legend, { ...legend, y: lowered.y, height: frame.border.top });
  out.push(clipped(ring(outset(union(frame, gap), 1), gap), border));
}

function legendRect({ box, children }: BoxFragment, frame: Frame): Rect | undefined {
  const legend = legendOf(box);
  const first = legend && children.at(0);
  if (first?.fragment.kind !== 'box' || first.fragment.box !== legend) return undefined;
  return { x: frame.x + first.x, y: frame.y + first.y, width: first.fragment.width, height: first.fragment.height };
}

function paintUnderBorder(out: DisplayItem[], fragment: BoxFragment, frame: Frame, around: Surroundings): void {
  const { style } = fragment.box;
  const shadowed = style.boxShadow.length > 0 && !(fragment.paint?.noBackground && style.display === 'table-cell');
  if (shadowed) paintOuterShadows(out, style, frame);
  if (hasBackground(style) && !fragment.paint?.noBackground && !around.backgroundTaken(fragment)) {
    const backdrop = {
      painted: frame.radii ? underBorder(frame, style) : frame,
      positioned: frame.whole ?? frame,
      viewport: around.viewport,
      text: () => textShapes(fragment, frame.x, frame.y),
    };
    paintBackground(out, style, backdrop, around.images);
  }
  if (shadowed) paintInnerShadows(out, style, frame);
}

function paintBoxBorder(
  out: DisplayItem[],
  { box: { style }, paint }: BoxFragment,
  frame: Frame,
  images: ImageSet,
): void {
  if (paint?.noBorder || paintBorderImage(out, style, frame, images)) return;
  const { top, right, bottom, left } = frame.border;
  if (top + right + bottom + left > 0) paintBorder(out, frame, frame.border, borderLines(style));
}

const IN_RELIEF: ReadonlySet<LineStyle> = new Set(['inset', 'outset', 'groove', 'ridge']);
/** What browsers shade for a border in relief that has no colour of its own. */
const RELIEF_GREY = rgb(238 / 255, 238 / 255, 238 / 255);

function borderLines(box: ComputedStyle): Sides<BorderLine> {
  const line = (style: LineStyle, color: StyleColor): BorderLine => {
    const grey = color === 'currentcolor' && IN_RELIEF.has(style) && !box.display.includes('table');
    return { style, color: grey ? RELIEF_GREY : usedColor(color, box) };
  };
  return [
    line(box.borderTopStyle, box.borderTopColor),
    line(box.borderRightStyle, box.borderRightColor),
    line(box.borderBottomStyle, box.borderBottomColor),
    line(box.borderLeftStyle, box.borderLeftColor),
  ];
}

/** A background ends half way under an opaque border, or it would show as a fringe round the smoothed curve. */
function underBorder(frame: Frame, style: ComputedStyle): Frame {
  const opaque = borderLines(style).every((line) => line.style === 'solid' && line.color.alpha === 1);
  if (!opaque || style.borderImageSource !== 'none') return frame;
  const half = scaleEdges(frame.border, 1 / 2);
  return { ...insetRounded(frame, half), border: half, padding: frame.padding };
}

/** Draws the outline, which follows the border's curve (CSS UI 4 §3). */
export function paintOutline(out: DisplayItem[], style: ComputedStyle, frame: Frame): void {
  const { outlineWidth: width, outlineOffset: offset } = style;
  // An offset inwards stops at the box's centre.
  const across = -width - Math.max(offset, -frame.width / 2);
  const down = -width - Math.max(offset, -frame.height / 2);
  const shape = insetRounded(frame, { top: down, right: across, bottom: down, left: across });
  const line = { style: style.outlineStyle, color: usedColor(style.outlineColor, style) };
  paintBorder(out, shape, evenEdges(width), [line, line, line, line]);
}

/** In a line between two things there is no inside (CSS 2.1 §17.6.3). */
const RULE_STYLES: Partial<Record<LineStyle, LineStyle>> = { inset: 'ridge', outset: 'groove' };

/** Draws a collapsed border or a column rule. */
export function paintRule(out: DisplayItem[], rule: RuleFragment, x: number, y: number): void {
  const { width, height, color } = rule;
  const line = { style: RULE_STYLES[rule.style] ?? rule.style, color };
  const widths = rule.axis === 'horizontal' ? { ...NO_EDGES, top: height } : { ...NO_EDGES, left: width };
  paintBorder(out, { x, y, width, height }, widths, [line, line, line, line]);
}

/** Draws the piece of a row's or column's background that lies behind some cells. */
export function paintTableBackground(
  out: DisplayItem[],
  { style, area }: BackgroundFragment,
  rect: Rect,
  { images, viewport }: Surroundings,
): void {
  const positioned = bareFrame({ ...area, x: rect.x + area.x, y: rect.y + area.y });
  paintBackground(out, style, { painted: bareFrame(rect), positioned, viewport }, images);
}
