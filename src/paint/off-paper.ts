import type { Reporter } from '../diagnostics/diagnostic.ts';
import { type DomElement, placeOf } from '../dom/node.ts';
import type { GlyphRun } from '../fonts/types.ts';
import type { Rect } from '../graphics/geometry.ts';

/** How far content may cross the paper's edge unreported. */
const TOLERANCE = 1.5;
/** What starts this far to the left or above was hidden on purpose, as by `left: -9999px`. */
const PARKED = 500;

/** The edge of the paper that a rectangle crosses by accident, if any. */
export function edgeCrossed({ x, y, width, height }: Rect, paper: Rect): string | undefined {
  if (x < paper.x - PARKED || y < paper.y - PARKED) return undefined;
  if (x + width > paper.x + paper.width + TOLERANCE) return 'right';
  if (y + height > paper.y + paper.height + TOLERANCE) return 'bottom';
  if (x < paper.x - TOLERANCE) return 'left';
  return y < paper.y - TOLERANCE ? 'top' : undefined;
}

/** The width of the spaces at the right end of a run, which may hang past any edge. */
export function trailingSpace(run: GlyphRun): number {
  let width = 0;
  for (let i = run.end - 1; i >= run.start && /\s/.test(run.text[run.clusters[i]]); i--) width += run.advances[i];
  return width;
}

/** Reports content that is pushed off the paper, once for each element. */
export class OffPaperReport {
  readonly #reporter: Reporter;
  readonly #reported = new Set<DomElement | undefined>();

  constructor(reporter: Reporter) {
    this.#reporter = reporter;
  }

  add(what: 'Text' | 'An image', element: DomElement | undefined, edge: string, pageNumber: number): void {
    if (this.#reported.has(element)) return;
    this.#reported.add(element);
    const where = element ? `<${element.name}>` : 'a page margin';
    const cure =
      what === 'Text' ? 'Let it wrap (overflow-wrap: anywhere), make it smaller' : 'Limit its size (max-width: 100%)';
    const message = `${what} in ${where} runs off the ${edge} edge of page ${pageNumber}. ${cure}, or clip it with overflow: hidden.`;
    this.#reporter.warn('off-page', message, placeOf(element));
  }
}
