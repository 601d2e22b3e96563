import type { Element } from 'hast';
import { DocumentError, type Place } from '../../diagnostics/diagnostic.ts';
import { fileLinkOf } from '../links.ts';
import { readPart } from '../part.ts';
import { readAlone } from '../source.ts';
import { headingLevel, placeIn, textIn } from '../tree.ts';
import type { ContentContext } from '../types.ts';
import type { Division, Entry } from './chapters.ts';

/**
 * The entries of an mdBook or GitBook `SUMMARY.md`. Links before its lists are front matter and those after them
 * back matter; headings, the summary's own title aside, open parts.
 */
export async function readSummary(
  url: string,
  main: Division,
  place: Place,
  context: ContentContext,
): Promise<Entry[]> {
  const source = await readAlone({ url }, context, place);
  const { root, origin } = await readPart({ ...source, page: {} }, context);
  const blocks = root.children.filter((node) => node.type === 'element');
  const isList = (node: Element): boolean => node.tagName === 'ul' || node.tagName === 'ol';
  const [firstList, lastList] = [blocks.findIndex(isList), blocks.findLastIndex(isList)];

  const linksIn = (node: Element, depth: number, division: Division): Entry[] => {
    if (node.tagName !== 'a')
      return node.children.flatMap((child) =>
        child.type === 'element' ? linksIn(child, depth + Number(isList(node)), division) : [],
      );
    // mdBook's draft chapters have an empty link, and GitBook lists web pages too.
    const [chapter] = fileLinkOf(String(node.properties.href), origin, context.loader)?.urls ?? [];
    if (!chapter) return [];
    return [{ url: chapter, title: textIn(node), depth: Math.max(depth, 1), division, place: placeIn(origin, node) }];
  };
  const entries = blocks.flatMap((block, index): Entry[] => {
    if (headingLevel(block)) return index === 0 ? [] : [{ title: textIn(block), division: main, place }];
    return linksIn(block, 0, index < firstList ? 'front' : lastList >= 0 && index > lastList ? 'back' : main);
  });
  if (entries.some((entry) => entry.url)) return entries;
  const message = 'The summary lists no chapters. Write each as "- [Title](file.md)".';
  throw new DocumentError('missing-chapter', message, { file: origin.file });
}
