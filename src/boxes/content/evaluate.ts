import { type DomElement, placeOf } from '../../dom/node.ts';
import type { ComputedStyle } from '../../style/computed-style.ts';
import type { Styles } from '../../style/types.ts';
import type { ContentItem, PagePick, TextPart } from '../../style/values.ts';
import type { Box, BoxBase, PageReference } from '../box.ts';
import type { BoxContext } from '../context.ts';
import { type CounterSet, counterValues } from '../counters/counter-set.ts';
import { firstLetterOf } from '../first-letter.ts';
import { generatedStyle, isAvailable } from '../source.ts';
import { quoteMarks } from './quotes.ts';
import { findTarget } from './targets.ts';
import { collapseSpaces, visibleText } from './visible-text.ts';

type ItemOf<Kind> = Extract<ContentItem, { kind: Kind }>;

/** Text, now or once the pages are known. */
export type TextValue = string | PageReference;

/** What one item of a content list comes to. */
export type ContentValue = TextValue | ItemOf<'image' | 'leader'> | { readonly kind: 'running'; readonly box: Box };

/** What a finished page tells its margin boxes. */
export interface PageFacts {
  /** Undefined for a counter that the page does not keep. */
  counter(name: string): number | undefined;
  string(name: string, pick: PagePick): string;
  element(name: string, pick: PagePick): Box | undefined;
}

/** Where a content list stands. */
export interface ContentScope {
  readonly element: DomElement | undefined;
  readonly style: ComputedStyle;
  readonly counters: CounterSet;
  readonly quotes: { depth: number };
  /** Only in a margin box. */
  readonly page?: PageFacts;
  /** Set in a pseudo-element that another quotes. It may quote no further one, which could go round in a circle. */
  readonly quoted?: boolean;
}

/** The values of a content list (CSS Content 3 §2), in order. */
export function evaluateContent(
  items: readonly ContentItem[],
  scope: ContentScope,
  context: BoxContext,
): ContentValue[] {
  return items.flatMap((item) => evaluateItem(item, scope, context));
}

/** The same list without its images and leaders. */
export function evaluateText(items: readonly ContentItem[], scope: ContentScope, context: BoxContext): TextValue[] {
  return evaluateContent(items, scope, context).filter((value) => typeof value === 'string' || 'format' in value);
}

/** The scope of an element's `::before` or `::after`; for any other role, that of the element itself. */
export function scopeOf(
  element: DomElement,
  role: BoxBase['role'],
  style: ComputedStyle,
  context: BoxContext & { readonly quotes?: { depth: number } },
): ContentScope {
  const { counters, quotes = { depth: 0 } } = context;
  const set =
    role === 'before' || role === 'after' ? counters[role].get(element.index) : counters.element[element.index];
  return { element, style, counters: set ?? [], quotes };
}

function evaluateItem(item: ContentItem, scope: ContentScope, context: BoxContext): ContentValue | ContentValue[] {
  switch (item.kind) {
    case 'text':
      return item.text;
    case 'attr':
      return attributeOf(scope.element, item.name) ?? item.fallback;
    case 'quote':
      return quote(item, scope, context);
    case 'counter':
      return counter(item, scope, context);
    case 'target-counter':
      return targetCounter(item, scope, context);
    case 'target-text': {
      const target = findTarget(item.target, scope.element, context);
      return target ? textPart(target.element, item.part, scope, context) : [];
    }
    case 'content':
      return scope.element ? textPart(scope.element, item.part, scope, context) : [];
    case 'string':
      return scope.page?.string(item.name, item.pick) ?? outsideMarginBox(item, scope, context);
    case 'element': {
      if (!scope.page) return outsideMarginBox(item, scope, context);
      const box = scope.page.element(item.name, item.pick);
      return box ? { kind: 'running', box } : [];
    }
    default:
      return item;
  }
}

function attributeOf(element: DomElement | undefined, name: string): string | undefined {
  return element?.attributes.get(element.namespace === 'html' ? name.toLowerCase() : name);
}

