import type { DomDocument, DomElement } from '../dom/node.ts';
import type { ImageSet } from '../images/types.ts';
import type { Services } from '../resources/types.ts';
import type { ComputedStyle } from '../style/computed-style.ts';
import type { Styles } from '../style/types.ts';
import type { BlockBox, Box, BoxBase } from './box.ts';
import { flowContainer } from './containers.ts';
import type { PageFacts } from './content/evaluate.ts';
import { contentPieces } from './content/items.ts';
import type { BoxContext, Walk } from './context.ts';
import { countDocument } from './counters/count.ts';
import { CounterStyles } from './counters/counter-styles.ts';
import { appendElement } from './elements.ts';
import { isBlockLevel, type Piece } from './pieces.ts';
import { checkColumnSpans } from './table.ts';

export type { PageFacts } from './content/evaluate.ts';

/** A document's boxes. */
export interface BoxTree {
  /** The root element's box; an empty block if it is not displayed. */
  readonly root: Box;
  /** Whether some text depends on pagination, and whether some box is fixed. Without either, pages can stream. */
  readonly hasReferences: boolean;
  readonly hasFixed: boolean;
  /** The anchors of hidden elements after the last box, which lead to the last page. */
  readonly trailingAnchors: readonly string[];
  /** A page-margin box with its content. Counters that the page does not keep are those in scope at `start`. */
  marginBox(style: ComputedStyle, page: PageFacts, start: DomElement | undefined): BlockBox;
}

/** Turns styled elements into the box tree. */
export function buildBoxes(
  document: DomDocument,
  styles: Styles,
  images: ImageSet,
  { reporter, limits }: Services,
): BoxTree {
  checkColumnSpans(document, limits);
  const source = { document, styles, images };
  const counterStyles = new CounterStyles(styles.counterStyles);
  const context: BoxContext = {
    ...source,
    reporter,
    counterStyles,
    counters: countDocument(source),
    met: { references: false, fixed: false },
  };
  const walk: Walk = { ...context, quotes: { depth: 0 }, pendingLandmarks: [], within: undefined };
  const pieces: Piece[] = [];
  appendElement(document.root, pieces, walk);
  return {
    root: rootBox(pieces, context),
    hasReferences: context.met.references,
    hasFixed: context.met.fixed,
    trailingAnchors: walk.pendingLandmarks.flatMap(({ anchors }) => anchors),
    marginBox: (style, page, start) => marginBox(style, page, start, context),
  };
}

function rootBox(pieces: readonly Piece[], { document, styles }: BoxContext): Box {
  const only = pieces.length === 1 ? pieces[0] : undefined;
  if (only && isBlockLevel(only)) return only;
  if (only?.kind === 'float' || only?.kind === 'out-of-flow') return only.box;
  const style = styles.anonymous(styles.of(document.root), 'block');
  return flowContainer({ style, element: document.root, role: 'anonymous', landmarks: undefined }, pieces, styles);
}

function marginBox(
  style: ComputedStyle,
  page: PageFacts,
  start: DomElement | undefined,
  context: BoxContext,
): BlockBox {
  const counters =
    (start && context.counters.before.get(start.index)) ?? (start && context.counters.element[start.index]);
  const scope = { element: undefined, style, counters: counters ?? [], quotes: { depth: 0 }, page };
  const pieces = typeof style.content === 'string' ? [] : contentPieces(style.content, scope, context);
  const base: BoxBase = { style, element: undefined, role: undefined, landmarks: undefined };
  return flowContainer(base, pieces, context.styles);
}
