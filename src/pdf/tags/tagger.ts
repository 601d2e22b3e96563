import type { DomDocument, DomElement } from '../../dom/node.ts';
import type { PaintedPage } from '../../graphics/display-list.ts';
import { IDENTITY } from '../../graphics/geometry.ts';
import type { PdfFile } from '../file/pdf-file.ts';
import { dictionary, type Entries, type Ref, textString } from '../file/syntax.ts';
import type { PlacedLink } from '../navigation/links.ts';
import { Marker, type Register } from './marker.ts';
import { nameOf } from './names.ts';
import { Roles } from './roles.ts';
import type { Content, MarkedStream, Tag } from './tag.ts';
import { buildTree, type Shown } from './tree.ts';
import { type ParentTree, writeTree } from './write-tree.ts';

/** After all of a link's text. */
const LAST = Number.MAX_SAFE_INTEGER;

/** Tags one document: it notes what the pages draw for each element, and then writes the structure tree. */
export class Tagger implements Register, Shown {
  readonly document: DomDocument;
  readonly roles: Roles;
  readonly content: (Content[] | undefined)[];
  readonly boxed: Uint8Array;
  readonly #parents: ParentTree = [];

  constructor(document: DomDocument) {
    this.document = document;
    this.roles = new Roles(document);
    this.content = new Array(document.elements.length);
    this.boxed = new Uint8Array(document.elements.length);
  }

  /** The marker of a page's own stream. */
  startPage(page: Ref, { elements }: PaintedPage): Marker {
    for (const { index } of elements?.boxed ?? []) this.boxed[index] = 1;
    for (const note of elements?.notes ?? []) this.roles.addNote(note);
    return new Marker(this, { page, form: undefined, parents: [] }, IDENTITY);
  }

  addStream({ parents }: MarkedStream): number {
    return this.#parents.push(parents) - 1;
  }

  addContent({ index }: DomElement, content: Content): void {
    const known = this.content[index];
    if (known) known.push(content);
    else this.content[index] = [content];
  }

  /** Tags a link's annotation, and gives the entries that it needs for that. One in a margin is tagged too. */
  addLink({ target, source, picture }: PlacedLink, page: Ref, ref: Ref): Entries {
    const key = this.#parents.push(undefined) - 1;
    this.addContent(source ?? picture ?? this.document.root, { kind: 'annotation', order: LAST, page, ref, key });
    const description = (source && nameOf(source, this.document)) ?? (target.kind === 'url' ? target.url : target.id);
    return { StructParent: key, Contents: textString(description) };
  }

  /** Writes the structure. Gives it, and its entries in the catalog. */
  finish(file: PdfFile): { readonly tree: Tag; readonly entries: Entries } {
    const tree = buildTree(this);
    const StructTreeRoot = writeTree(file, tree, this.document, this.#parents);
    return { tree, entries: { MarkInfo: dictionary({ Marked: 'true' }), StructTreeRoot } };
  }
}
