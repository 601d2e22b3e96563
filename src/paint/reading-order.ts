// A walk over a page's fragments in the order in which they are read, for tagged PDF.
import { type AnyBox, outOfFlowKind } from '../boxes/box.ts';
import type { DomElement } from '../dom/node.ts';
import type { GlyphRun } from '../fonts/types.ts';
import type { PageElements, Part, Passage } from '../graphics/reading.ts';
import type { BoxFragment, Fragment, LineFragment, Placed, TextFragment } from '../layout/fragment.ts';
import type { Page } from '../pages/page.ts';
import { isBreakingSpace, isInvisible, NEWLINE, OBJECT } from '../text/characters.ts';
import { PositionedBoxes } from './positioned.ts';

/** A page's passages, by the text or replaced fragments that show them. */
export interface PageReading extends PageElements {
  readonly passages: Map<Fragment, Passage>;
  readonly boxed: DomElement[];
  readonly notes: DomElement[];
}

/** Something on a line, with the innermost box round it. */
interface Leaf {
  readonly fragment: Fragment;
  readonly element: DomElement | undefined;
  readonly part: Part;
}

/** Elements whose tags keep their text apart from the next. */
const SELF_CONTAINED = /^(?:p|h[1-6]|t[dh]|li|d[td])$/;

/** Numbers a document's content in the order of its flow. */
export class ReadingOrder {
  readonly #positioned = new PositionedBoxes();
  /** The pseudo-elements that are footnotes. */
  readonly #generatedNotes = new Map<DomElement | undefined, AnyBox['role']>();
  #reading: PageReading = { passages: new Map(), boxed: [], notes: [] };
  #count = 0;

  /** Call it for each page, in order. */
  read({ content }: Page): PageReading {
    this.#reading = { passages: new Map(), boxed: [], notes: [] };
    for (const { fragment } of content) this.#box(fragment, 'text');
    return this.#reading;
  }

  #visit(fragment: Fragment, part: Part): void {
    if (fragment.kind === 'box') this.#box(fragment, part);
    else if (fragment.kind === 'placeholder') this.#outOfFlow(fragment.box, part);
  }

  #box(fragment: BoxFragment, outer: Part): void {
    if (fragment.paint?.repeated) return;
    const { box, children, positioned } = fragment;
    const part = this.#partOf(box, outer);
    if (box.element && box.role === undefined) {
      this.#reading.boxed.push(box.element);
      if (box.kind === 'replaced') this.#add({ fragment, element: box.element, part: 'picture' }, false);
    }
    if (positioned.length > 0) this.#positioned.expect({ x: 0, y: 0, fragment }, undefined);
    for (const { fragment: child } of children) {
      if (child.kind === 'line') this.#line(child, box, part);
      else this.#visit(child, part);
    }
    // Those that go on from an earlier page have no placeholder here.
    for (const { fragment: child } of positioned) this.#outOfFlow(child.box, part);
  }

  #outOfFlow(box: AnyBox, part: Part): void {
    const { element, role, style } = box;
    if (outOfFlowKind(style) === 'footnote') {
      if (role === 'before' || role === 'after') this.#generatedNotes.set(element, role);
      else if (element) this.#reading.notes.push(element);
    }
    for (const { fragment } of this.#positioned.take(box)) this.#box(fragment, part);
  }

  #partOf({ element, role }: AnyBox, outer: Part): Part {
    if (role === undefined || role === 'anonymous' || outer === 'note') return outer;
    if (role === 'marker' || role === 'footnote-marker') return 'label';
    if (role === 'footnote-call') return 'call';
    return this.#generatedNotes.get(element) === role ? 'note' : outer;
  }

  #line(line: LineFragment, box: AnyBox, part: Part): void {
    const leaves = inLogicalOrder(this.#leavesOf(line.children, box.element, part, []), box);
    const last = leaves.findLastIndex(({ fragment }) => fragment.kind !== 'placeholder');
    for (let index = 0; index < leaves.length; index++) {
      const leaf = leaves[index];
      const { fragment } = leaf;
      if (fragment.kind !== 'text') this.#visit(fragment, leaf.part);
      else if (!fragment.sign)
        this.#add(leaf, index === last ? endsLastWord(fragment.run, box) : precedesLeader(fragment, leaves[index + 1]));
    }
  }

  #leavesOf(children: readonly Placed[], element: DomElement | undefined, part: Part, leaves: Leaf[]): Leaf[] {
    for (const { fragment } of children) {
      if (fragment.kind === 'box' && fragment.box.kind === 'inline') {
        if (fragment.positioned.length > 0) this.#positioned.expect({ x: 0, y: 0, fragment }, undefined);
        this.#leavesOf(fragment.children, fragment.box.element, this.#partOf(fragment.box, part), leaves);
      } else leaves.push({ fragment, element, part });
    }
    return leaves;
  }

  #add({ fragment, element, part }: Leaf, endsWord: boolean): void {
    if (element) this.#reading.passages.set(fragment, { element, part, order: this.#count++, endsWord });
  }
}

/** Undoes bidi reordering. Text knows its place in the paragraph; boxes follow the line's direction. */
function inLogicalOrder(leaves: Leaf[], { style }: AnyBox): Leaf[] {
  if (style.direction === 'rtl') leaves.reverse();
  else if (!leaves.some(({ fragment }) => fragment.kind === 'text' && fragment.run.rtl)) return leaves;
  const texts = leaves.filter((leaf) => offsetOf(leaf) >= 0).sort((a, b) => offsetOf(a) - offsetOf(b));
  let next = 0;
  return leaves.map((leaf) => (offsetOf(leaf) >= 0 ? texts[next++] : leaf));
}

/** Negative for what is not cut from the paragraph's text: a box, a sign, or the space that a tab is set as. */
function offsetOf({ fragment }: Leaf): number {
  return fragment.kind === 'text' && !fragment.sign && fragment.run.text !== ' ' ? fragment.run.textEnd : -1;
}

/** The paragraph's next visible code unit; NaN at its end. */
function unitAfter({ text, textEnd }: GlyphRun): number {
  let index = textEnd;
  while (isInvisible(text.charCodeAt(index))) index++;
  return text.charCodeAt(index);
}

const endsInSpace = ({ text, textEnd }: GlyphRun): boolean => isBreakingSpace(text.charCodeAt(textEnd - 1));

/** Whether the break after a line's last run stands for a space. */
function endsLastWord(run: GlyphRun, { element, role, style }: AnyBox): boolean {
  if (endsInSpace(run)) return false;
  const next = unitAfter(run);
  if (!Number.isNaN(next)) return next === NEWLINE || isBreakingSpace(next);
  if (role === 'first-letter' || style.display.startsWith('inline')) return false;
  return role !== undefined || !SELF_CONTAINED.test(element?.name ?? '');
}

/** A leader is an object in the paragraph's text that has no box. */
function precedesLeader({ run }: TextFragment, next: Leaf | undefined): boolean {
  return next?.fragment.kind === 'text' && unitAfter(run) === OBJECT.charCodeAt(0) && !endsInSpace(run);
}
