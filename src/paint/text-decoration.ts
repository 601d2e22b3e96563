// CSS Text Decoration 4 §2.
import type { Font } from '../fonts/types.ts';
import type { Color } from '../graphics/color.ts';
import type { DisplayItem } from '../graphics/display-list.ts';
import type { Rect } from '../graphics/geometry.ts';
import type { Path, Segment } from '../graphics/path.ts';
import type { ComputedStyle } from '../style/computed-style.ts';
import { resolveLength, usedColor } from '../style/values.ts';
import { dashedLine } from './border-dashes.ts';
import { fillRect } from './items.ts';

/** A box whose lines cross the text inside it. */
export interface Decorator {
  readonly style: ComputedStyle;
  /** Its first available font. */
  readonly font: Font;
  /** Where its own text would stand on this line, so that an underline stays straight under raised text. */
  readonly baseline: number | undefined;
}

/** One decoration line across one run of text. */
export interface DecorationLine extends Rect {
  readonly kind: ComputedStyle['textDecorationLine'][number];
  readonly style: ComputedStyle['textDecorationStyle'];
  readonly color: Color;
}

/** A run of text: the left end of its baseline, its width and its first available font. */
interface Crossed {
  readonly x: number;
  readonly y: number;
  readonly width: number;
  readonly font: Font;
}

/** The lines that its decorators draw across a run of text, outermost first. */
export function decorationLines(decorators: readonly Decorator[], text: Crossed): DecorationLine[] {
  return decorators.flatMap((decorator) => {
    const { style } = decorator;
    const height = thicknessOf(decorator);
    const color = usedColor(style.textDecorationColor, style);
    return style.textDecorationLine.map((kind) => {
      const y = topOf(kind, decorator, text, height);
      return { kind, style: style.textDecorationStyle, color, x: text.x, y, width: text.width, height };
    });
  });
}

function thicknessOf({ style, font }: Decorator): number {
  const thickness = style.textDecorationThickness;
  const fromFont = font.metrics.underlineThickness || font.size / 20;
  if (thickness === 'auto' || thickness === 'from-font') return fromFont;
  return Math.max(1 / 4, resolveLength(thickness, style.fontSize));
}

function topOf(kind: DecorationLine['kind'], decorator: Decorator, text: Crossed, thickness: number): number {
  const { ascent, strikeoutOffset, strikeoutThickness } = text.font.metrics;
  if (kind === 'overline') return text.y - ascent - thickness;
  if (kind === 'line-through') return text.y - strikeoutOffset + (strikeoutThickness - thickness) / 2;
  const { style, font, baseline = text.y } = decorator;
  if (style.textUnderlineOffset !== 'auto') return baseline + resolveLength(style.textUnderlineOffset, style.fontSize);
  return baseline + Math.max(font.metrics.underlineOffset, font.size / 14);
}

/** Draws one line in its style. */
export function paintDecorationLine(out: DisplayItem[], line: DecorationLine): void {
  const { x, width, height, style, color } = line;
  const y = line.y + height / 2;
  if (style === 'solid') fillRect(out, line, color);
  else if (style === 'double') {
    const shifts = { underline: [0, 2], overline: [0, -2], 'line-through': [-1, 1] }[line.kind];
    for (const shift of shifts) fillRect(out, { ...line, y: line.y + shift * height }, color);
  } else if (style === 'wavy') out.push({ kind: 'path', path: wave(line), stroke: { paint: color, width: height } });
  else out.push(dashedLine({ x, y }, { x: x + width, y }, { paint: color, width: height }, style));
}

const MOST_CRESTS = 2000;

/** A whole number of periods, so that the waves of neighbouring runs join. */
function wave({ kind, x, y, width, height }: DecorationLine): Path {
  const unit = Math.max(1, height);
  const crests = Math.min(MOST_CRESTS, Math.max(1, Math.round(width / (7 * unit))));
  const period = width / crests;
  const middle = y + height / 2 + { underline: unit, overline: -unit, 'line-through': 0 }[kind];
  const path: Segment[] = [['M', x, middle]];
  for (let crest = 0; crest < crests; crest++) {
    const half = x + (crest + 0.5) * period;
    path.push(['C', half, middle + 4 * unit, half, middle - 4 * unit, half + period / 2, middle]);
  }
  return path;
}
