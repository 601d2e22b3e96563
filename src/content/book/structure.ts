import type { Element } from 'hast';
import { markOrigin, type Part } from '../part.ts';
import type { CheckedSource } from '../settings.ts';
import { addClass, element, headingLevel, isBlank, isTag, textIn, walk } from '../tree.ts';
import type { ContentContext } from '../types.ts';
import { contentsOf, isContentsMarker, placeChapterContents } from './contents.ts';
import { joinParts } from './join.ts';
import { type Labels, labelsOf } from './labels.ts';
import { numberContent } from './numbering.ts';
import { markReferences, writeReferences } from './references.ts';

/** A document's content with its chapters, ids, numbers and references. */
export interface Structure {
  readonly root: Element;
  /** The title as an `h1`: the one that the text opens with, or else a new one, which is not in `root`. */
  readonly heading: Element | undefined;
  /** The given title, or else the first heading's text. */
  readonly title: string | undefined;
  /** Absent where there are no headings. */
  readonly contents: Element | undefined;
  readonly labels: Labels;
}

const tidy = (text: string): string => text.replace(/\s+/g, ' ').trim();
/** The text's quotes have been curled, and the title's have not. */
const letters = (text: string): string => text.toLowerCase().replace(/[\s\p{P}`]/gu, '');

/** Joins a document's own content and its chapters into one. */
export async function structure(own: Part, source: CheckedSource, context: ContentContext): Promise<Structure> {
  const { page } = source;
  const { root } = own;
  const labels = labelsOf(page);
  const opening = openingTitle(root, page.title);
  const book = page.chapters && (await (await import('./chapters.ts')).readChapters(source, context));
  const parts = [own, ...(book?.parts ?? [])];
  const references = markReferences(parts);
  joinParts(parts, context);
  markOrigin(root.children, own.origin);
  root.children.push(...(book?.divisions ?? []));

  const { headings, names } = numberContent(root, opening, page, labels);
  writeReferences(references, names, context.reporter);
  for (const chapter of book?.parts ?? []) placeChapterContents(chapter.root, headings, page);
  const heading = opening ?? (page.title ? element('h1', { className: ['unlisted'] }, [page.title]) : undefined);
  if (heading) addClass(heading, 'title');
  const first = opening ? textIn(opening) : headings.find(({ node }) => node.tagName === 'h1')?.text;
  const title = page.title ?? (first && tidy(first));
  return { root, heading, title, contents: contentsOf(headings, page, labels), labels };
}

/** The `h1` that the text opens with, if it repeats the title or, where none is given, is the only one. */
function openingTitle(root: Element, title: string | undefined): Element | undefined {
  const first = root.children.find(
    (node) => !(isBlank(node) || isContentsMarker(node) || isTag(node, 'style') || isTag(node, 'link')),
  );
  if (!isTag(first, 'h1')) return undefined;
  if (title !== undefined) return letters(textIn(first)) === letters(title) ? first : undefined;
  let count = 0;
  walk(root, (node) => {
    if (headingLevel(node) === 1) count++;
  });
  return count === 1 ? first : undefined;
}
