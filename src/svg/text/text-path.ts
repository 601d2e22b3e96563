import type { Point } from '../../graphics/geometry.ts';
import { lengthOf } from '../lengths.ts';
import { parsePathData } from '../path-data.ts';
import { authorUnit, PathMeasure } from '../path-measure.ts';
import { findTarget } from '../references.ts';
import { referencedScope, type Scope, warn } from '../scope.ts';
import { outlineOf, SHAPES } from '../shapes.ts';
import { hrefOf } from '../source.ts';
import { transformOf } from '../transform.ts';
import { transformPath } from '../transform-path.ts';
import type { Piece } from './layout.ts';

interface Track {
  readonly measure: PathMeasure;
  /** Where along it the text position 0 lies. */
  readonly offset: number;
}

/** Each chunk of a `textPath` follows the same track. */
const tracks = new WeakMap<Scope, Track | undefined>();

/** Bends clusters set on a straight line along a `textPath` (SVG 2 §11.8.3). `end` is where later text goes on. */
export function followPath(textPath: Scope, straight: readonly Piece[]): { pieces: Piece[]; end: Point | undefined } {
  if (!tracks.has(textPath)) tracks.set(textPath, trackOf(textPath));
  const track = tracks.get(textPath);
  if (!track) return { pieces: [], end: undefined };
  const { measure, offset } = track;
  const isReversed = textPath.element.attributes.get('side') === 'right';
  const pieces = straight.flatMap((piece) => {
    const half = (piece.run.width * piece.stretch) / 2;
    const distance = offset + piece.x + half;
    const middle = measure.at(isReversed ? measure.length - distance : distance);
    if (!middle) return [];
    const angle = middle.angle + (isReversed ? Math.PI : 0);
    const [cos, sin] = [Math.cos(angle), Math.sin(angle)];
    const [x, y] = [middle.x - half * cos - piece.y * sin, middle.y - half * sin + piece.y * cos];
    return [{ ...piece, x, y, angle: piece.angle + angle }];
  });
  if (pieces.length < straight.length)
    warn(
      textPath,
      'svg-text-off-path',
      'Some of this text falls off its path, and is not drawn. Lengthen the path or shorten the text.',
    );
  return { pieces, end: measure.at(measure.length) };
}

function trackOf(textPath: Scope): Track | undefined {
  const { attributes } = textPath.element;
  const inline = parsePathData(attributes.get('path') ?? '');
  const target =
    inline.length > 0 ? undefined : findTarget(textPath, hrefOf(textPath.element) ?? '#', ...SHAPES.keys());
  const shape = target && referencedScope(textPath, target);
  if (!shape && inline.length === 0) return undefined;
  const path = shape ? transformPath(transformOf(shape, 'transform'), outlineOf(shape)?.path ?? []) : inline;
  const measure = new PathMeasure(path);
  const unit = shape ? authorUnit(shape.element, measure) : 1;
  return { measure, offset: (lengthOf(textPath, 'startOffset', measure.length / unit) ?? 0) * unit };
}
