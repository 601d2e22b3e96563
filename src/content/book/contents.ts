import type { Element, ElementContent } from 'hast';
import type { Page } from '../front-matter/check.ts';
import { element, hasClass, walk } from '../tree.ts';
import type { Labels } from './labels.ts';
import type { Heading } from './numbering.ts';

const MARKER = /^\s*(\[\[_?toc_?\]\]|\[toc\])\s*$/i;
const DEFAULT_DEPTH = 3;

/** A list of links to the headings. CSS adds the leaders and the page numbers. */
export function contentsOf(headings: readonly Heading[], { toc }: Page, labels: Labels): Element | undefined {
  const depth = typeof toc === 'number' ? toc : DEFAULT_DEPTH;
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
  const title = element('h2', { className: ['toc-title'] }, [labels.contents]);
  return element('nav', { className: ['toc'], role: 'doc-toc' }, [title, top]);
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

/** Puts the contents in place of each `[[toc]]` or `[TOC]` paragraph, and says whether there was one. */
export function placeContents(root: Element, contents: Element | undefined): boolean {
  let found = false;
  walk(root, ({ tagName, children }, parent, index) => {
    if (tagName !== 'p') return tagName !== 'pre';
    const [only, other] = children;
    if (other || only?.type !== 'text' || !MARKER.test(only.value)) return false;
    parent.children[index] = contents ? structuredClone(contents) : { type: 'text', value: '' };
    found = true;
    return false;
  });
  return found;
}
