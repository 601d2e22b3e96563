// The document outline (ISO 32000-1 §12.3.3).
import type { PdfFile } from '../file/pdf-file.ts';
import { dictionary, type Entries, type Ref, textString } from '../file/syntax.ts';
import type { OutlineEntry } from '../types.ts';

/** A bookmark with the place that it leads to. */
export interface PlacedBookmark extends OutlineEntry {
  readonly open: boolean;
  readonly destination: string;
}

interface Parent {
  readonly ref: Ref;
  readonly children: Item[];
}

interface Item extends Parent {
  readonly bookmark: PlacedBookmark;
}

/** The descendants that show when an item is open. */
function countVisible({ children }: Parent): number {
  return children.reduce((count, child) => count + 1 + (child.bookmark.open ? countVisible(child) : 0), 0);
}

function childEntries(parent: Parent, open: boolean): Entries {
  const { children } = parent;
  if (children.length === 0) return {};
  return { First: children[0].ref, Last: children.at(-1)?.ref, Count: countVisible(parent) * (open ? 1 : -1) };
}

function writeChildren(file: PdfFile, { ref, children }: Parent): void {
  for (const [index, item] of children.entries()) {
    const { title, destination, open } = item.bookmark;
    const links = { Parent: ref, Prev: children[index - 1]?.ref, Next: children[index + 1]?.ref };
    file.add(
      dictionary({ Title: textString(title), Dest: destination, ...links, ...childEntries(item, open) }),
      item.ref,
    );
    writeChildren(file, item);
  }
}

/** Each bookmark goes under the last one of a lower level. */
export function writeOutline(file: PdfFile, bookmarks: readonly PlacedBookmark[]): Ref | undefined {
  if (bookmarks.length === 0) return undefined;
  const root: Parent = { ref: file.reserve(), children: [] };
  const ancestors: Item[] = [];
  for (const bookmark of bookmarks) {
    ancestors.length = ancestors.findLastIndex((item) => item.bookmark.level < bookmark.level) + 1;
    const item = { ref: file.reserve(), children: [], bookmark };
    (ancestors.at(-1) ?? root).children.push(item);
    ancestors.push(item);
  }
  writeChildren(file, root);
  return file.add(dictionary({ Type: '/Outlines', ...childEntries(root, true) }), root.ref);
}
