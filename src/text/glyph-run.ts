import type { GlyphRun } from '../fonts/types.ts';
import { bisect } from './bisect.ts';
import { visibleText } from './characters.ts';

/** The index that parts the glyphs of clusters before `offset` from the rest. */
function partition({ clusters, start, end, rtl }: GlyphRun, offset: number): number {
  return bisect(start, end, (index) => clusters[index] < offset !== rtl);
}

/** The glyphs of the clusters that start in a range of the run's text. A ligature goes with its first letter. */
export function sliceRun(run: GlyphRun, from: number, to: number): GlyphRun {
  const { font, glyphs, advances, offsets, clusters, rtl } = run;
  if (to === run.textEnd && from <= clusters[rtl ? run.end - 1 : run.start]) return run;
  const start = partition(run, rtl ? to : from);
  const end = partition(run, rtl ? from : to);
  let width = 0;
  for (let index = start; index < end; index++) width += advances[index];
  const following = rtl ? start - 1 : end;
  const clusterEnd = following >= run.start && following < run.end ? clusters[following] : run.textEnd;
  const ligated = clusterEnd > to ? visibleText(run.text.slice(to, clusterEnd)) : '';
  const text = ligated === '' ? run.text : run.text.slice(0, to) + ligated;
  return { font, glyphs, advances, offsets, clusters, start, end, text, textEnd: to + ligated.length, rtl, width };
}

/** Writes the width of each code unit that the run covers, up to `end`. The letters of a ligature share its width. */
export function measureUnits(run: GlyphRun, end: number, widths: Float32Array): void {
  const { advances, clusters, rtl } = run;
  const step = rtl ? -1 : 1;
  let width = 0;
  for (let index = rtl ? run.end - 1 : run.start, left = run.end - run.start; left > 0; index += step, left--) {
    width += advances[index];
    const from = clusters[index];
    const to = left === 1 ? end : clusters[index + step];
    if (to === from) continue;
    for (let unit = from; unit < to; unit++) widths[unit] = width / (to - from);
    width = 0;
  }
}

/** The run with `extra` added to the advance of the given glyphs. */
export function widenRun(run: GlyphRun, widened: readonly number[], extra: number): GlyphRun {
  const { font, start, end, text, textEnd, rtl } = run;
  const advances = run.advances.slice(start, end);
  for (const index of widened) advances[index - start] += extra;
  const glyphs = run.glyphs.subarray(start, end);
  const offsets = run.offsets?.subarray(start * 2, end * 2);
  const clusters = run.clusters.subarray(start, end);
  const width = run.width + widened.length * extra;
  return { font, glyphs, advances, offsets, clusters, start: 0, end: end - start, text, textEnd, rtl, width };
}

/** The total advance of some runs. */
export function widthOfRuns(runs: readonly GlyphRun[]): number {
  let width = 0;
  for (const run of runs) width += run.width;
  return width;
}
