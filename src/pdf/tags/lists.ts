// Lists and tables of contents, in the shapes that ISO 32000-1 §14.8.4.2 and §14.8.4.3.3 allow.
import type { DomElement } from '../../dom/node.ts';
import { isTag, type Kid, type Tag, tag, wrapRuns } from './tag.ts';

const NUMBERINGS: ReadonlyMap<string | undefined, string> = new Map([
  ['a', '/LowerAlpha'],
  ['A', '/UpperAlpha'],
  ['i', '/LowerRoman'],
  ['I', '/UpperRoman'],
]);

function numberingOf({ name, attributes }: DomElement, items: readonly Kid[]): string {
  const isMarked = name !== 'dl' && items.some((item) => isTag(item, 'LI') && isTag(item.kids[0], 'Lbl'));
  if (!isMarked) return '/None';
  return name === 'ol' ? (NUMBERINGS.get(attributes.get('type')) ?? '/Decimal') : '/Disc';
}

/** An item of a list: its labels, and a body round all else. */
export function listItem(kids: readonly Kid[], element?: DomElement): Tag {
  const isLoose = (kid: Kid): boolean => !isTag(kid, 'Lbl', 'LBody');
  const parts = wrapRuns(kids, isLoose, (run) => tag('LBody', run));
  return tag('LI', parts, element);
}

/** A list. Terms with their descriptions, and whatever else stands outside an item, are made into items. */
export function list(kids: readonly Kid[], element: DomElement): Tag {
  const items: Kid[] = [];
  let loose: Kid[] = [];
  const endItem = (): void => {
    if (loose.length > 0) items.push(listItem(loose));
    loose = [];
  };
  for (const kid of kids) {
    const isWhole = isTag(kid, 'LI', 'L');
    if (isWhole || (isTag(kid, 'Lbl') && !isTag(loose.at(-1), 'Lbl'))) endItem();
    (isWhole ? items : loose).push(kid);
  }
  endItem();
  return tag('L', items, element, { O: '/List', ListNumbering: numberingOf(element, items) });
}

/** An entry of a table of contents: its label, the reference that it makes, and the entries below it. */
export function contentsEntry(kids: readonly Kid[], element?: DomElement): Tag {
  const isLoose = (kid: Kid): boolean => !isTag(kid, 'Lbl', 'P', 'TOC');
  const parts = wrapRuns(kids, isLoose, (run) => tag('Reference', run));
  return tag('TOCI', parts, element);
}

/** A table of contents. */
export function contents(kids: readonly Kid[], element: DomElement): Tag {
  const entries = wrapRuns(kids, (kid) => !isTag(kid, 'TOCI', 'TOC'), contentsEntry);
  return tag('TOC', entries, element);
}
