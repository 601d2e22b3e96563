import { type Alias, type Document, isAlias, isCollection, isNode, isPair } from 'yaml';

/** How many values a document holds once its aliases are expanded, found without expanding them. */
export function expandedSize(document: Document, onUnknown: (alias: Alias) => never): number {
  const anchors = new Map<string, number>();
  const sizeOf = (node: unknown): number => {
    if (isAlias(node)) return anchors.get(node.source) ?? onUnknown(node);
    if (isPair(node)) return sizeOf(node.key) + sizeOf(node.value) - 1;
    if (!isNode(node)) return 1;
    // An alias within its own anchor never ends.
    if (node.anchor) anchors.set(node.anchor, Infinity);
    let size = 1;
    if (isCollection(node)) for (const item of node.items) size += sizeOf(item);
    if (node.anchor) anchors.set(node.anchor, size);
    return size;
  };
  return sizeOf(document.contents);
}
