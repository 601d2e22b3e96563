import type { GlyphRun } from '../fonts/types.ts';
import type { Path, Segment } from './path.ts';

/** How far a synthetic italic leans, as a share of the height. */
export const SYNTHETIC_SLANT = 0.25;

/** Whether justification widens the glyph at this index. */
export function isWordSeparator(run: GlyphRun, index: number): boolean {
  const code = run.text.charCodeAt(run.clusters[index]);
  return (code === 0x20 || code === 0xa0) && (index === run.start || run.clusters[index - 1] !== run.clusters[index]);
}

/** The shapes of a run's glyphs, from the left end of their baseline. They fill by the non-zero rule. */
export function glyphOutlines(run: GlyphRun, x: number, y: number, wordSpacing: number): Path {
  const { face, size, syntheticItalic } = run.font;
  const scale = size / face.unitsPerEm;
  const slant = syntheticItalic ? SYNTHETIC_SLANT : 0;
  const path: Segment[] = [];
  let pen = x;
  for (let index = run.start; index < run.end; index++) {
    const left = pen + (run.offsets?.[2 * index] ?? 0);
    const baseline = y + (run.offsets?.[2 * index + 1] ?? 0);
    const point = (u: number, v: number): [number, number] => [left + (u + v * slant) * scale, baseline - v * scale];
    for (const step of face.outline(run.glyphs[index])) {
      if (step[0] === 'Z') path.push(step);
      else if (step[0] !== 'C') path.push([step[0], ...point(step[1], step[2])]);
      else path.push(['C', ...point(step[1], step[2]), ...point(step[3], step[4]), ...point(step[5], step[6])]);
    }
    pen += run.advances[index] + (isWordSeparator(run, index) ? wordSpacing : 0);
  }
  return path;
}
