import type { BlockBox, PageReference } from '../boxes/box.ts';
import type { Reporter } from '../diagnostics/diagnostic.ts';
import type { Limits } from '../diagnostics/limits.ts';
import type { FontSet } from '../fonts/types.ts';
import type { Styles } from '../style/types.ts';

/** Names one kind of cached value, such as a box's intrinsic widths or a table's grid. */
export interface Memo<K extends object, V> {
  readonly compute: (key: K, context: LayoutContext) => V;
}

/** What all the layout of one document shares. A copy with another `resolve` serves each page. */
export interface LayoutContext {
  readonly fonts: FontSet;
  /** For the boxes that layout itself makes: the page area and columns. */
  readonly styles: Pick<Styles, 'anonymous'>;
  readonly reporter: Reporter;
  readonly limits: Limits;
  readonly quirks: boolean;
  /** The text of a page reference, as far as it is known. */
  readonly resolve: (reference: PageReference) => string;
  readonly memos: Map<object, Map<object, unknown>>;
  /** The paragraphs that have ended on the page in hand. */
  readonly ended: BlockBox[];
  /** Work done. Tests count it where a benchmark would time it, and the cache learns what showed a page reference. */
  readonly counts: { layouts: number; lines: number; references: number };
}

/** A context with empty caches. */
export function createLayoutContext(parts: Omit<LayoutContext, 'memos' | 'ended' | 'counts'>): LayoutContext {
  return { ...parts, memos: new Map(), ended: [], counts: { layouts: 0, lines: 0, references: 0 } };
}

/** The memo's value for a key, computed once per document. */
export function memoized<K extends object, V>(memo: Memo<K, V>, key: K, context: LayoutContext): V {
  let values = context.memos.get(memo) as Map<K, V> | undefined;
  if (!values) {
    values = new Map();
    context.memos.set(memo, values);
  }
  let value = values.get(key);
  if (value === undefined) {
    value = memo.compute(key, context);
    values.set(key, value);
  }
  return value;
}
