import GithubSlugger from 'github-slugger';
import type { Element } from 'hast';
import { decode } from '../files.ts';
import { fileLinkOf } from '../links.ts';
import type { Part } from '../part.ts';
import { headingLevel, placeIn, textIn, walk } from '../tree.ts';
import type { ContentContext } from '../types.ts';

/** A file of a book, with what its ids have become. */
interface Named extends Part {
  readonly ids: ReadonlyMap<string, string>;
  /** Where a link to the file as a whole leads. */
  readonly top: string | undefined;
}

/** Properties that hold ids. */
const ID_LISTS = ['htmlFor', 'headers', 'ariaLabelledBy', 'ariaDescribedBy'];

/** Gives headings GitHub's ids, renames ids that an earlier file has, and makes links between the files internal. */
export function joinParts(parts: readonly Part[], context: ContentContext): void {
  const taken = new Set<string>();
  const named = parts.map((part) => nameElements(part, taken, parts.length > 1));
  const byFile = new Map(named.toReversed().map((part) => [part.origin.file?.normalize('NFC'), part]));
  for (const part of named) {
    const hasRenamed = [...part.ids].some(([written, given]) => written !== given);
    walk(part.root, (node) => {
      if (hasRenamed) followRenames(node, part.ids);
      if (node.tagName === 'a') linkWithin(node, part, byFile, context);
    });
  }
}

function nameElements(part: Part, taken: Set<string>, isInBook: boolean): Named {
  const targets: Element[] = [];
  walk(part.root, (node) => {
    if (idOf(node) || headingLevel(node)) targets.push(node);
  });
  const slugger = new GithubSlugger();
  for (const node of targets) if (idOf(node)) slugger.occurrences[idOf(node)] = 0;
  for (const node of targets)
    if (!idOf(node)) node.properties.id = slugger.slug(textIn(node).trim()) || slugger.slug('section');

  const ids = new Map(targets.map((node) => [idOf(node), idOf(node)]));
  const unused = (id: string): string => {
    let [candidate, count] = [id, 1];
    while (taken.has(candidate) || (count > 1 && ids.has(candidate))) candidate = `${id}-${++count}`;
    taken.add(candidate);
    return candidate;
  };
  for (const id of ids.keys()) ids.set(id, unused(id));
  for (const node of targets) node.properties[node.properties.id ? 'id' : 'name'] = ids.get(idOf(node));

  // A heading is the better target: a chapter's box may start on the page before it.
  const heading = targets.find(headingLevel);
  if (heading || !isInBook) return { ...part, ids, top: heading && idOf(heading) };
  part.root.properties.id = unused('chapter');
  return { ...part, ids, top: idOf(part.root) };
}

function idOf({ tagName, properties: { id, name } }: Element): string {
  return String(id || (tagName === 'a' && name) || '');
}

/** Keeps `#id`, `url(#id)` and lists of ids pointing at this file's elements. */
function followRenames({ properties }: Element, ids: ReadonlyMap<string, string>): void {
  const renamed = (id: unknown): string => ids.get(decode(String(id))) ?? String(id);
  for (const [key, value] of Object.entries(properties)) {
    if (Array.isArray(value) && ID_LISTS.includes(key)) properties[key] = value.map(renamed);
    if (typeof value !== 'string') continue;
    if (/href$/i.test(key) && value.startsWith('#')) properties[key] = `#${renamed(value.slice(1))}`;
    else properties[key] = value.replace(/(?<=url\(["']?#)[^"')]+/g, renamed);
  }
}

function linkWithin(
  anchor: Element,
  { origin }: Named,
  byFile: ReadonlyMap<string | undefined, Named>,
  { loader, reporter }: ContentContext,
): void {
  const href = String(anchor.properties.href ?? '');
  const link = fileLinkOf(href, origin, loader);
  const target = link?.urls.map((url) => byFile.get(loader.describe(url).normalize('NFC'))).find(Boolean);
  if (!link || !target) return;
  const fragment = decode(link.fragment);
  const id = fragment ? (target.ids.get(fragment) ?? target.ids.get(fragment.toLowerCase())) : target.top;
  if (fragment && !id) {
    const message = `The link to ${href} finds no "${fragment}" in ${target.origin.file}, so it leads to that file's start.`;
    reporter.warn('broken-link', `${message} Mend it, or give a heading that id.`, placeIn(origin, anchor));
  }
  anchor.properties.href = `#${id ?? target.top ?? ''}`;
}
