import type { Point } from '../graphics/geometry.ts';
import type { Outline } from './path-data.ts';

/** A vertex of a path with the direction, in radians, that a marker takes there. */
export interface Vertex extends Point {
  readonly angle: number;
}

interface Corner extends Point {
  incoming: number | undefined;
  outgoing: number | undefined;
}

/** The vertices that take markers, in order (SVG 2 §13.7.4). */
export function verticesOf({ path, joints }: Outline): Vertex[] {
  const corners: Corner[] = [];
  let start: Corner = { x: 0, y: 0, incoming: undefined, outgoing: undefined };
  let last = start;
  for (const [index, segment] of path.entries()) {
    const [x = start.x, y = start.y] = segment[0] === 'C' ? [segment[5], segment[6]] : [segment[1], segment[2]];
    const corner: Corner = { x, y, incoming: undefined, outgoing: undefined };
    if (segment[0] === 'M') start = corner;
    else {
      const controls =
        segment[0] === 'C'
          ? [
              { x: segment[1], y: segment[2] },
              { x: segment[3], y: segment[4] },
            ]
          : [];
      const directions = directionsAlong([last, ...controls, corner]);
      // A segment of no length goes on as the one before it did.
      last.outgoing = directions.at(0) ?? last.incoming;
      corner.incoming = directions.at(-1) ?? last.incoming;
    }
    if (segment[0] === 'Z') [start.incoming, corner.outgoing] = [corner.incoming, start.outgoing];
    if (!joints?.has(index)) corners.push(corner);
    last = corner;
  }
  return corners.map(({ x, y, incoming, outgoing }) => ({ x, y, angle: bisect(incoming, outgoing) }));
}

/** The direction of each step between distinct points. */
function directionsAlong(points: readonly Point[]): number[] {
  return points.slice(1).flatMap(({ x, y }, index) => {
    const from = points[index];
    return x === from.x && y === from.y ? [] : [Math.atan2(y - from.y, x - from.x)];
  });
}

function bisect(incoming: number | undefined, outgoing: number | undefined): number {
  if (incoming === undefined || outgoing === undefined) return incoming ?? outgoing ?? 0;
  return (incoming + outgoing) / 2 + (Math.abs(incoming - outgoing) > Math.PI ? Math.PI : 0);
}
