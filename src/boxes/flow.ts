import type { ComputedStyle } from '../style/computed-style.ts';
import type { Styles } from '../style/types.ts';
import { type BlockBox, type Box, type BoxBase, type InlineBox, type InlineItem, isInFlow } from './box.ts';
import { anonymousIn, type FlowPiece, isBlockLevel, isCollapsibleSpace, isSpace } from './pieces.ts';

const NO_BOXES: readonly Box[] = [];

/** A block container of block-level boxes. */
export function blockOf({ style, element, role, landmarks }: BoxBase, children: readonly Box[]): BlockBox {
  return { kind: 'block', style, element, role, landmarks, children, inline: undefined, marker: undefined };
}

/** A block container of lines. */
export function paragraphOf(base: BoxBase, items: readonly InlineItem[], startsElement = true): BlockBox {
  const { style, element, role, landmarks } = base;
  const inline = { items, startsElement, firstLine: undefined };
  return { kind: 'block', style, element, role, landmarks, children: NO_BOXES, inline, marker: undefined };
}

/** A block container. Inline content beside blocks goes into anonymous blocks (CSS 2.1 §9.2.1.1). */
export function blockContainer(base: BoxBase, pieces: readonly FlowPiece[], styles: Styles): BlockBox {
  if (pieces.length === 0) return blockOf(base, NO_BOXES);
  if (isAllInline(pieces) && makesLines(pieces)) return paragraphOf(base, pieces);
  const children: Box[] = [];
  const open: InlineBox[] = [];
  let run: InlineItem[] = [];
  let startsElement = true;
  const endRun = (): void => {
    if (makesLines(run)) children.push(paragraphOf(anonymousBlockIn(base, styles), run, startsElement));
    else for (const item of run) if (item.kind === 'float' || item.kind === 'out-of-flow') children.push(item.box);
  };
  for (const piece of pieces) {
    if (isBlockLevel(piece)) {
      for (let level = open.length - 1; level >= 0; level--) run.push({ kind: 'close', box: open[level], edge: false });
      endRun();
      children.push(open.reduceRight((block: Box, inline) => underInline(block, inline, base, styles), piece));
      run = open.map((box) => ({ kind: 'open', box, edge: false }));
      startsElement = false;
      continue;
    }
    if (piece.kind === 'open') open.push(piece.box);
    else if (piece.kind === 'close') open.pop();
    run.push(piece);
  }
  endRun();
  return blockOf(base, children);
}

function isAllInline(pieces: readonly FlowPiece[]): pieces is readonly InlineItem[] {
  return !pieces.some(isBlockLevel);
}

/** False for a run of nothing but collapsing white space, cuts in inline boxes and boxes out of the flow. */
function makesLines(run: readonly InlineItem[]): boolean {
  return run.some((item) => {
    if (item.kind === 'open' || item.kind === 'close') return item.edge;
    // Inside an inline box these move with it, and may have it as their containing block.
    if (item.kind === 'float' || item.kind === 'out-of-flow') return run[0].kind === 'open';
    return !isCollapsibleSpace(item);
  });
}

/** The lines are still the parent's, so they keep what it says of lines even where that is not inherited. */
function anonymousBlockIn(parent: BoxBase, styles: Styles): BoxBase {
  const base = anonymousIn(parent, 'block', styles);
  const { unicodeBidi } = parent.style;
  const steersLines = unicodeBidi === 'plaintext' || unicodeBidi.endsWith('override');
  return steersLines ? { ...base, style: { ...base.style, unicodeBidi } } : base;
}

/** A block that splits an inline box still moves, fades and is underlined with it. An anonymous block carries that. */
function underInline(block: Box, inline: InlineBox, container: BoxBase, styles: Styles): Box {
  const { position, top, right, bottom, left, zIndex, opacity, color, textDecorationLine } = inline.style;
  if (position === 'static' && opacity === 1 && textDecorationLine.length === 0) return block;
  const { textDecorationStyle, textDecorationColor, textDecorationThickness } = inline.style;
  const style: ComputedStyle = {
    ...styles.anonymous(container.style, 'block'),
    ...{ position, top, right, bottom, left, zIndex, opacity, color },
    ...{ textDecorationLine, textDecorationStyle, textDecorationColor, textDecorationThickness },
  };
  return blockOf({ style, element: inline.element, role: 'anonymous', landmarks: undefined }, [block]);
}

/** The children of a flex or grid container. Each run of text becomes an item (CSS Flexbox §4). */
export function containerItems(base: BoxBase, pieces: readonly FlowPiece[], styles: Styles): Box[] {
  const children: Box[] = [];
  let run: FlowPiece[] = [];
  let depth = 0;
  const endRun = (): void => {
    if (!run.every(isSpace)) children.push(blockContainer(anonymousIn(base, 'block', styles), run, styles));
    run = [];
  };
  for (const piece of pieces) {
    if (piece.kind === 'open') depth++;
    else if (piece.kind === 'close') depth--;
    const item = depth === 0 ? itemOf(piece) : undefined;
    if (item) {
      endRun();
      children.push(item);
    } else run.push(piece);
  }
  endRun();
  return children;
}

function itemOf(piece: FlowPiece): Box | undefined {
  if (isBlockLevel(piece)) return piece;
  return piece.kind === 'float' || piece.kind === 'out-of-flow' ? piece.box : undefined;
}

/**
 * The box with a change to the paragraph that holds its first formatted line (CSS Pseudo-Elements 4 §2.1.1).
 * `change` also gets the blocks on the way there, outermost first. Undefined where there is no such line.
 */
export function changeFirstParagraph(
  box: BlockBox,
  change: (paragraph: BlockBox, path: readonly BlockBox[]) => BlockBox,
  outer: readonly BlockBox[] = [],
): BlockBox | undefined {
  const path = [...outer, box];
  if (box.inline) return change(box, path);
  const index = box.children.findIndex((child) => isInFlow(child.style));
  const first = box.children[index];
  const changed = first?.kind === 'block' ? changeFirstParagraph(first, change, path) : undefined;
  return changed && { ...box, children: box.children.with(index, changed) };
}
