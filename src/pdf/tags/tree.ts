// Builds the structure tree: the document's elements give its shape, and the pages its content.
import type { DomDocument, DomElement } from '../../dom/node.ts';
import { contents, contentsEntry, list, listItem } from './lists.ts';
import { labelOf } from './names.ts';
import { isIllustration, languageOf, type Roles } from './roles.ts';
import { row, table } from './tables.ts';
import { type Content, isBlockKid, isTag, type Kid, type Tag, type TagType, tag, wrapRuns } from './tag.ts';

/** What the pages showed of a document. */
export interface Shown {
  readonly document: DomDocument;
  readonly roles: Roles;
  /** By element. */
  readonly content: readonly (Content[] | undefined)[];
  /** By element: 1 where it had a box. */
  readonly boxed: Uint8Array;
}

/** Tags that say something even when they hold nothing. */
const KEPT_EMPTY: ReadonlySet<TagType> = new Set(['TR', 'TH', 'TD', 'Figure', 'Formula']);

/** The `Document` tag. */
export function buildTree(shown: Shown): Tag {
  const { root } = shown.document;
  return tag('Document', inParagraphs(kidsOf(root, shown)), root);
}

/** An element's own content, among what its children come to. */
function kidsOf(element: DomElement, shown: Shown): Kid[] {
  const children: Kid[] = [];
  for (const child of element.children) if (child.kind === 'element') appendElement(children, child, shown);
  const content = shown.content[element.index];
  if (!content) return children;
  content.sort((a, b) => a.order - b.order);
  const own = withGeneratedNote(wrapParts(content, element, shown.roles.of(element).type));
  if (own.length === 1 && children.length === 0) return own;
  // A marker may be laid out after the lines that it stands beside.
  const isMarker = (kid: Kid): boolean => isTag(kid, 'Lbl');
  return own.filter(isMarker).concat(
    interleave(
      own.filter((kid) => !isMarker(kid)),
      children,
    ),
  );
}

/** Gives a tag to each run of content that is something other than the element's text. */
function wrapParts(content: readonly Content[], element: DomElement, type: TagType | undefined): Kid[] {
  const partOf = (piece: Content | undefined): string | undefined =>
    piece?.kind === 'sequence' ? piece.part : piece?.kind;
  const kids: Kid[] = [];
  for (let start = 0, end = 0; start < content.length; start = end) {
    const part = partOf(content[start]);
    while (partOf(content[end]) === part) end++;
    const run = content.slice(start, end);
    if (part === 'label') kids.push(tag('Lbl', run));
    else if (part === 'call') kids.push(tag('Reference', run));
    else if (part === 'note') kids.push(tag('Note', run));
    else if (part === 'picture' && !isIllustration(type)) kids.push(tag('Figure', run, element));
    else if (part === 'annotation' && type !== 'Link') kids.push(tag('Link', run));
    else for (const piece of run) kids.push(piece);
  }
  return kids;
}

/** A note that a pseudo-element makes is drawn on one page or more, but read whole, after its call. */
function withGeneratedNote(own: Kid[]): Kid[] {
  const call = own.findIndex((kid) => isTag(kid, 'Reference'));
  const pieces = call < 0 ? [] : own.flatMap((kid) => (isTag(kid, 'Note') ? kid.kids : []));
  if (pieces.length === 0) return own;
  const note = { ...tag('Note', pieces), order: own[call].order };
  return own.filter((kid) => !isTag(kid, 'Note')).toSpliced(call + 1, 0, note);
}

/** Keeps the children in the document's order, wherever floats and positioning took them, and sets `own` among them. */
function interleave(own: readonly Kid[], children: readonly Kid[]): Kid[] {
  const merged: Kid[] = [];
  let next = own.length - 1;
  let earliest = Infinity;
  for (let index = children.length - 1; index >= 0; index--) {
    earliest = Math.min(earliest, children[index].order);
    while (next >= 0 && own[next].order >= earliest) merged.push(own[next--]);
    merged.push(children[index]);
  }
  while (next >= 0) merged.push(own[next--]);
  return merged.reverse();
}

function appendElement(out: Kid[], element: DomElement, shown: Shown): void {
  const { type } = shown.roles.of(element);
  const kids = kidsOf(element, shown);
  if (kids.length === 0 && !(type && KEPT_EMPTY.has(type) && shown.boxed[element.index])) return;
  for (const kid of type ? tagsOf(type, kids, element, shown.document) : kids) out.push(kid);
}

function tagsOf(type: TagType, kids: Kid[], element: DomElement, document: DomDocument): Kid[] {
  switch (type) {
    case 'Art':
    case 'Sect':
    case 'BlockQuote':
      return [tag(type, inParagraphs(kids), element)];
    case 'Div':
      return [division(kids, element)];
    case 'Span':
      return [kids.some(isBlockKid) ? division(kids, element) : tag(type, kids, element)];
    case 'P':
      return [tag(type, element.name === 'pre' && !isTag(kids[0], 'Code') ? [tag('Code', kids)] : kids, element)];
    case 'Link':
      return [tag(kids.some(({ kind }) => kind === 'annotation') ? type : 'Span', kids, element)];
    case 'Note':
      return noteWithCall(kids, element);
    case 'L':
      return [list(kids, element)];
    case 'LI':
      return [listItem(kids, element)];
    case 'TOC':
      return [contents(kids, element)];
    case 'TOCI':
      return [contentsEntry(kids, element)];
    case 'Table':
      return table(kids, element, labelOf(element, document) ?? element.attributes.get('summary'));
    case 'TR':
      return [row(kids, element)];
    default:
      return [tag(type, kids, element)];
  }
}

/** A note's call is its element's too, but stands before it. */
function noteWithCall(kids: readonly Kid[], element: DomElement): Kid[] {
  const call = kids.find((kid) => isTag(kid, 'Reference'));
  const note = tag(
    'Note',
    kids.filter((kid) => kid !== call),
    element,
  );
  return call ? [call, { ...note, order: call.order }] : [note];
}

/** A `div` is a paragraph if it holds only text, and adds nothing if it holds one block. */
function division(kids: readonly Kid[], element: DomElement): Kid {
  const blocks = inParagraphs(kids);
  const [only] = blocks;
  if (blocks.length === 1 && only.kind === 'tag') {
    if (only.type === 'P' && !only.element) return { ...only, element };
    if (!languageOf(element)) return only;
  }
  return tag('Div', blocks, element);
}

/** Text may not stand directly in a grouping tag. A figure or a note may, as a block. */
function inParagraphs(kids: readonly Kid[]): Kid[] {
  return wrapRuns(
    kids,
    (kid) => !isBlockKid(kid),
    (run) =>
      run.length === 1 && isTag(run[0], 'Figure', 'Formula', 'Note') ? { ...run[0], isBlock: true } : tag('P', run),
  );
}
