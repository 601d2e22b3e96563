import type { Reporter } from '../diagnostics/diagnostic.ts';
import { type DomElement, placeOf } from '../dom/node.ts';
import type { GlyphRun } from '../fonts/types.ts';
import { type Rect, transformRect } from '../graphics/geometry.ts';
import type { Scope } from './scope.ts';

/** How far content may cross an edge unreported. */
const TOLERANCE = 1.5;
/** What starts this far to the left or above was hidden on purpose, as by `left: -9999px`. */
const PARKED = 500;

type Edge = 'top' | 'right' | 'bottom' | 'left';

/** Where content is cut off though the author did not ask for it: by the paper, or by a box that would scroll. */
export interface Loss {
  readonly edge: Edge;
  readonly by: 'paper' | 'scrolling';
}

/** How a rectangle painted in this scope is lost, if it is. */
export function lossOf(rect: Rect, { clips, masked, transform, context }: Scope): Loss | undefined {
  if (masked) return undefined;
  for (let link = clips; link; link = link.outer) {
    const edge = edgeCrossed(rect, link.shape);
    if (!edge) continue;
    const overflow = edge === 'left' || edge === 'right' ? link.style.overflowX : link.style.overflowY;
    const scrolls = link.style.clip === 'auto' && (overflow === 'auto' || overflow === 'scroll');
    return scrolls ? { edge, by: 'scrolling' } : undefined;
  }
  const edge = edgeCrossed(transform ? transformRect(transform, rect) : rect, context.paper);
  return edge && { edge, by: 'paper' };
}

function edgeCrossed({ x, y, width, height }: Rect, area: Rect): Edge | undefined {
  if (x < area.x - PARKED || y < area.y - PARKED) return undefined;
  if (x + width > area.x + area.width + TOLERANCE) return 'right';
  if (y + height > area.y + area.height + TOLERANCE) return 'bottom';
  if (x < area.x - TOLERANCE) return 'left';
  return y < area.y - TOLERANCE ? 'top' : undefined;
}

/** The width of the spaces at the right end of a run, which may hang past any edge. */
export function trailingSpace(run: GlyphRun): number {
  let width = 0;
  for (let i = run.end - 1; i >= run.start && /\s/.test(run.text[run.clusters[i]]); i--) width += run.advances[i];
  return width;
}

/** Reports lost content, once for each element. */
export class LossReport {
  readonly #reporter: Reporter;
  readonly #reported = new Set<DomElement | undefined>();

  constructor(reporter: Reporter) {
    this.#reporter = reporter;
  }

  add(what: 'Text' | 'An image', element: DomElement | undefined, { edge, by }: Loss, pageNumber: number): void {
    if (this.#reported.has(element)) return;
    this.#reported.add(element);
    const subject = `${what} in ${element ? `<${element.name}>` : 'a page margin'} runs off the ${edge} edge of`;
    const area = by === 'paper' ? `page ${pageNumber}` : `a box on page ${pageNumber} that scrolls, as paper cannot`;
    const narrow = what === 'Text' ? 'Let it wrap (overflow-wrap: anywhere)' : 'Limit its size (max-width: 100%)';
    const cure = edge === 'right' ? narrow : 'Give it room';
    const message = `${subject} ${area}. ${cure}, or clip it with overflow: hidden.`;
    this.#reporter.warn(by === 'paper' ? 'off-page' : 'clipped-content', message, placeOf(element));
  }
}
