import { DocumentError } from '../diagnostics/diagnostic.ts';
import { checkLimit, type Limits } from '../diagnostics/limits.ts';
import { type DomDocument, type DomElement, type DomNode, type Origin, placeOf } from './node.ts';

const NO_ATTRIBUTES: ReadonlyMap<string, string> = new Map();

interface OpenElement extends DomElement {
  readonly children: DomNode[];
}

/** Builds a document from a parser's start tags, text and end tags. */
export class DomBuilder {
  readonly #limits: Limits;
  readonly #elements: DomElement[] = [];
  readonly #ids = new Map<string, DomElement>();
  readonly #open: OpenElement[] = [];
  /** The element that closed last, if nothing has opened since: the next one's previous sibling. */
  #closed: DomElement | undefined;

  constructor(limits: Limits) {
    this.#limits = limits;
  }

  open(
    name: string,
    namespace: DomElement['namespace'],
    attributes: ReadonlyMap<string, string> | undefined,
    origin: Origin,
    start: { readonly line: number; readonly column: number } | undefined,
  ): void {
    const parent = this.#open.at(-1);
    const element: OpenElement = {
      kind: 'element',
      name,
      namespace,
      attributes: attributes ?? NO_ATTRIBUTES,
      parent,
      previous: this.#closed,
      children: [],
      index: this.#elements.length,
      origin,
      line: start?.line ?? 0,
      column: start?.column ?? 0,
    };
    parent?.children.push(element);
    this.#elements.push(element);
    this.#closed = undefined;
    const depth = this.#open.push(element);
    if (depth > this.#limits.nestingDepth) checkLimit(this.#limits, 'nestingDepth', depth, placeOf(element));
    const id = attributes?.get('id');
    if (id && !this.#ids.has(id)) this.#ids.set(id, element);
  }

  /** Text next to text, as round a comment, becomes one node. */
  text(text: string): void {
    const children = this.#open.at(-1)?.children;
    if (!children || text === '') return;
    const last = children.at(-1);
    if (last?.kind === 'text') children[children.length - 1] = { kind: 'text', text: last.text + text };
    else children.push({ kind: 'text', text });
  }

  close(): void {
    this.#closed = this.#open.pop();
  }

  finish(quirks: boolean): DomDocument {
    const root = this.#elements.at(0);
    if (!root) throw new DocumentError('empty-document', 'The document has no root element.');
    return { root, elements: this.#elements, ids: this.#ids, quirks };
  }
}
