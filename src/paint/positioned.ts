import type { AnyBox } from '../boxes/box.ts';
import type { BoxFragment, Placed } from '../layout/fragment.ts';
import type { ClipChain } from './scope.ts';

/** A positioned box in page coordinates, with the clips of its containing block. */
export interface Waiting extends Placed<BoxFragment> {
  readonly clips: ClipChain | undefined;
}

/** The positioned boxes whose containing block has been entered, until the walk reaches their placeholders. */
export class PositionedBoxes {
  readonly #waiting = new Map<AnyBox, Waiting[]>();

  /** Takes the boxes of a containing block. */
  expect({ x, y, fragment }: Placed<BoxFragment>, clips: ClipChain | undefined): void {
    for (const child of fragment.positioned) {
      const fragments = this.#waiting.get(child.fragment.box) ?? [];
      fragments.push({ x: x + child.x, y: y + child.y, fragment: child.fragment, clips });
      this.#waiting.set(child.fragment.box, fragments);
    }
  }

  /** A box's fragments that are not yet painted. In columns it may have several. */
  take(box: AnyBox): readonly Waiting[] {
    const fragments = this.#waiting.get(box) ?? [];
    this.#waiting.delete(box);
    return fragments;
  }

  /** Every box that is still waiting. */
  get boxes(): AnyBox[] {
    return [...this.#waiting.keys()];
  }
}
