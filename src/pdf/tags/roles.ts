// What each element is to assistive technology (HTML-AAM, WAI-ARIA and DPUB-ARIA), as a structure type.
import type { DomDocument, DomElement } from '../../dom/node.ts';
import type { TagType } from './tag.ts';

/** An element's place in the structure. */
export interface Role {
  /** Absent where the element adds nothing, so that its content is its parent's. */
  readonly type: TagType | undefined;
  /** The element whose tag takes its text. Absent where that is decoration. */
  readonly owner: DomElement | undefined;
  /** The type of the nearest tag, its own included. */
  readonly within: TagType;
  /** Whether it lies in a table of contents. */
  readonly inContents: boolean;
}

function byName(groups: Partial<Record<TagType, string>>): ReadonlyMap<string, TagType> {
  return new Map(
    Object.entries(groups).flatMap(([type, names]) => names.split(' ').map((name) => [name, type as TagType])),
  );
}

const ELEMENT_TYPES = byName({
  Art: 'article',
  Sect: 'section nav aside',
  Div: 'div main header footer address figure form fieldset details dialog center hgroup search',
  BlockQuote: 'blockquote',
  Caption: 'caption figcaption legend',
  P: 'p pre summary',
  H1: 'h1',
  H2: 'h2',
  H3: 'h3',
  H4: 'h4',
  H5: 'h5',
  H6: 'h6',
  L: 'ul ol menu dir dl',
  LI: 'li',
  Lbl: 'dt',
  LBody: 'dd',
  Table: 'table',
  THead: 'thead',
  TBody: 'tbody',
  TFoot: 'tfoot',
  TR: 'tr',
  TH: 'th',
  TD: 'td',
  Em: 'em',
  Strong: 'strong',
  Code: 'code kbd samp tt',
  Quote: 'q',
  Formula: 'math',
});

const ARIA_TYPES = byName({
  Art: 'article',
  Sect: 'region navigation complementary doc-toc doc-chapter doc-part doc-appendix',
  Div: 'group figure note',
  BlockQuote: 'blockquote',
  Caption: 'caption',
  P: 'paragraph',
  L: 'list',
  LI: 'listitem',
  Table: 'table grid',
  TBody: 'rowgroup',
  TR: 'row',
  TH: 'columnheader rowheader',
  TD: 'cell gridcell',
  Em: 'emphasis',
  Strong: 'strong',
  Code: 'code',
  Note: 'doc-footnote doc-endnote',
  Figure: 'img image graphics-document graphics-symbol',
  Formula: 'math',
});

const SECTIONS: readonly TagType[] = ['THead', 'TBody', 'TFoot'];

/** The types that mean something only inside certain others. */
const PARENTS: Partial<Record<TagType, readonly TagType[]>> = {
  LI: ['L'],
  Lbl: ['L'],
  LBody: ['L'],
  TOCI: ['TOC'],
  THead: ['Table'],
  TBody: ['Table'],
  TFoot: ['Table'],
  TR: ['Table', ...SECTIONS],
  TH: ['TR'],
  TD: ['TR'],
};

/** The types that hold only certain others, so that a `div` in one merely groups those. */
const RIGID: ReadonlySet<TagType> = new Set(['L', 'TOC', 'Table', ...SECTIONS, 'TR']);

/** Whether a tag stands for all that it holds, which is then read as one. */
export const isIllustration = (type: TagType | undefined): boolean => type === 'Figure' || type === 'Formula';

/** The language that an element states. */
export function languageOf({ attributes }: DomElement): string | undefined {
  return (attributes.get('lang') ?? attributes.get('xml:lang'))?.trim() || undefined;
}

/** The first of an element's ARIA roles that matters here. */
export function ariaRoleOf({ attributes }: DomElement): string | undefined {
  const known = (role: string): boolean => ARIA_TYPES.has(role) || /^(?:heading|none|presentation)$/.test(role);
  const role = attributes.get('role')?.toLowerCase().split(/\s+/).find(known);
  return role === 'presentation' ? 'none' : role;
}

/** Whether the author has marked an element as decoration. */
export function isDecoration(element: DomElement): boolean {
  const { name, attributes } = element;
  if (attributes.get('aria-hidden')?.toLowerCase() === 'true') return true;
  if (name !== 'img' && name !== 'svg') return false;
  const isLabelled = attributes.has('aria-label') || attributes.has('aria-labelledby');
  return !isLabelled && (attributes.get('alt') === '' || ariaRoleOf(element) === 'none');
}

function statedType(element: DomElement): TagType | undefined {
  const { name, attributes } = element;
  if (attributes.size === 0) return ELEMENT_TYPES.get(name);
  const role = ariaRoleOf(element);
  if (role === 'heading') {
    const level = Number.parseInt(attributes.get('aria-level') ?? /^h(\d)$/.exec(name)?.[1] ?? '', 10) || 2;
    return `H${Math.min(Math.max(level, 1), 6)}` as TagType;
  }
  if (name === 'a' && attributes.has('href')) return 'Link';
  if (role) return ARIA_TYPES.get(role);
  return name === 'abbr' && attributes.has('title') ? 'Span' : ELEMENT_TYPES.get(name);
}

function typeWithin(element: DomElement, { within, inContents }: Role): TagType | undefined {
  let type = statedType(element);
  if (inContents && type === 'L') type = 'TOC';
  if (type === 'LI' && within === 'TOC') type = 'TOCI';
  if (type && PARENTS[type]?.includes(within) === false) type = 'Div';
  if (type === 'Div' && RIGID.has(within)) return undefined;
  return type ?? (languageOf(element) && !RIGID.has(within) ? 'Span' : undefined);
}

/** The roles of one document's elements, each worked out when it is first asked for. */
export class Roles {
  readonly #roles: (Role | undefined)[];
  readonly #notes = new Set<DomElement>();

  constructor({ elements }: DomDocument) {
    this.#roles = new Array(elements.length);
  }

  /** Says that CSS made an element a footnote. */
  addNote(element: DomElement): void {
    this.#notes.add(element);
  }

  of(element: DomElement): Role {
    this.#roles[element.index] ??= this.#resolve(element);
    return this.#roles[element.index] as Role;
  }

  #resolve(element: DomElement): Role {
    if (!element.parent) return { type: 'Document', owner: element, within: 'Document', inContents: false };
    const outer = this.of(element.parent);
    if (!outer.owner || isIllustration(outer.within)) return { ...outer, type: undefined };
    const type = this.#notes.has(element) ? 'Note' : typeWithin(element, outer);
    const hasAttributes = element.attributes.size > 0;
    // A hidden cell keeps its place, so that the others keep their columns.
    if (hasAttributes && isDecoration(element))
      return { ...outer, type: type === 'TH' || type === 'TD' ? 'TD' : undefined, owner: undefined };
    const inContents = outer.inContents || (hasAttributes && ariaRoleOf(element) === 'doc-toc');
    return { type, owner: type ? element : outer.owner, within: type ?? outer.within, inContents };
  }
}
