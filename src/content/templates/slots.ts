import type { ElementContent, Parents, Root } from 'hast';
import { toHtml } from 'hast-util-to-html';
import { find, isTag } from '../tree.ts';
import { Safe } from './escape.ts';

const MARK = /^docgen-slot (\w+)$/;

/**
 * Parsed content as a layout's variable. Put out as it is, it leaves a mark for `fillSlots`, so that its nodes keep
 * their files and lines. Filters see its HTML.
 */
export class Slot extends Safe {
  /** Whether a filter or a condition has looked at it. */
  wasRead = false;
  readonly #name: string;
  readonly #nodes: () => readonly ElementContent[];

  constructor(name: string, nodes: () => readonly ElementContent[]) {
    super('');
    this.#name = name;
    this.#nodes = nodes;
  }

  override valueOf(): string {
    this.wasRead = true;
    return toHtml([...this.#nodes()]);
  }

  override output(): string {
    return `<!--docgen-slot ${this.#name}-->`;
  }
}

/** Whether a layout's output has a slot's mark. */
export const usesSlot = (html: string, name: string): boolean => html.includes(`<!--docgen-slot ${name}-->`);

/** Puts nodes in place of the marks. A second use of a slot gets a copy. */
export function fillSlots(tree: Root, slots: Readonly<Record<string, readonly ElementContent[]>>): void {
  gatherInBody(tree);
  const used = new Set<string>();
  const fill = (parent: Parents): void => {
    parent.children = (parent.children as ElementContent[]).flatMap((node) => {
      if (node.type === 'element') fill(node);
      const name = node.type === 'comment' && MARK.exec(node.value)?.[1];
      if (!name || !Object.hasOwn(slots, name)) return [node];
      if (used.has(name)) return structuredClone(slots[name]);
      used.add(name);
      return slots[name];
    });
  };
  fill(tree);
}

/** A comment does not open or reopen `<body>`, as the content that it stands for would. */
function gatherInBody(tree: Root): void {
  const html = tree.children.find((node) => isTag(node, 'html'));
  const body = html && find(html, 'body');
  if (!body) return;
  const before: ElementContent[] = [];
  let passedBody = false;
  const gather = (parent: Parents): void => {
    parent.children = parent.children.filter((node) => {
      if (node === body) passedBody = true;
      if (isTag(node, 'html') || isTag(node, 'head')) gather(node);
      if (node.type !== 'comment' || !MARK.test(node.value)) return true;
      (passedBody ? body.children : before).push(node);
      return false;
    });
  };
  gather(tree);
  body.children.unshift(...before);
}
