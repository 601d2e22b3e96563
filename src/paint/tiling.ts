import type { DisplayItem } from '../graphics/display-list.ts';
import { contains, isEmpty, type Rect, translation } from '../graphics/geometry.ts';
import { clipped } from './items.ts';
import { type RoundedRect, roundedClip } from './rounded.ts';

/** How tiles lie along one axis. */
export interface Course {
  /** Where one of them starts. */
  readonly start: number;
  readonly size: number;
  /** From one to the next. Absent where there is only one. */
  readonly step?: number;
}

/** Viewers round a pattern's tiles to their pixels, so this many are placed one by one instead. */
const MOST_PLACED_TILES = 64;
const SLACK = 1e-4;

/** Covers an area with tiles. */
export function paintTiles(
  out: DisplayItem[],
  area: RoundedRect,
  [across, down]: readonly [Course, Course],
  draw: (tile: Rect) => DisplayItem,
): void {
  const [width, height] = [across.size, down.size];
  if (isEmpty(area) || isEmpty({ width, height })) return;
  const columns = visibleTiles(across, area.x, area.width);
  const rows = visibleTiles(down, area.y, area.height);
  if (columns.count < 1 || rows.count < 1) return;
  const [x, y] = [columns.first, rows.first];
  const step = { width: across.step ?? width, height: down.step ?? height };
  const covered = {
    x,
    y,
    width: (columns.count - 1) * step.width + width,
    height: (rows.count - 1) * step.height + height,
  };
  const items: DisplayItem[] = [];
  if (columns.count * rows.count > MOST_PLACED_TILES) {
    const tile = { x: 0, y: 0, width, height };
    const fill = { kind: 'pattern', tile, step, items: [draw(tile)], transform: translation(x, y) } as const;
    items.push({ kind: 'rect', ...covered, fill });
  } else {
    for (let row = 0; row < rows.count; row++)
      for (let column = 0; column < columns.count; column++)
        items.push(draw({ x: x + column * step.width, y: y + row * step.height, width, height }));
  }
  if (area.radii || !contains(area, covered)) out.push(clipped(roundedClip(area), items));
  else out.push(...items);
}

function visibleTiles({ start, size, step }: Course, from: number, length: number): { first: number; count: number } {
  if (step === undefined) return { first: start, count: start < from + length && start + size > from ? 1 : 0 };
  const first = start + (Math.floor((from - size - start) / step + SLACK) + 1) * step;
  return { first, count: Math.ceil((from + length - first) / step - SLACK) };
}

/** The size nearest to `size` of which a whole number fills the length. */
export function roundedTileSize(size: number, length: number): number {
  return length / Math.max(1, Math.round(length / size));
}

/** How many whole tiles fit in the length. */
export function wholeTiles(size: number, length: number): number {
  return Math.floor(length / size + SLACK);
}
