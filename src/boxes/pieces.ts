import type { ComputedStyle, Display } from '../style/computed-style.ts';
import type { Styles } from '../style/types.ts';
import {
  type BlockBox,
  type Box,
  type BoxBase,
  type InlineBox,
  type InlineItem,
  isFloated,
  outOfFlowKind,
  type TableCell,
  type TableColumn,
  type TableRowBox,
  type TableSectionBox,
} from './box.ts';
import { derived } from './derived.ts';

/** A box that belongs in a table. */
export type TablePart =
  | TableSectionBox
  | TableRowBox
  | (TableCell & { readonly kind: 'table-cell' })
  | { readonly kind: 'table-caption'; readonly box: BlockBox }
  | { readonly kind: 'table-columns'; readonly columns: readonly TableColumn[] };

/** What may stand in a block container once its table parts are wrapped. */
export type FlowPiece = InlineItem | Box;

/** What a container's children come to, before anonymous boxes put them in order. Inline boxes are flattened. */
export type Piece = FlowPiece | TablePart;

/** Whether the piece needs a table round it. */
export function isTablePart(piece: Piece): piece is TablePart {
  const { kind } = piece;
  return (
    kind === 'table-cell' ||
    kind === 'table-row' ||
    kind === 'table-section' ||
    kind === 'table-caption' ||
    kind === 'table-columns'
  );
}

/** Whether the piece is a block-level box in the flow. */
export function isBlockLevel(piece: Piece): piece is Box {
  const { kind } = piece;
  return kind === 'block' || kind === 'replaced' || kind === 'flex' || kind === 'grid' || kind === 'table';
}

/** Whether the piece is text of nothing but white space. */
export function isSpace(piece: Piece): piece is Extract<InlineItem, { kind: 'text' }> {
  return piece.kind === 'text' && !/[^ \t\n\r\f]/.test(piece.text);
}

/** Whether the piece is white space that would vanish at the start or end of a line. */
export function isCollapsibleSpace(piece: Piece): boolean {
  if (!isSpace(piece)) return false;
  const mode = piece.style.whiteSpaceCollapse;
  return mode === 'collapse' || (mode === 'preserve-breaks' && !piece.text.includes('\n'));
}

/** How a box takes part in its parent. */
export function pieceOf(box: Box): FlowPiece {
  const { style } = box;
  if (outOfFlowKind(style)) return { kind: 'out-of-flow', box };
  if (isFloated(style)) return { kind: 'float', box };
  const { display } = style;
  const isInline = display.startsWith('inline') || (box.kind === 'replaced' && display.startsWith('table-'));
  return isInline ? { kind: 'atomic', box } : box;
}

/** What every anonymous box inside `parent` starts from. */
export function anonymousIn(
  parent: Pick<BoxBase, 'style' | 'element'>,
  display: Display,
  styles: Pick<Styles, 'anonymous'>,
): BoxBase {
  const style = styles.anonymous(parent.style, display);
  return { style, element: parent.element, role: 'anonymous', landmarks: undefined };
}

/** An inline box, whose content stands between its `open` and `close` items. */
export function inlineBox({ style, element, role, landmarks }: BoxBase): InlineBox {
  return { kind: 'inline', style, element, role, landmarks };
}

/** Content between the two edges of an inline box. */
export function enclose<P extends Piece>(box: InlineBox, content: readonly P[]): (P | InlineItem)[] {
  return [{ kind: 'open', box, edge: true }, ...content, { kind: 'close', box, edge: true }];
}

/** A run of text. */
export function textItem(text: string, style: ComputedStyle): InlineItem {
  return { kind: 'text', text, style };
}

const NO_OFFSETS = { top: 'auto', right: 'auto', bottom: 'auto', left: 'auto' } as const;

const inFlowStyle = derived(
  (style: ComputedStyle): ComputedStyle => ({
    ...style,
    ...(style.position === 'relative' ? undefined : NO_OFFSETS),
    position: 'relative',
    float: 'none',
  }),
);

/** A running element, footnote or page float as it stands where the page puts it. It contains its absolute boxes. */
export const backInFlow: (box: Box) => Box = derived((box: Box): Box => ({ ...box, style: inFlowStyle(box.style) }));
