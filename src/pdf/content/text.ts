// Paints text: fills, strokes and synthetic bold.
import type { Font } from '../../fonts/types.ts';
import type { Paint, PathItem, Stroke, TextItem } from '../../graphics/display-list.ts';
import { type Matrix, transformPoint } from '../../graphics/geometry.ts';
import type { Segment } from '../../graphics/path.ts';
import type { FaceCodes } from '../fonts/face-codes.ts';
import type { ContentStream } from './content-stream.ts';
import { extraAdvance, showGlyphs } from './glyphs.ts';
import { isVisible, type Paints } from './paints.ts';
import { skewOf } from './pen.ts';

const MODES = { fill: 0, stroke: 1, both: 2, invisible: 3 };
/** The width of the stroke that makes a glyph bold, in ems. */
const EMBOLDENING = 1 / 28;

function emboldening({ syntheticBold, size }: Font, fill: Paint | undefined): Stroke | undefined {
  return syntheticBold && fill ? { paint: fill, width: size * EMBOLDENING } : undefined;
}

function transformSegment(matrix: Matrix, segment: Segment): Segment {
  const moved: (string | number)[] = [segment[0]];
  for (let index = 1; index < segment.length; index += 2) {
    const { x, y } = transformPoint(matrix, segment[index] as number, segment[index + 1] as number);
    moved.push(x, y);
  }
  return moved as readonly unknown[] as Segment;
}

function strokeAsPath(item: TextItem, stroke: Stroke): PathItem {
  const { font, glyphs, advances, offsets, start, end } = item.run;
  const scale = font.size / font.face.unitsPerEm;
  const path: Segment[] = [];
  for (let index = start, x = item.x; index < end; x += advances[index] + extraAdvance(item, index), index++) {
    const [dx, dy] = offsets?.subarray(index * 2, index * 2 + 2) ?? [0, 0];
    const matrix: Matrix = [scale, 0, scale * skewOf(font), -scale, x + dx, item.y + dy];
    for (const segment of font.face.outline(glyphs[index])) path.push(transformSegment(matrix, segment));
  }
  return { kind: 'path', path, stroke };
}

/** One operator can fill and stroke only where neither paint needs a mask of its own. */
function canStrokeAsText({ run }: TextItem, fill: Paint | undefined, { paint }: Stroke): boolean {
  const { syntheticBold, face } = run.font;
  return (
    !syntheticBold && face.program.format !== 'outlines' && paint.kind === 'color' && (!fill || fill.kind === 'color')
  );
}

/** Draws a run so that its text is on the page once. Returns its stroke where that is left to be drawn as a path. */
export function drawText(
  content: ContentStream,
  item: TextItem,
  codes: FaceCodes,
  paints: Paints,
): PathItem | undefined {
  const fill = isVisible(item.fill) ? item.fill : undefined;
  const own = item.stroke && item.stroke.width > 0 && isVisible(item.stroke.paint) ? item.stroke : undefined;
  const isSeparate = own !== undefined && !canStrokeAsText(item, fill, own);
  const stroke = own && !isSeparate ? own : emboldening(item.run.font, fill);
  const savedForFill = fill && paints.set(content, 'fill', fill, item);
  const savedForStroke = stroke && paints.set(content, 'stroke', stroke.paint, item);
  if (stroke) content.setLine(stroke);
  content.setRenderingMode(fill ? (stroke ? MODES.both : MODES.fill) : stroke ? MODES.stroke : MODES.invisible);
  showGlyphs(content, item, codes);
  if (savedForStroke) content.restore();
  if (savedForFill) content.restore();
  return isSeparate ? strokeAsPath(item, own) : undefined;
}
