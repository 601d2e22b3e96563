// Paints text: fills, strokes and synthetic bold.
import type { Font } from '../../fonts/types.ts';
import type { Paint, PathItem, Stroke, TextItem } from '../../graphics/display-list.ts';
import { glyphOutlines } from '../../graphics/glyph-outlines.ts';
import type { FaceCodes } from '../fonts/face-codes.ts';
import type { ContentStream } from './content-stream.ts';
import { showGlyphs } from './glyphs.ts';
import { isVisible, type Paints } from './paints.ts';

const MODES = { fill: 0, stroke: 1, both: 2, invisible: 3 };
/** The width of the stroke that makes a glyph bold, in ems. */
const EMBOLDENING = 1 / 28;

function emboldening({ syntheticBold, size }: Font, fill: Paint | undefined): Stroke | undefined {
  return syntheticBold && fill ? { paint: fill, width: size * EMBOLDENING } : undefined;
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
  return isSeparate
    ? { kind: 'path', path: glyphOutlines(item.run, item.x, item.y, item.wordSpacing), stroke: own }
    : undefined;
}
