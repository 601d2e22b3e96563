import type { DomElement } from '../dom/node.ts';
import type { ComputedStyle } from '../style/computed-style.ts';
import type { ContentItem } from '../style/values.ts';
import { type BoxBase, type InlineBox, outOfFlowKind } from './box.ts';
import { containerOf } from './containers.ts';
import { scopeOf } from './content/evaluate.ts';
import { contentPieces } from './content/items.ts';
import type { Walk } from './context.ts';
import { controlBox } from './controls/controls.ts';
import { buttonStyle, widgetStyle } from './controls/styles.ts';
import { deferHiddenLandmarks, landmarksOf, withPendingLandmarks } from './landmarks.ts';
import { footnoteCall, insideMarker, listMarker, outsideMarker } from './markers.ts';
import { anonymousIn, enclose, inlineBox, isSpace, isTablePart, type Piece, pieceOf, textItem } from './pieces.ts';
import { embeddedContent, imageBox } from './replaced.ts';
import {
  childNamed,
  generatedStyle,
  isHtml,
  isInlineBox,
  renderedChildren,
  renderingOf,
  replacingContent,
  replacingImage,
} from './source.ts';
import { wrapTableParts } from './table.ts';

// Every function here appends to one list. A container takes its content off the end again and leaves its box.

/** The box of an element, or of its `::before` or `::after`. */
interface ElementBase extends BoxBase {
  readonly element: DomElement;
  readonly role: 'before' | 'after' | undefined;
}

const FORCES_BREAK = /^(?!auto|avoid)/;

/** Appends all that an element generates. */
export function appendElement(element: DomElement, out: Piece[], walk: Walk): void {
  const style = walk.styles.of(element);
  const rendering = renderingOf(element, walk);
  if (style.display === 'none' || (style.display === 'contents' && rendering !== 'children')) {
    deferHiddenLandmarks(element, walk);
    return;
  }
  if (rendering === 'line-break' && (FORCES_BREAK.test(style.breakBefore) || FORCES_BREAK.test(style.breakAfter))) {
    // Word writes its page breaks on `<br>`, but only a block can force one.
    out.push(containerOf(baseOf(element, undefined, { ...style, display: 'block' }, walk), [], undefined, walk.styles));
    return;
  }
  if (rendering === 'line-break' || rendering === 'break-opportunity') {
    deferHiddenLandmarks(element, walk);
    out.push({ kind: rendering, style });
    return;
  }
  const base = baseOf(element, undefined, style, walk);
  const image = replacingImage(style, walk);
  const replacement = image && style.display !== 'contents' ? imageBox(base, image, walk) : undefined;
  if (replacement) appendPiece(pieceOf(replacement), out, walk);
  else if (rendering === 'children') appendBox(base, out, walk);
  else if (rendering === 'embedded') appendEmbedded(base, out, walk);
  else appendControl(base, out, walk);
}

function baseOf(element: DomElement, role: ElementBase['role'], computed: ComputedStyle, walk: Walk): ElementBase {
  const style = usedStyle(element, role, computed, walk);
  walk.met.fixed ||= style.position === 'fixed';
  const own = landmarksOf(element, role, style, walk);
  const hasFragments = style.display !== 'contents' && !style.display.startsWith('table-column');
  if (own && !hasFragments) walk.pendingLandmarks.push(own);
  return { style, element, role, landmarks: hasFragments ? withPendingLandmarks(own, walk) : undefined };
}

function usedStyle(
  element: DomElement,
  role: ElementBase['role'],
  style: ComputedStyle,
  { within }: Walk,
): ComputedStyle {
  const kind = outOfFlowKind(style);
  const isRoot = !element.parent && !role;
  // What many pages repeat has no one page to send a note to, and only the flow has page floats.
  const staysPut = isRoot || within === 'fixed' || within === 'running';
  if ((kind === 'footnote' && staysPut) || (kind === 'page-float' && (isRoot || within)))
    return { ...style, float: 'none' };
  if (kind === 'running' && staysPut) return { ...style, position: 'static' };
  if (kind === 'fixed' && within === 'running') return { ...style, position: 'absolute' };
  if (role || !isHtml(element)) return style;
  if (element.name === 'button') return buttonStyle(style);
  return element.name === 'fieldset' ? widgetStyle(style) : style;
}

function appendPiece(piece: Piece, out: Piece[], walk: Walk): void {
  if (piece.kind === 'out-of-flow' && piece.box.element && outOfFlowKind(piece.box.style) === 'footnote') {
    out.push(...footnoteCall(piece.box, piece.box.element, walk));
  } else out.push(piece);
}

