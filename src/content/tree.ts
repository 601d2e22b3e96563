import type { Element, ElementContent, Nodes, Parents, Properties } from 'hast';
import type { Place } from '../diagnostics/diagnostic.ts';
import type { Origin } from '../dom/node.ts';

/** Makes an element; strings become text. */
export function element(
  tagName: string,
  properties: Properties,
  children: readonly (ElementContent | string)[] = [],
): Element {
  const nodes = children.map((child) => (typeof child === 'string' ? { type: 'text' as const, value: child } : child));
  return { type: 'element', tagName, properties, children: nodes };
}

/** Calls `visit` for each element below a node, parents first. It returns false to pass over an element's children. */
export function walk(parent: Parents, visit: (node: Element, parent: Parents, index: number) => unknown): void {
  for (let index = 0; index < parent.children.length; index++) {
    const node = parent.children[index];
    if (node.type === 'element' && visit(node, parent, index) !== false) walk(node, visit);
  }
}

/** The first element of a name below a node. */
export function find(parent: Parents, tagName: string): Element | undefined {
  for (const node of parent.children) {
    const found = node.type === 'element' && (node.tagName === tagName ? node : find(node, tagName));
    if (found) return found;
  }
  return undefined;
}

/** Whether a node is an element of this name. */
export function isTag(node: Nodes | undefined, tagName: string): node is Element {
  return node?.type === 'element' && node.tagName === tagName;
}

/** An element's class names. */
export function classesOf({ properties: { className } }: Element): string[] {
  return Array.isArray(className) ? className.map(String) : [];
}

/** Whether an element has a class. */
export function hasClass(node: Element, name: string): boolean {
  const { className } = node.properties;
  return Array.isArray(className) && className.includes(name);
}

/** Adds the classes that an element lacks. */
export function addClass(node: Element, ...names: string[]): void {
  node.properties.className = [...new Set([...classesOf(node), ...names])];
}

/** The text of a node as it reads in the line: without footnotes, and with a formula's source. */
export function textIn(node: Nodes): string {
  if (node.type === 'text') return node.value;
  if (node.type === 'element' && hasClass(node, 'footnote')) return '';
  if (isTag(node, 'svg')) return String(node.properties.ariaLabel ?? '');
  return 'children' in node ? node.children.map(textIn).join('') : '';
}

/** Whether a node shows nothing: white space or a comment. */
export function isBlank(node: Nodes): boolean {
  return node.type === 'comment' || (node.type === 'text' && node.value.trim() === '');
}

/** From 1 to 6 for a heading, and 0 for any other element. */
export function headingLevel({ tagName }: Element): number {
  return /^h[1-6]$/.test(tagName) ? Number(tagName[1]) : 0;
}

/** Says which file an element and those below it came from. */
export function setOrigin(node: Element, origin: Origin): void {
  Object.assign(node, { data: { origin } });
}

/** Where an element stands in its file. */
export function placeIn({ file }: Origin, { position }: Element): Place {
  return position ? { file, line: position.start.line, column: position.start.column } : { file };
}
