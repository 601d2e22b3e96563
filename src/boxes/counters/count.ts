import type { DomElement } from '../../dom/node.ts';
import type { ComputedStyle } from '../../style/computed-style.ts';
import type { CounterChange } from '../../style/values.ts';
import { generatedStyle, integerAttribute, isHtml, renderedChildren, type Source } from '../source.ts';
import { afterElement, type CounterSet, type CounterUpdate, isReversed, withReset, withUpdate } from './counter-set.ts';

/** The counters in scope at each displayed element and pseudo-element, by the element's index. */
export interface DocumentCounters {
  readonly element: readonly (CounterSet | undefined)[];
  readonly before: ReadonlyMap<number, CounterSet>;
  readonly after: ReadonlyMap<number, CounterSet>;
}

const LISTS = new Set(['ol', 'ul', 'menu', 'dir']);

/** Counts through the whole document before any box is built, since references and reversed lists look ahead. */
export function countDocument(source: Source): DocumentCounters {
  const { document, styles } = source;
  const counters = {
    element: new Array<CounterSet | undefined>(document.elements.length).fill(undefined),
    before: new Map<number, CounterSet>(),
    after: new Map<number, CounterSet>(),
  };
  let set = withReset([], { name: 'footnote', value: 0, reversed: false }, 0);

  const visitPseudo = (element: DomElement, name: 'before' | 'after', depth: number, floor: number): void => {
    const style = generatedStyle(element, name, source);
    if (!style) return;
    set = applyChanges(set, style, undefined, depth, floor);
    counters[name].set(element.index, set);
    set = afterElement(set, depth);
  };

  const visit = (element: DomElement, depth: number, outerFloor: number): void => {
    const style = styles.of(element);
    if (style.display === 'none') return;
    const hasBox = style.display !== 'contents';
    if (hasBox) set = applyChanges(set, style, element, depth, outerFloor);
    counters.element[element.index] = set;
    const inner = hasBox ? depth + 1 : depth;
    const floor = hasBox && style.contain.includes('style') ? depth : outerFloor;
    visitPseudo(element, 'before', inner, floor);
    for (const child of renderedChildren(element, source)) if (child.kind === 'element') visit(child, inner, floor);
    visitPseudo(element, 'after', inner, floor);
    if (hasBox) set = afterElement(set, depth);
  };

  visit(document.root, 1, -1);
  return counters;
}

/** Resets, then increments, then sets (CSS Lists 3 §4). */
function applyChanges(
  before: CounterSet,
  style: ComputedStyle,
  element: DomElement | undefined,
  depth: number,
  floor: number,
): CounterSet {
  let set = before;
  if (element && LISTS.has(element.name) && isHtml(element)) set = withReset(set, listStart(element), depth);
  for (const reset of style.counterReset) {
    // Notes are numbered through the document, so a reset reaches past its element.
    if (reset.name === 'footnote') set = withUpdate(set, { ...reset, increment: 0 }, depth, floor);
    else set = withReset(set, reset, depth);
  }
  if (style.counterIncrement.length + style.counterSet.length === 0 && !countsImplicitly(style)) return set;
  for (const update of updatesOf(style, element, set)) set = withUpdate(set, update, depth, floor);
  return set;
}

function countsImplicitly(style: ComputedStyle): boolean {
  return style.isListItem || style.float === 'footnote';
}

/** The reset that a list's attributes stand for (HTML §15.3.7). */
function listStart(list: DomElement): CounterChange {
  const ordered = list.name === 'ol';
  const reversed = ordered && list.attributes.has('reversed');
  const start = ordered ? integerAttribute(list, 'start') : undefined;
  if (reversed) return { name: 'list-item', value: start === undefined ? undefined : start + 1, reversed };
  return { name: 'list-item', value: (start ?? 1) - 1, reversed };
}

function updatesOf(style: ComputedStyle, element: DomElement | undefined, set: CounterSet): Iterable<CounterUpdate> {
  const updates = new Map<string, CounterUpdate>();
  const increment = (name: string, step: number): void => {
    updates.set(name, { name, increment: (updates.get(name)?.increment ?? 0) + step, value: undefined });
  };
  const assign = (name: string, value: number): void => {
    updates.set(name, { name, increment: updates.get(name)?.increment ?? 0, value });
  };
  for (const { name, value = 1 } of style.counterIncrement) increment(name, value);
  if (style.float === 'footnote' && !updates.has('footnote')) increment('footnote', 1);
  if (style.isListItem) {
    if (!updates.has('list-item')) increment('list-item', isReversed(set, 'list-item') ? -1 : 1);
    const value = element?.name === 'li' ? integerAttribute(element, 'value') : undefined;
    if (value !== undefined) assign('list-item', value);
  }
  for (const { name, value = 0 } of style.counterSet) assign(name, value);
  return updates.values();
}
