import type { Element, Parent, Properties, Root } from 'hast';
import { find, html, svg } from 'property-information';
import type { Limits } from '../diagnostics/limits.ts';
import { DomBuilder } from './builder.ts';
import type { DomDocument, DomElement, Origin } from './node.ts';

declare module 'hast' {
  interface ElementData {
    /** The file of this element and of those below it, where that is not the parent's. */
    origin?: Origin;
  }
  interface RootData {
    quirksMode?: boolean;
  }
}

type Namespace = DomElement['namespace'];

/** Turns a whole document's hast tree, whose root is `<html>`, into the tree that selectors walk. */
export function fromHast(tree: Root, origin: Origin, limits: Limits): DomDocument {
  const builder = new DomBuilder(limits);
  const visit = (parent: Parent, inherited: Namespace, parentOrigin: Origin): void => {
    for (const node of parent.children) {
      if (node.type === 'text') builder.text(node.value);
      if (node.type !== 'element') continue;
      const namespace = node.tagName === 'svg' ? 'svg' : node.tagName === 'math' ? 'mathml' : inherited;
      const own = node.data?.origin ?? parentOrigin;
      const start = node.position?.start;
      builder.open(node.tagName, namespace, attributesOf(node.properties, namespace), own, start);
      visit(node, holdsHtml(node) ? 'html' : namespace, own);
      builder.close();
    }
  };
  visit(tree, 'html', origin);
  return builder.finish(tree.data?.quirksMode === true);
}

function holdsHtml({ tagName }: Element): boolean {
  return tagName === 'foreignObject' || tagName === 'desc' || tagName === 'annotation-xml';
}

function attributesOf(properties: Properties, namespace: Namespace): Map<string, string> | undefined {
  let attributes: Map<string, string> | undefined;
  for (const key in properties) {
    const value = properties[key];
    if (value === undefined || value === null || value === false) continue;
    const info = find(namespace === 'svg' ? svg : html, key);
    const text = Array.isArray(value) ? value.join(info.commaSeparated ? ', ' : ' ') : String(value);
    attributes ??= new Map();
    attributes.set(info.attribute, value === true ? '' : text);
  }
  return attributes;
}
