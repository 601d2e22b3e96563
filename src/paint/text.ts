import type { Clip, DisplayItem } from '../graphics/display-list.ts';
import { outset, type Point, translation } from '../graphics/geometry.ts';
import { glyphOutlines } from '../graphics/glyph-outlines.ts';
import { type Path, rectPath } from '../graphics/path.ts';
import type { Passage } from '../graphics/reading.ts';
import type { BoxFragment, Placed, TextFragment } from '../layout/fragment.ts';
import { usedColor } from '../style/values.ts';
import { pathBounds } from '../svg/path-bounds.ts';
import { transformPath } from '../svg/transform-path.ts';
import { BLUR_REACH, paintBlurred } from './blur.ts';
import { type DecorationLine, paintDecorationLine } from './text-decoration.ts';

/** A text fragment at the left end of its baseline on the page. */
export interface PlacedText extends Placed<TextFragment> {
  readonly lines: readonly DecorationLine[];
  readonly source: Passage | undefined;
}

/** Draws shadows, underlines and overlines, glyphs, and lines through them (CSS Text Decoration 4 §5.1). */
export function paintText(out: DisplayItem[], text: PlacedText): void {
  const { x, y, fragment, lines, source } = text;
  const { style, run, wordSpacing } = fragment;
  if (style.textShadow.length > 0) paintTextShadows(out, text);
  for (const line of lines) if (line.kind !== 'line-through') paintDecorationLine(out, line);
  const fill = usedColor(style.textFillColor, style);
  const width = style.textStrokeWidth;
  const stroke = width > 0 ? { paint: usedColor(style.textStrokeColor, style), width } : undefined;
  if (run.end > run.start) out.push({ kind: 'text', x, y, run, wordSpacing, fill, stroke, source });
  for (const line of lines) if (line.kind === 'line-through') paintDecorationLine(out, line);
}

/** Shadows are shapes, not text, so that the words are copied and read out only once. */
function paintTextShadows(out: DisplayItem[], { x, y, fragment, lines }: PlacedText): void {
  const { style, run, wordSpacing } = fragment;
  const glyphs = glyphOutlines(run, x, y, wordSpacing);
  for (const shadow of style.textShadow.toReversed()) {
    const color = usedColor(shadow.color, style);
    if (color.alpha === 0) continue;
    const moved = lines.map((line) => ({ ...line, x: line.x + shadow.x, y: line.y + shadow.y, color }));
    const path = transformPath(translation(shadow.x, shadow.y), glyphs);
    if (shadow.blur === 0) {
      if (path.length > 0) out.push({ kind: 'path', path, fill: color });
      for (const line of moved) paintDecorationLine(out, line);
      continue;
    }
    for (const shape of [path, moved.flatMap(rectPath)]) {
      const bounds = pathBounds(shape);
      const soft = { path: shape, blur: shadow.blur, color, inverse: false };
      if (bounds) paintBlurred(out, soft, outset(bounds, shadow.blur * BLUR_REACH));
    }
  }
}

/** The shapes of all the text in a fragment's flow, for `background-clip: text`. */
export function textShapes(box: BoxFragment, left: number, top: number): Clip {
  const shapes = (children: readonly Placed[], origin: Point): Path =>
    children.flatMap(({ x, y, fragment }) => {
      const at = { x: origin.x + x, y: origin.y + y };
      if (fragment.kind === 'box' || fragment.kind === 'line') return shapes(fragment.children, at);
      return fragment.kind === 'text' ? glyphOutlines(fragment.run, at.x, at.y, fragment.wordSpacing) : [];
    });
  const path = shapes(box.children, { x: left, y: top });
  return { path: path.length > 0 ? path : rectPath({ x: left, y: top, width: 0, height: 0 }), rule: 'nonzero' };
}
