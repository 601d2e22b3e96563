import type { Root } from 'hast';
import rehypeParse from 'rehype-parse';
import { unified } from 'unified';
import { checkLimit, type Limits } from '../diagnostics/limits.ts';
import type { Origin } from '../dom/node.ts';
import { walk } from './tree.ts';

const documents = unified().use(rehypeParse);
const fragments = unified().use(rehypeParse, { fragment: true });

const RELATIVE_SIZE = /\ssize\s*=\s*["']?\s*\+/i;

/** Parses a whole page, or what could stand in one. */
export function parseHtml(html: string, kind: 'document' | 'fragment', { file }: Origin, limits: Limits): Root {
  checkLimit(limits, 'nestingDepth', longestDescent(html), { file });
  try {
    const tree = (kind === 'document' ? documents : fragments).parse(html);
    if (RELATIVE_SIZE.test(html)) restorePlusSigns(tree, html);
    return tree;
  } catch (error) {
    if (error instanceof RangeError) checkLimit(limits, 'nestingDepth', Infinity, { file });
    throw error;
  }
}

/** hast reads `<font size="+2">` as the number 2, which is another size. */
function restorePlusSigns(tree: Root, html: string): void {
  walk(tree, ({ tagName, properties, position }) => {
    const start = position?.start.offset;
    if (!tagName.endsWith('font') || start === undefined || typeof properties.size !== 'number') return;
    if (RELATIVE_SIZE.test(html.slice(start, html.indexOf('>', start)))) properties.size = `+${properties.size}`;
  });
}

/** The most containers that open with no end tag between them. The parser's time grows with the square of that. */
function longestDescent(html: string): number {
  let longest = 0;
  let depth = 0;
  for (const [tag] of html.matchAll(/<(?:\/[a-z]|(?:div|section|blockquote|span|[ou]l)[\s>])/gi)) {
    depth = tag[1] === '/' ? 0 : depth + 1;
    longest = Math.max(longest, depth);
  }
  return longest;
}
