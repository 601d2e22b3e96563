import type { Root } from 'hast';
import rehypeParse from 'rehype-parse';
import { unified } from 'unified';
import { checkLimit, type Limits } from '../diagnostics/limits.ts';
import type { Origin } from '../dom/node.ts';

const documents = unified().use(rehypeParse);
const fragments = unified().use(rehypeParse, { fragment: true });

/** Parses a whole page, or what could stand in one. */
export function parseHtml(html: string, kind: 'document' | 'fragment', { file }: Origin, limits: Limits): Root {
  checkLimit(limits, 'nestingDepth', longestDescent(html), { file });
  try {
    return (kind === 'document' ? documents : fragments).parse(html);
  } catch (error) {
    if (error instanceof RangeError) checkLimit(limits, 'nestingDepth', Infinity, { file });
    throw error;
  }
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