function outsideMarginBox(item: ItemOf<'string' | 'element'>, scope: ContentScope, context: BoxContext): [] {
  const message = `${item.kind}(${item.name}) works only in a page's margin boxes. Move it to a rule such as @page { @top-center { … } }.`;
  context.reporter.warn('misplaced-content', message, placeOf(scope.element));
  return [];
}

function quote({ open, shown }: ItemOf<'quote'>, scope: ContentScope, { styles }: BoxContext): string {
  const { element, style, quotes } = scope;
  if (!open && quotes.depth === 0) return '';
  const depth = open ? quotes.depth++ : --quotes.depth;
  // The marks round a quotation belong to the text that quotes it.
  const { language } = element?.name === 'q' && element.parent ? styles.of(element.parent) : style;
  return shown ? quoteMarks(style.quotes, language, depth)[open ? 0 : 1] : '';
}

function counter(item: ItemOf<'counter'>, scope: ContentScope, context: BoxContext): TextValue {
  const ofPage = scope.page?.counter(item.name);
  if (ofPage !== undefined) return context.counterStyles.format(ofPage, item.style);
  return counterAt(item, scope.element, scope.counters, undefined, context);
}

function targetCounter(item: ItemOf<'target-counter'>, scope: ContentScope, context: BoxContext): TextValue {
  const target = findTarget(item.target, scope.element, context);
  if (!target) return '';
  const { element, anchor } = target;
  // Headings and captions often count in their ::before.
  const set = context.counters.before.get(element.index) ?? context.counters.element[element.index];
  return counterAt(item, element, set ?? [], anchor, context);
}

function counterAt(
  { name, separator, style }: ItemOf<'counter' | 'target-counter'>,
  element: DomElement | undefined,
  set: CounterSet,
  target: string | undefined,
  { counterStyles, styles }: BoxContext,
): TextValue {
  const format = (value: number): string => counterStyles.format(value, style);
  if (name === 'page' || name === 'pages') return { counter: name, note: undefined, target, format };
  const values = counterValues(set, name);
  const innermost = values.at(-1) ?? 0;
  if (name === 'footnote' && element && makesNote(element, styles)) {
    return { counter: name, note: { element, number: innermost }, target: undefined, format };
  }
  return separator === undefined || values.length === 0 ? format(innermost) : values.map(format).join(separator);
}

function makesNote(element: DomElement, styles: Styles): boolean {
  const candidates = [styles.of(element), styles.pseudo(element, 'before'), styles.pseudo(element, 'after')];
  return candidates.some((style) => style?.float === 'footnote');
}

/** The text of an element or of one of its pseudo-elements, for `content()` and `target-text()`. */
function textPart(element: DomElement, part: TextPart, from: ContentScope, context: BoxContext): TextValue[] {
  if (part === 'text') return [collapseSpaces(visibleText(element, context))];
  if (part === 'first-letter') return [firstLetterOf(visibleText(element, context))];
  const style = part === 'marker' ? context.styles.pseudo(element, part) : generatedStyle(element, part, context);
  if (!style || from.quoted) return [];
  const items = part === 'marker' ? markerContent(context.styles.of(element), style, context) : style.content;
  const scope = scopeOf(element, part, style, context);
  return typeof items === 'string'
    ? []
    : evaluateText(items, { ...scope, quotes: { depth: 0 }, quoted: true }, context);
}

/** What a list item's marker holds (CSS Lists 3 §3.2). */
export function markerContent(item: ComputedStyle, marker: ComputedStyle, context: BoxContext): readonly ContentItem[] {
  if (!item.isListItem || marker.content === 'none') return [];
  if (marker.content !== 'normal') return marker.content;
  const { listStyleImage: image, listStyleType: type } = item;
  if (image !== 'none' && isAvailable(image, context)) {
    return [
      { kind: 'image', image },
      { kind: 'text', text: ' ' },
    ];
  }
  if (type === 'none') return [];
  if (typeof type === 'object' && 'text' in type) return [{ kind: 'text', text: type.text }];
  const [prefix, suffix] = context.counterStyles.affixes(type);
  return [
    { kind: 'text', text: prefix },
    { kind: 'counter', name: 'list-item', separator: undefined, style: type },
    { kind: 'text', text: suffix },
  ];
}