function appendBox(base: ElementBase, out: Piece[], walk: Walk): void {
  const { display, listStylePosition } = base.style;
  if (display === 'contents') {
    appendContent(base, out, walk);
    return;
  }
  const inline = isInlineBox(base.style) ? inlineBox(base) : undefined;
  if (inline) out.push({ kind: 'open', box: inline, edge: true });
  const start = out.length;
  const marker = base.style.isListItem ? listMarker(base, walk) : undefined;
  const hangs = !inline && listStylePosition === 'outside';
  if (marker && !hangs) out.push(...insideMarker(marker));
  const { within } = walk;
  const kind = outOfFlowKind(base.style);
  if (kind && kind !== 'absolute') walk.within = kind;
  appendContent(base, out, walk);
  walk.within = within;
  if (inline) closeInline(inline, start, out, walk);
  else {
    const outside = marker && hangs ? outsideMarker(marker) : undefined;
    appendPiece(containerOf(base, out.splice(start), outside, walk.styles), out, walk);
  }
}

function closeInline(box: InlineBox, start: number, out: Piece[], { styles }: Walk): void {
  let firstPart = start;
  while (firstPart < out.length && !isTablePart(out[firstPart])) firstPart++;
  if (firstPart < out.length) for (const piece of wrapTableParts(box, out.splice(firstPart), styles)) out.push(piece);
  out.push({ kind: 'close', box, edge: true });
}

function appendContent(base: ElementBase, out: Piece[], walk: Walk): void {
  const { element, role, style } = base;
  if (role) {
    if (typeof style.content !== 'string') appendGenerated(base, style.content, out, walk);
    return;
  }
  appendPseudo(element, 'before', out, walk);
  const content = replacingContent(style);
  if (content) appendGenerated(base, content, out, walk);
  if (element.name === 'details' && !childNamed(element, 'summary')) appendDefaultSummary(base, out, walk);
  for (const child of renderedChildren(element, walk)) {
    if (child.kind === 'element') appendElement(child, out, walk);
    else if (style.display === 'contents') appendBoxless(base, [textItem(child.text, style)], out, walk);
    else out.push(textItem(child.text, style));
  }
  appendPseudo(element, 'after', out, walk);
}

function appendPseudo(element: DomElement, name: 'before' | 'after', out: Piece[], walk: Walk): void {
  const style = generatedStyle(element, name, walk);
  if (style) appendBox(baseOf(element, name, style, walk), out, walk);
}

function appendGenerated(base: ElementBase, content: readonly ContentItem[], out: Piece[], walk: Walk): void {
  const pieces = contentPieces(content, scopeOf(base.element, base.role, base.style, walk), walk);
  if (base.style.display === 'contents') appendBoxless(base, pieces, out, walk);
  else out.push(...pieces);
}

/** Text of an element without a box goes in an anonymous inline box, which carries what it inherits. */
function appendBoxless(base: ElementBase, pieces: readonly Piece[], out: Piece[], walk: Walk): void {
  if (pieces.every(isSpace)) {
    out.push(...pieces);
    return;
  }
  const box = inlineBox({
    ...anonymousIn(base, 'inline', walk.styles),
    landmarks: withPendingLandmarks(undefined, walk),
  });
  const restyled = pieces.map((piece) => (piece.kind === 'text' ? textItem(piece.text, box.style) : piece));
  out.push(...enclose(box, restyled));
}

function appendDefaultSummary(details: ElementBase, out: Piece[], { styles }: Walk): void {
  const base = anonymousIn(details, 'block', styles);
  const label = details.element.attributes.has('open') ? '▾ Details' : '▸ Details';
  out.push(containerOf(base, [textItem(label, base.style)], undefined, styles));
}

function appendControl(base: ElementBase, out: Piece[], walk: Walk): void {
  const before: Piece[] = [];
  const after: Piece[] = [];
  appendPseudo(base.element, 'before', before, walk);
  appendPseudo(base.element, 'after', after, walk);
  appendPiece(pieceOf(controlBox(base, base.element, { before, after }, walk)), out, walk);
}

function appendEmbedded(base: ElementBase, out: Piece[], walk: Walk): void {
  const content = embeddedContent(base, base.element, walk);
  if (typeof content !== 'string') {
    appendPiece(pieceOf(content), out, walk);
    return;
  }
  const { style } = base;
  if (style.display === 'inline' && (style.width === 'auto' || style.height === 'auto')) {
    out.push(...enclose(inlineBox(base), [textItem(content, style)]));
    return;
  }
  // A missing image with a size keeps its room.
  const framed: ComputedStyle = style.display === 'inline' ? { ...style, display: 'inline-block' } : style;
  appendPiece(containerOf({ ...base, style: framed }, [textItem(content, framed)], undefined, walk.styles), out, walk);
}
