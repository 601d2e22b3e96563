import type { Element, ElementContent } from 'hast';
import type { Page } from '../front-matter/check.ts';
import { element, hasClass, isTag, walk } from '../tree.ts';
import type { Labels } from './labels.ts';
import type { Heading } from './numbering.ts';

const MARKER = /^\s*(\[\[_?toc_?\]\]|\[toc\])\s*$/i;
const DEFAULT_DEPTH = 3;

/** A list of links to the headings. CSS adds the leaders and the page numbers. */
export function contentsOf(headings: readonly Heading[], { toc }: Page, labels: Labels): Element | undefined {
  const list = listOf(headings, typeof toc === 'number' ? toc : DEFAULT_DEPTH);
  const title = element('h2', { className: ['toc-title'] }, [labels.contents]);
  return list && element('nav', { className: ['toc'], role: 'doc-toc' }, [title, list]);
}

function listOf(headings: readonly Heading[], depth: number): Element | undefined {
  const listed = headings.filter(({ level, node }) => level <= depth && !hasClass(node, 'unlisted'));
  if (listed.length === 0) return undefined;
  const top = element('ol', {});
  const open = [{ level: -1, list: top }];
  for (const heading of listed) {
    const level = Math.max(heading.level, 1);
    while (open.length > 1 && open[open.length - 1].level >= level) open.pop();
    const list = element('ol', {});
    const classes = [`toc-level-${heading.level}`, `toc-${heading.division}`];
    open[open.length - 1].list.children.push(element('li', { className: classes }, [linkTo(heading), list]));
    open.push({ level, list });
  }
  walk(top, ({ tagName, children }) => {
    if (tagName === 'li' && (children[1] as Element).children.length === 0) children.pop();
  });
  return top;
}

function linkTo({ node }: Heading): Element {
  return element('a', { href: `#${node.properties.id}` }, node.children.flatMap(copyOf));
}

/** A heading's content without what must appear only once: notes, links, ids and pictures. */
function copyOf(node: ElementContent): ElementContent[] {
  if (node.type !== 'element' || node.tagName === 'svg') return [structuredClone(node)];
  if (hasClass(node, 'footnote') || node.tagName === 'img') return [];
  if (node.tagName === 'br') return [{ type: 'text', value: ' ' }];
  const children = node.children.flatMap(copyOf);
  return node.tagName === 'a' ? children : [element(node.tagName, { ...node.properties, id: undefined }, children)];
}

/** Whether a node is a `[[toc]]` or `[TOC]` paragraph. */
export function isContentsMarker(node: ElementContent): boolean {
  const [only, other] = isTag(node, 'p') ? node.children : [];
  return !other && only?.type === 'text' && MARKER.test(only.value);
}

/** Puts contents in place of each marker below an element, and says whether there was one. */
export function placeContents(root: Element, contents: Element | undefined): boolean {
  let found = false;
  walk(root, (node, parent, index) => {
    if (!isContentsMarker(node)) return node.tagName !== 'p' && node.tagName !== 'pre';
    parent.children[index] = contents ? structuredClone(contents) : { type: 'text', value: '' };
    found = true;
    return false;
  });
  return found;
}

/**
 * A marker in a chapter lists that chapter's sections, below its title. In a chapter without sections it is left for
 * the whole book's contents, unless the book has those anyway.
 */
export function placeChapterContents(chapter: Element, headings: readonly Heading[], { toc }: Page): void {
  const inside = new Set<Element>();
  walk(chapter, (node) => inside.add(node) && node.tagName !== 'p' && node.tagName !== 'pre');
  const [title, ...sections] = headings.filter(({ node }) => inside.has(node));
  const list = listOf(sections, (title?.level ?? 0) + 1);
  if (!list && !toc) return;
  const marker = chapter.children.findIndex(isContentsMarker);
  const titleIndex = chapter.children.indexOf(title?.node);
  if (marker >= 0 && marker < titleIndex) chapter.children.splice(titleIndex, 0, ...chapter.children.splice(marker, 1));
  placeContents(chapter, list && element('nav', { className: ['toc', 'chapter-toc'] }, [list]));
}
