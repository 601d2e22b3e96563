import { WHITE } from '../../graphics/color.ts';
import type { DisplayItem, DisplayList, Paint, Stroke } from '../../graphics/display-list.ts';
import {
  IDENTITY,
  invert,
  type Matrix,
  multiply,
  type Rect,
  transformRect,
  translation,
  union,
} from '../../graphics/geometry.ts';
import { glyphOutlines } from '../../graphics/glyph-outlines.ts';
import { rectPath } from '../../graphics/path.ts';
import type { ComputedStyle } from '../../style/computed-style.ts';
import { type Boxes, type Drawing, fadeItems, NOTHING, transformItems } from '../drawing.ts';
import { linkOver } from '../link.ts';
import { paintOf, transformPaint } from '../paint.ts';
import type { Scope } from '../scope.ts';
import { boxesOf, strokeOf } from '../stroke.ts';
import { rotation } from '../transform.ts';
import { metricsOf, spansAround } from './baseline.ts';
import { collectCharacters } from './characters.ts';
import { layOutText, type Piece } from './layout.ts';

interface Ink {
  readonly fill: Paint | undefined;
  readonly stroke: Stroke | undefined;
}

type DecorationLine = ComputedStyle['textDecorationLine'][number];

/** A `text` element. Gradients and patterns on its spans refer to the box of the whole (SVG 2 §11.11). */
export function drawText(text: Scope): Drawing {
  const pieces = layOutText(collectCharacters(text));
  if (pieces.length === 0) return NOTHING;
  const boxes = boxesOf(text, pieces.map((piece) => transformRect(frameOf(piece), cellOf(piece))).reduce(union));
  const inks = new Map<Scope, Ink>();
  const inkOf = (scope: Scope): Ink => {
    const ink = inks.get(scope) ?? resolveInk(scope, boxes);
    inks.set(scope, ink);
    return ink;
  };
  return { items: pieces.flatMap((piece) => drawPiece(piece, inkOf)), boxes };
}

function resolveInk(scope: Scope, boxes: Boxes): Ink {
  if (scope.clipping) return { fill: WHITE, stroke: undefined };
  return { fill: paintOf(scope, 'fill', boxes), stroke: strokeOf(scope, boxes) };
}

/** What turns and stretches a piece about its own start. */
function frameOf({ x, y, angle, stretch }: Piece): Matrix {
  if (angle === 0 && stretch === 1) return IDENTITY;
  return [translation(x, y), rotation(angle), [stretch, 0, 0, 1, -x * stretch, -y] as const].reduce(multiply);
}

function cellOf({ x, y, run, scope }: Piece): Rect {
  const { ascent, descent } = metricsOf(scope);
  return { x, y: y - ascent, width: run.width, height: ascent + descent };
}

function drawPiece(piece: Piece, inkOf: (scope: Scope) => Ink): DisplayList {
  const frame = frameOf(piece);
  const back = invert(frame);
  if (piece.scope.style.visibility !== 'visible' || !back) return [];
  // The paints stay where they are when the glyphs turn.
  const framedInk = (scope: Scope): Ink => {
    const { fill, stroke } = inkOf(scope);
    return {
      fill: fill && transformPaint(fill, back),
      stroke: stroke && { ...stroke, paint: transformPaint(stroke.paint, back) },
    };
  };
  const spans = spansAround(piece.scope);
  const decorate = (line: DecorationLine): DisplayItem[] => {
    const owner = decoratingSpan(spans, line);
    return owner ? [{ kind: 'path', path: rectPath(decorationRect(piece, owner, line)), ...framedInk(owner) }] : [];
  };
  const glyphs = glyphItems(piece, framedInk(piece.scope));
  const items = [...decorate('underline'), ...decorate('overline'), ...glyphs, ...decorate('line-through')];
  if (piece.scope.clipping) return transformItems(items, frame);
  const opacity = spans.slice(0, -1).reduce((product, { style }) => product * style.opacity, 1);
  const link = spans.find(({ element }) => element.name === 'a');
  return transformItems([...fadeItems(items, opacity), ...(link ? linkOver(link, cellOf(piece)) : [])], frame);
}

/** A stroke under the fill is drawn as outlines, so that the words are in the PDF once. */
function glyphItems({ run, x, y, scope }: Piece, { fill, stroke }: Ink): DisplayItem[] {
  if (!fill && !stroke) return [];
  const text = { kind: 'text', x, y, run, wordSpacing: 0, fill } as const;
  const { paintOrder } = scope.style;
  if (!fill || !stroke || paintOrder.indexOf('fill') < paintOrder.indexOf('stroke')) return [{ ...text, stroke }];
  return [{ kind: 'path', path: glyphOutlines(run, x, y, 0), stroke }, text];
}

/** The span whose paint and font a line takes. A line that a group around the text asks for is the text's. */
function decoratingSpan(spans: readonly Scope[], line: DecorationLine): Scope | undefined {
  const text = spans.at(-1);
  for (let scope: Scope | undefined = spans[0]; scope; scope = scope.caller) {
    if (scope.style.textDecorationLine.includes(line)) return spans.includes(scope) ? scope : text;
  }
  return undefined;
}

function decorationRect({ x, y, run }: Piece, owner: Scope, line: DecorationLine): Rect {
  const { ascent, underlineOffset, underlineThickness, strikeoutOffset, strikeoutThickness } = metricsOf(owner);
  if (line === 'line-through') return { x, y: y - strikeoutOffset, width: run.width, height: strikeoutThickness };
  return { x, y: y + (line === 'underline' ? underlineOffset : -ascent), width: run.width, height: underlineThickness };
}
