// The painting order of CSS 2.1 Appendix E.
import type { Clip, DisplayItem, DisplayList } from '../graphics/display-list.ts';
import { append, clipped } from './items.ts';

/** What one atomically painted box draws, by step. One walk over the fragments fills all four lists. */
export class Layer {
  /** Step 4: the decoration of blocks. */
  readonly blocks: DisplayItem[] = [];
  /** Step 5. */
  readonly floats: DisplayItem[] = [];
  /** Steps 6 and 7: inline boxes, text and replaced content. */
  readonly inlines: DisplayItem[] = [];
  /** Step 10. */
  readonly outlines: DisplayItem[] = [];

  /** Clips all that `paint` adds. */
  clipping(clip: Clip, paint: () => void): void {
    const lists = [this.blocks, this.floats, this.inlines, this.outlines];
    const lengths = lists.map((list) => list.length);
    // Nothing inside the clip may be joined to an item outside it.
    for (const list of lists) list.push(FENCE);
    paint();
    for (const [index, list] of lists.entries()) {
      const items = list.splice(lengths[index]).slice(1);
      if (items.length > 0) list.push(clipped(clip, items));
    }
  }

  /** Appends the steps in order. */
  flatten(out: DisplayItem[]): void {
    append(out, this.blocks);
    append(out, this.floats);
    append(out, this.inlines);
    append(out, this.outlines);
  }
}

const FENCE: DisplayItem = { kind: 'group', items: [] };

/** A positioned box or a stacking context, waiting for its turn. */
export interface Stacked {
  readonly zIndex: number;
  /** The index of its element. */
  readonly order: number;
  readonly items: DisplayItem[];
}

/** The boxes that a stacking context paints below or above its own flow. */
export class StackingContext {
  readonly #stacked: Stacked[] = [];
  /** Whether one of them blends with what lies behind it. */
  blends = false;

  /** Takes a box's turn in tree order, before its descendants take theirs. */
  add(entry: Stacked): void {
    this.#stacked.push(entry);
  }

  /** The turn that the next box will take. */
  get turn(): number {
    return this.#stacked.length;
  }

  /** Moves the boxes from this turn on, which were met out of tree order, to where their element stands. */
  reorder(turn: number): void {
    const late = this.#stacked.splice(turn);
    if (late.length === 0) return;
    const before = this.#stacked.findLastIndex(({ order }) => order <= late[0].order);
    for (const entry of [...late, ...this.#stacked.splice(before + 1)]) this.#stacked.push(entry);
  }

  /** Step 3, and steps 8 and 9. */
  sorted(): { below: DisplayList; above: DisplayList } {
    const [below, above]: DisplayItem[][] = [[], []];
    for (const { zIndex, items } of this.#stacked.sort((a, b) => a.zIndex - b.zIndex))
      append(zIndex < 0 ? below : above, items);
    return { below, above };
  }
}
