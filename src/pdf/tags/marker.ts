// Marked content (ISO 32000-1 §14.6, §14.8.2.2): all that a stream draws is either a tag's or an artifact.
import type { DomElement } from '../../dom/node.ts';
import { type DisplayItem, passageOf } from '../../graphics/display-list.ts';
import { type Matrix, multiply, transformRect } from '../../graphics/geometry.ts';
import type { Part, Passage } from '../../graphics/reading.ts';
import { boundsOf } from '../content/bounds.ts';
import type { ContentStream } from '../content/content-stream.ts';
import type { Ref } from '../file/syntax.ts';
import { isIllustration, type Roles } from './roles.ts';
import type { Content, MarkedStream } from './tag.ts';

const ARTIFACT = '/Artifact BMC\n';
const MARGIN_ARTIFACTS = {
  top: '/Artifact<</Type/Pagination/Subtype/Header>>BDC\n',
  bottom: '/Artifact<</Type/Pagination/Subtype/Footer>>BDC\n',
  side: '/Artifact<</Type/Pagination>>BDC\n',
};

/** Where a document's markers record what they mark. */
export interface Register {
  readonly roles: Roles;
  /** Gives a key in the parent tree. */
  addStream(stream: MarkedStream): number;
  addContent(element: DomElement, content: Content): void;
}

/** The sequence that is open, with the last passage in it. */
interface Open {
  readonly owner: DomElement;
  readonly part: Part;
  order: number;
}

/** Marks the content of one stream. */
export class Marker {
  /** The stream's key in the parent tree. */
  readonly key: number;
  readonly #register: Register;
  readonly #stream: MarkedStream;
  /** From the stream's first coordinates to the sheet's. */
  readonly #toSheet: Matrix;
  #count = 0;
  /** A sequence, or the operator that began an artifact. */
  #open: Open | string | undefined;

  constructor(register: Register, stream: MarkedStream, toSheet: Matrix) {
    this.key = register.addStream(stream);
    this.#register = register;
    this.#stream = stream;
    this.#toSheet = toSheet;
  }

  /** The marker of a form that `content` is about to draw. */
  within(content: ContentStream, form: Ref): Marker {
    const stream = { page: this.#stream.page, form, parents: [] };
    return new Marker(this.#register, stream, multiply(this.#toSheet, content.state.matrix));
  }

  /** Makes sure that the item will be drawn in the right sequence. Text that reads on shares one. */
  mark(content: ContentStream, item: DisplayItem): void {
    const passage = passageOf(item);
    const owner = passage && this.#ownerOf(passage);
    if (!passage || !owner) {
      this.#artifact(content, item.kind === 'group' && item.margin ? MARGIN_ARTIFACTS[item.margin] : ARTIFACT);
      return;
    }
    const { order } = passage;
    const { within } = this.#register.roles.of(owner);
    const part = isIllustration(within) ? 'picture' : passage.part;
    const open = this.#open;
    if (
      typeof open === 'object' &&
      open.owner === owner &&
      open.part === part &&
      open.order + 1 === order &&
      part !== 'picture'
    ) {
      open.order = order;
      return;
    }
    this.close(content);
    const id = this.#count++;
    const bounds =
      passage.part === 'picture'
        ? transformRect(multiply(this.#toSheet, content.state.matrix), boundsOf(item))
        : undefined;
    this.#register.addContent(owner, { kind: 'sequence', part, order, stream: this.#stream, id, bounds });
    content.out.text(`/${part === 'text' ? within : 'Span'}<</MCID ${id}>>BDC\n`);
    this.#open = { owner, part, order };
  }

  /** A sequence must nest with text objects and saved states, so this comes before either begins or ends. */
  close(content: ContentStream): void {
    content.endText();
    if (this.#open) content.out.text('EMC\n');
    this.#open = undefined;
  }

  #artifact(content: ContentStream, operator: string): void {
    if (this.#open === operator) return;
    this.close(content);
    content.out.text(operator);
    this.#open = operator;
  }

  #ownerOf({ element, part }: Passage): DomElement | undefined {
    const { owner, within } = this.#register.roles.of(element);
    return part === 'text' || isIllustration(within) ? owner : owner && element;
  }
}
