import type { DomElement } from '../dom/node.ts';
import type { ComputedStyle } from '../style/computed-style.ts';
import type { Styles } from '../style/types.ts';
import type { ContentItem } from '../style/values.ts';
import type { BlockBox, Box, BoxBase, InlineItem } from './box.ts';
import { markerContent, scopeOf } from './content/evaluate.ts';
import { contentPieces } from './content/items.ts';
import type { Walk } from './context.ts';
import { derived } from './derived.ts';
import { withFirstLine } from './first-line.ts';
import { blockOf, changeFirstParagraph, paragraphOf } from './flow.ts';
import { anonymousIn, enclose, type FlowPiece, inlineBox, isBlockLevel } from './pieces.ts';

/** The box and content of a marker or a footnote call. */
export interface Marker {
  readonly base: BoxBase;
  readonly items: readonly InlineItem[];
}

/** A gradient has no size of its own; as a marker it takes this part of the font's. */
const GRADIENT_MARKER_SIZE = 0.45;

/** Browsers draw these as shapes, which stand further from the text than a space would put them and ignore spacing. */
const BULLETS: ReadonlySet<unknown> = new Set(['disc', 'circle', 'square']);
const BULLET_GAP = 0.35;

const bulletStyle = derived(
  (style: ComputedStyle): ComputedStyle => ({ ...style, letterSpacing: 0, wordSpacing: style.fontSize * BULLET_GAP }),
);

/** The marker of a list item, unless it is empty (CSS Lists 3 §3). */
export function listMarker(item: BoxBase, walk: Walk): Marker | undefined {
  const { element, role } = item;
  const computed = element && walk.styles.pseudo(element, 'marker', item.style);
  if (!element || !computed) return undefined;
  const content = markerContent(item.style, computed, walk);
  if (content.length === 0) return undefined;
  const isBullet = computed.content === 'normal' && content[0].kind === 'text' && BULLETS.has(item.style.listStyleType);
  const style = isBullet ? bulletStyle(computed) : computed;
  const scope = scopeOf(element, role, style, walk);
  const items = inlineOnly(contentPieces(content, scope, walk)).map((piece): InlineItem => {
    if (piece.kind !== 'atomic' || piece.box.kind !== 'replaced' || piece.box.width !== undefined) return piece;
    const side = style.fontSize * GRADIENT_MARKER_SIZE;
    return { kind: 'atomic', box: { ...piece.box, width: side * (piece.box.ratio ?? 1), height: side } };
  });
  return { base: { style, element, role: 'marker', landmarks: undefined }, items };
}

function inlineOnly(pieces: readonly FlowPiece[]): InlineItem[] {
  return pieces.filter((piece): piece is InlineItem => !isBlockLevel(piece));
}

/** A marker as the first inline content of its box. */
export function insideMarker({ base, items }: Marker): InlineItem[] {
  return enclose(inlineBox(base), items);
}

const outsideStyle = derived(
  (style: ComputedStyle): ComputedStyle => ({
    ...style,
    display: 'block',
    whiteSpaceCollapse: 'preserve',
    textWrapMode: 'nowrap',
  }),
);

/** A marker as a block of one line, to hang beside its box. */
export function outsideMarker({ base, items }: Marker): BlockBox {
  const style = outsideStyle(base.style);
  const restyled = items.map((item) => ('style' in item ? { ...item, style } : item));
  return paragraphOf({ ...base, style }, restyled, false);
}

function footnotePart(
  note: Box,
  element: DomElement,
  role: 'footnote-call' | 'footnote-marker',
  walk: Walk,
): Marker | undefined {
  const style = walk.styles.pseudo(element, role, note.style);
  if (!style || style.content === 'none' || style.display === 'none') return undefined;
  const number: ContentItem = { kind: 'counter', name: 'footnote', separator: undefined, style: 'decimal' };
  const content = style.content === 'normal' ? [number] : style.content;
  const items = inlineOnly(contentPieces(content, scopeOf(element, note.role, style, walk), walk));
  return { base: { style, element, role, landmarks: undefined }, items };
}

/** A footnote's call, with the note inside it so that the two cannot part at the end of a line (GCPM 3 §2). */
export function footnoteCall(note: Box, element: DomElement, walk: Walk): InlineItem[] {
  const marker = footnotePart(note, element, 'footnote-marker', walk);
  const placeholder: InlineItem = { kind: 'out-of-flow', box: marker ? withNoteMarker(note, marker, walk) : note };
  const call = footnotePart(note, element, 'footnote-call', walk);
  return call ? enclose(inlineBox(call.base), [...call.items, placeholder]) : [placeholder];
}

/** The marker goes on the note's first line, however deep that lies. */
function withNoteMarker(note: Box, marker: Marker, { styles }: Walk): BlockBox {
  const block = note.kind === 'block' ? note : noteAround(note, styles);
  if (marker.base.style.listStylePosition === 'outside') return { ...block, marker: outsideMarker(marker) };
  const prepend = (paragraph: BlockBox): BlockBox => {
    const { inline } = paragraph;
    if (!inline) return paragraph;
    const items = [...insideMarker(marker), ...withoutLeadingSpace(inline.items)];
    const changed = { ...paragraph, inline: { ...inline, items } };
    return inline.firstLine ? withFirstLine(changed, inline.firstLine.style, styles) : changed;
  };
  const ownLine = paragraphOf(anonymousIn(block, 'block', styles), insideMarker(marker));
  return changeFirstParagraph(block, prepend) ?? { ...block, children: [ownLine, ...block.children] };
}

function withoutLeadingSpace(items: readonly InlineItem[]): readonly InlineItem[] {
  const [first] = items;
  if (first.kind !== 'text' || first.style.whiteSpaceCollapse !== 'collapse') return items;
  return items.with(0, { ...first, text: first.text.replace(/^[ \t\n\r\f]+/, '') });
}

/** An image or a table that is itself the note needs a block to hold it and the marker. */
function noteAround(note: Box, styles: Styles): BlockBox {
  const base = anonymousIn(note, 'block', styles);
  const { footnotePolicy } = note.style;
  const content: Box = { ...note, style: { ...note.style, float: 'none' } };
  return blockOf({ ...base, style: { ...base.style, float: 'footnote', footnotePolicy } }, [content]);
}
