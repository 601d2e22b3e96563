// The structure tree (ISO 32000-1 §14.7, §14.8.4).
import type { DomElement } from '../../dom/node.ts';
import type { Rect } from '../../graphics/geometry.ts';
import type { Part } from '../../graphics/reading.ts';
import type { Entries, Ref } from '../file/syntax.ts';

const INLINE_TYPES = [
  'Span',
  'Em',
  'Strong',
  'Code',
  'Quote',
  'Link',
  'Reference',
  'Lbl',
  'Note',
  'Figure',
  'Formula',
] as const;

/** The standard structure types in use, and `Em` and `Strong`, which are mapped to `Span`. */
export type TagType =
  | (typeof INLINE_TYPES)[number]
  | ('Document' | 'Art' | 'Sect' | 'Div' | 'BlockQuote' | 'Caption' | 'TOC' | 'TOCI')
  | ('P' | 'H1' | 'H2' | 'H3' | 'H4' | 'H5' | 'H6' | 'L' | 'LI' | 'LBody')
  | ('Table' | 'THead' | 'TBody' | 'TFoot' | 'TR' | 'TH' | 'TD');

const INLINE: ReadonlySet<TagType> = new Set(INLINE_TYPES);

/** A content stream with marked content. */
export interface MarkedStream {
  readonly page: Ref;
  /** Absent for the page's own stream. */
  readonly form: Ref | undefined;
  /** Its entry in the parent tree: the tag of each sequence, by identifier. */
  readonly parents: Ref[];
}

/** A marked-content sequence. */
export interface Sequence {
  readonly kind: 'sequence';
  readonly part: Part;
  readonly order: number;
  readonly stream: MarkedStream;
  readonly id: number;
  /** On the sheet; only a picture has them. */
  readonly bounds: Rect | undefined;
}

/** A link annotation. */
export interface Annotation {
  readonly kind: 'annotation';
  readonly order: number;
  readonly page: Ref;
  readonly ref: Ref;
  /** Its key in the parent tree. */
  readonly key: number;
}

/** A structure element. */
export interface Tag {
  readonly kind: 'tag';
  readonly type: TagType;
  /** Absent where the tag only completes the structure. */
  readonly element: DomElement | undefined;
  readonly kids: readonly Kid[];
  /** That of its earliest content. */
  readonly order: number;
  /** Whether it cannot stand in a line. */
  readonly isBlock: boolean;
  /** Its standard attributes (§14.8.5), with their owner. */
  readonly attributes: Entries | undefined;
}

/** What a page holds for a tag. */
export type Content = Sequence | Annotation;

/** What a tag holds. */
export type Kid = Tag | Content;

/** A tag round some kids. */
export function tag(type: TagType, kids: readonly Kid[], element?: DomElement, attributes?: Entries): Tag {
  let order = Infinity;
  for (const kid of kids) order = Math.min(order, kid.order);
  const isBlock = !INLINE.has(type) || (type !== 'Note' && kids.some(isBlockKid));
  return { kind: 'tag', type, element, kids, order, isBlock, attributes };
}

/** Whether the kid cannot stand in a line. */
export function isBlockKid(kid: Kid): boolean {
  return kid.kind === 'tag' && kid.isBlock;
}

/** Whether the kid is a tag of one of these types. */
export function isTag<T extends TagType>(kid: Kid | undefined, ...types: T[]): kid is Tag & { readonly type: T } {
  return kid?.kind === 'tag' && types.includes(kid.type as T);
}

/** The kids, with what `wrap` makes of each run of those that are loose. */
export function wrapRuns(kids: readonly Kid[], isLoose: (kid: Kid) => boolean, wrap: (run: Kid[]) => Kid): Kid[] {
  const result: Kid[] = [];
  for (let start = 0, end = 0; start < kids.length; start = end) {
    while (end < kids.length && isLoose(kids[end])) end++;
    result.push(end > start ? wrap(kids.slice(start, end)) : kids[end++]);
  }
  return result;
}
