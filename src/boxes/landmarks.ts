import { type DomElement, placeOf } from '../dom/node.ts';
import type { ComputedStyle } from '../style/computed-style.ts';
import type { CounterChange } from '../style/values.ts';
import type { Landmarks, PageCounterChange } from './box.ts';
import { type ContentScope, evaluateText, scopeOf } from './content/evaluate.ts';
import { anchorName } from './content/targets.ts';
import { collapseSpaces } from './content/visible-text.ts';
import type { BoxContext, Walk } from './context.ts';

const NO_ANCHORS: readonly string[] = [];

/** The landmarks of an element's own box, or of its `::before` or `::after`. */
export function landmarksOf(
  element: DomElement,
  pseudo: 'before' | 'after' | undefined,
  style: ComputedStyle,
  context: BoxContext,
): Landmarks | undefined {
  const anchors = pseudo ? NO_ANCHORS : anchorsOf(element, context);
  const pageCounter = counterChange(style, 'page');
  if (anchors.length + style.stringSet.length === 0 && style.bookmarkLevel === 'none' && !pageCounter) return undefined;
  const scope = { ...scopeOf(element, pseudo, style, context), quotes: { depth: 0 } };
  const strings = style.stringSet.map(({ name, content }) => ({ name, parts: evaluateText(content, scope, context) }));
  return { anchors, strings, pageCounter, bookmark: bookmarkOf(scope, context) };
}

function anchorsOf(element: DomElement, { document }: BoxContext): readonly string[] {
  if (element.attributes.size === 0) return NO_ANCHORS;
  const id = element.attributes.get('id');
  const name = anchorName(element);
  const own = id && document.ids.get(id) === element ? [id] : NO_ANCHORS;
  return name && !document.ids.has(name) ? [...own, name] : own;
}

/** What a style's counter properties do to a counter that pages keep. */
export function counterChange(style: ComputedStyle, name: string): PageCounterChange | undefined {
  const { counterReset, counterIncrement, counterSet } = style;
  if (counterReset.length + counterIncrement.length + counterSet.length === 0) return undefined;
  const named = (change: CounterChange): boolean => change.name === name;
  const set = counterSet.findLast(named);
  if (set) return { value: set.value ?? 0, increment: 0 };
  const reset = counterReset.findLast(named);
  const increments = counterIncrement.filter(named);
  if (!reset && increments.length === 0) return undefined;
  const increment = increments.reduce((sum, { value = 1 }) => sum + value, 0);
  return { value: reset && (reset.value ?? 0), increment };
}

function bookmarkOf(scope: ContentScope, context: BoxContext): Landmarks['bookmark'] {
  const { bookmarkLevel: level, bookmarkLabel, bookmarkState } = scope.style;
  if (level === 'none') return undefined;
  const parts = evaluateText(bookmarkLabel, scope, context);
  const texts = parts.filter((part) => typeof part === 'string');
  if (texts.length < parts.length) {
    const message = 'A bookmark cannot show a page number, so it is left out. Remove it from bookmark-label.';
    context.reporter.warn('misplaced-content', message, placeOf(scope.element));
  }
  const title = collapseSpaces(texts.join(''));
  return title ? { title, level, open: bookmarkState === 'open' } : undefined;
}

/** A box's own landmarks, after those that earlier elements had no box for. */
export function withPendingLandmarks(own: Landmarks | undefined, { pendingLandmarks }: Walk): Landmarks | undefined {
  if (pendingLandmarks.length === 0) return own;
  const all = pendingLandmarks.splice(0).concat(own ?? []);
  return {
    anchors: all.flatMap(({ anchors }) => anchors),
    strings: all.flatMap(({ strings }) => strings),
    pageCounter: all.findLast(({ pageCounter }) => pageCounter)?.pageCounter,
    bookmark: all.findLast(({ bookmark }) => bookmark)?.bookmark,
  };
}

/** Keeps the anchors and named strings of a hidden element and its descendants for the next box (GCPM 3 §1.1.1). */
export function deferHiddenLandmarks(element: DomElement, walk: Walk): void {
  const landmarks = landmarksOf(element, undefined, walk.styles.of(element), walk);
  if (landmarks) walk.pendingLandmarks.push({ ...landmarks, pageCounter: undefined, bookmark: undefined });
  if (element.namespace === 'svg') return;
  for (const child of element.children) if (child.kind === 'element') deferHiddenLandmarks(child, walk);
}
