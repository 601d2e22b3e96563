import type { Element, Parents } from 'hast';
import { addClass, element, find, hasClass, headingLevel, textIn, walk } from '../tree.ts';
import type { Data } from '../types.ts';
import type { Labels } from './labels.ts';

/** A heading that structures the document. */
export interface Heading {
  readonly node: Element;
  /** From 1 for the highest kind of heading in use; 0 for the title of a part. */
  level: number;
  /** Without its number. */
  readonly text: string;
  readonly division: 'front' | 'main' | 'back';
  readonly isNumbered: boolean;
  number?: string;
}

export interface Numbering {
  readonly headings: readonly Heading[];
  /** What a reference calls the element with each id: "Figure 3", "Section 2.1", a heading's text. */
  readonly names: ReadonlyMap<string, string>;
}

/** A heading within one of these is not a division of the document. */
const ASIDES = new Set(['blockquote', 'aside', 'figure', 'table', 'li', 'nav', 'details', 'svg', 'template']);
const DEFAULT_DEPTH = 3;

/** Numbers headings as deep as the `numbering` key says, and figures, tables and equations. Fills in labels. */
export function numberContent(root: Element, title: Element | undefined, page: Data, labels: Labels): Numbering {
  const headings = headingsBelow(root, 'main', true).filter(({ node }) => node !== title);
  rank(headings);
  numberHeadings(headings, page.numbering === true ? DEFAULT_DEPTH : Number(page.numbering) || 0);
  const hasChapters = Boolean(page.chapters || page.chapterNumbers);
  const names = new Map<string, string>();
  for (const heading of headings) names.set(String(heading.node.properties.id), announce(heading, hasChapters, labels));
  numberExhibits(root, hasChapters ? headings.filter(({ level }) => level === 1) : [], labels, names);
  return { headings, names };
}

function headingsBelow(parent: Parents, division: Heading['division'], isNumbered: boolean): Heading[] {
  return parent.children.flatMap((node) => {
    if (node.type !== 'element' || node.tagName === 'p' || node.tagName === 'pre') return [];
    if (ASIDES.has(node.tagName) || hasClass(node, 'alert')) return [];
    const own = { isNumbered: isNumbered && !hasClass(node, 'unnumbered'), level: headingLevel(node) };
    if (own.level) return [{ ...own, node, division, text: textIn(node) }];
    const inner = (['front', 'back'] as const).find((name) => hasClass(node, `${name}-matter`)) ?? division;
    return headingsBelow(node, inner, own.isNumbered);
  });
}

/** Levels count from the highest heading in use, so that a text may start at `#` or at `##`. */
function rank(headings: readonly Heading[]): void {
  const isPart = ({ node }: Heading): boolean => hasClass(node, 'part-title');
  const top = headings.reduce((least, heading) => (isPart(heading) ? least : Math.min(least, heading.level)), 6);
  for (const heading of headings) {
    heading.level = isPart(heading) ? 0 : heading.level - top + 1;
    if (heading.level > 0) addClass(heading.node, `level-${heading.level}`);
  }
}

/** Front matter has no numbers and back matter has letters. What lies below an unnumbered heading has none either. */
function numberHeadings(headings: readonly Heading[], depth: number): void {
  const counts = { main: [] as number[], back: [] as number[] };
  let unnumberedFrom = Infinity;
  for (const heading of headings) {
    const { level, division, isNumbered } = heading;
    if (level <= unnumberedFrom) unnumberedFrom = isNumbered ? Infinity : level;
    if (level === 0 || level > depth || level >= unnumberedFrom || division === 'front') continue;
    const path = Array.from({ length: level }, (_, index) => counts[division][index] ?? 0);
    path[level - 1]++;
    counts[division] = path;
    const first = division === 'back' ? letterOf(path[0]) : path[0];
    heading.number = [first, ...path.slice(1)].join('.');
  }
}

function letterOf(count: number): string {
  return count > 0 ? letterOf(Math.floor((count - 1) / 26)) + String.fromCharCode(65 + ((count - 1) % 26)) : '';
}

/** Puts a heading's number in it, and gives its name. */
function announce({ node, number, level, text, division }: Heading, hasChapters: boolean, labels: Labels): string {
  if (!number) return text;
  const chapter = division === 'back' ? labels.appendix : labels.chapter;
  const label = hasChapters && level === 1 ? chapter : labels.section;
  node.children.unshift(element('span', { className: ['number'], dataLabel: label }, [number]), {
    type: 'text',
    value: ' ',
  });
  return `${label}\u00a0${number}`;
}

/** Counts run within each numbered chapter, and through all the rest. */
function numberExhibits(root: Element, chapters: readonly Heading[], labels: Labels, names: Map<string, string>): void {
  const prefixes = new Map(chapters.map(({ node, number }) => [node, number ? `${number}.` : '']));
  const counts = new Map<string, number>();
  let prefix = '';
  walk(root, (node) => {
    prefix = prefixes.get(node) ?? prefix;
    if (hasClass(node, 'alert-title') && node.properties.dataLabel)
      node.children = [{ type: 'text', value: labels[node.properties.dataLabel as keyof Labels] ?? '' }];
    const kind = exhibitKind(node);
    if (!kind) return;
    const count = (counts.get(kind + prefix) ?? 0) + 1;
    counts.set(kind + prefix, count);
    const name = `${labels[kind]}\u00a0${prefix}${count}`;
    if (node.properties.id) names.set(String(node.properties.id), name);
    if (kind === 'equation') node.children.push(element('span', { className: ['number'] }, [`(${prefix}${count})`]));
    const caption = find(node, kind === 'table' ? 'caption' : 'figcaption');
    caption?.children.unshift(element('span', { className: ['number'] }, [name]), { type: 'text', value: ' ' });
  });
}

function exhibitKind(node: Element): 'figure' | 'table' | 'equation' | undefined {
  const { tagName, properties } = node;
  if (tagName === 'figure' || tagName === 'table')
    return hasClass(node, 'numbered') || /^(fig|tbl)[:-]/.test(String(properties.id)) ? tagName : undefined;
  return properties.id && hasClass(node, 'math') && hasClass(node, 'display') ? 'equation' : undefined;
}
