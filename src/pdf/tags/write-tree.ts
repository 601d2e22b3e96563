// Writes the structure tree (ISO 32000-1 §14.7.2 to §14.7.4).
import type { DomDocument, DomElement } from '../../dom/node.ts';
import { union } from '../../graphics/geometry.ts';
import { corners } from '../content/bounds.ts';
import { roundTo } from '../file/byte-writer.ts';
import type { PdfFile } from '../file/pdf-file.ts';
import { array, dictionary, type Entries, nameTree, optionalText, type Ref, type Value } from '../file/syntax.ts';
import { labelOf, nameOf } from './names.ts';
import { isIllustration, languageOf } from './roles.ts';
import { headerId } from './tables.ts';
import type { Kid, Sequence, Tag } from './tag.ts';

/** By key: the tags of a stream's sequences, or the tag of an annotation. */
export type ParentTree = (Ref[] | Ref | undefined)[];

class TreeWriter {
  /** The tags that have an identifier. */
  readonly ids = new Map<string, Ref>();
  readonly #file: PdfFile;
  readonly #document: DomDocument;
  readonly #parents: ParentTree;

  constructor(file: PdfFile, document: DomDocument, parents: ParentTree) {
    this.#file = file;
    this.#document = document;
    this.#parents = parents;
  }

  /** A long document has very many tags, so the entries that all have are written without `dictionary`. */
  write(tag: Tag, parent: Ref): Ref {
    const ref = this.#file.reserve();
    const page = tag.kids.find((kid) => kid.kind === 'sequence')?.stream.page;
    const kids = tag.kids.map((kid) => this.#kid(kid, ref, page));
    const rare = this.#rareEntries(tag, ref);
    const common = `/S/${tag.type}/P ${parent}${page ? `/Pg ${page}` : ''}/K[${kids.join(' ')}]`;
    return this.#file.add(rare ? `<<${common}${dictionary(rare).slice(2)}` : `<<${common}>>`, ref);
  }

  #kid(kid: Kid, parent: Ref, usualPage: Ref | undefined): Value {
    if (kid.kind === 'tag') return this.write(kid, parent);
    if (kid.kind === 'annotation') {
      this.#parents[kid.key] = parent;
      return dictionary({ Type: '/OBJR', Pg: kid.page, Obj: kid.ref });
    }
    const { page, form, parents } = kid.stream;
    parents[kid.id] = parent;
    return page === usualPage && !form ? kid.id : dictionary({ Type: '/MCR', Pg: page, Stm: form, MCID: kid.id });
  }

  #rareEntries(tag: Tag, ref: Ref): Entries | undefined {
    const { type, element } = tag;
    const attributes = tag.attributes ?? layoutAttributes(tag);
    const id = this.#identifier(tag);
    if (id) this.ids.set(id, ref);
    const isDescribed = element?.parent && (element.attributes.size > 0 || isIllustration(type));
    if (!attributes && !id && !isDescribed) return undefined;
    return {
      A: attributes && this.#file.share(dictionary(attributes)),
      ID: optionalText(id),
      ...(isDescribed && this.#description(tag, element)),
    };
  }

  #identifier({ type, element }: Tag): string | undefined {
    if (type === 'Note') return `note-${this.ids.size + 1}`;
    return type === 'TH' && element?.attributes.has('id') ? headerId(element) : undefined;
  }

  #description({ type }: Tag, element: DomElement): Entries {
    return {
      Lang: optionalText(languageOf(element)),
      Alt: isIllustration(type) ? optionalText(nameOf(element, this.#document)) : undefined,
      E: element.name === 'abbr' ? optionalText(element.attributes.get('title')) : undefined,
      T: type === 'Sect' || type === 'Art' ? optionalText(labelOf(element, this.#document)) : undefined,
    };
  }
}

/** §14.8.5.4: whether a figure or note is a block, and where a picture is if it lies on one page. */
function layoutAttributes({ type, kids, isBlock }: Tag): Entries | undefined {
  if (!isIllustration(type) && type !== 'Note') return undefined;
  const sequences = kids.filter((kid): kid is Sequence => kid.kind === 'sequence');
  const bounds = sequences.flatMap(({ bounds, stream }) => (stream.page === sequences[0].stream.page && bounds) || []);
  const isBounded = bounds.length > 0 && bounds.length === sequences.length;
  const BBox = isBounded ? array(corners(bounds.reduce(union)).map((value) => roundTo(value, 2))) : undefined;
  return isBlock || BBox ? { O: '/Layout', Placement: isBlock ? '/Block' : undefined, BBox } : undefined;
}

/** Writes every tag, and gives the structure tree's root. */
export function writeTree(file: PdfFile, tree: Tag, document: DomDocument, parents: ParentTree): Ref {
  const root = file.reserve();
  const writer = new TreeWriter(file, document, parents);
  const K = writer.write(tree, root);
  const numbers = parents.flatMap((entry = [], key) => [
    key,
    typeof entry === 'string' ? entry : file.add(array(entry)),
  ]);
  const entries = {
    Type: '/StructTreeRoot',
    K,
    ParentTree: file.add(dictionary({ Nums: array(numbers) })),
    ParentTreeNextKey: parents.length,
    IDTree: writer.ids.size > 0 ? file.add(nameTree(writer.ids)) : undefined,
    RoleMap: dictionary({ Em: '/Span', Strong: '/Span' }),
  };
  return file.add(dictionary(entries), root);
}
