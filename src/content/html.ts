import type { Root } from 'hast';
import rehypeParse from 'rehype-parse';
import { unified } from 'unified';
import { checkLimit, type Limits } from '../diagnostics/limits.ts';
import type { Origin } from '../dom/node.ts';
import { countLines } from './text.ts';
import { walk } from './tree.ts';

const documents = unified().use(rehypeParse);
const fragments = unified().use(rehypeParse, { fragment: true });

const RELATIVE_SIZE = /\ssize\s*=\s*["']?\s*\+/i;

/** Parses a whole page, or what could stand in one. `lineInFile` gives the author's line for one of the HTML. */
export function parseHtml(
  html: string,
  kind: 'document' | 'fragment',
  { file }: Origin,
  limits: Limits,
  lineInFile = (line: number): number | undefined => line,
): Root {
  const refuse = (line?: number): void => checkLimit(limits, 'nestingDepth', Infinity, { file, line });
  const tooDeep = endOfDescent(html, limits.nestingDepth);
  if (tooDeep !== undefined) refuse(lineInFile(countLines(html.slice(0, tooDeep)) + 1));
  try {
    const tree = (kind === 'document' ? documents : fragments).parse(html);
    if (RELATIVE_SIZE.test(html)) restorePlusSigns(tree, html);
    return tree;
  } catch (error) {
    if (error instanceof RangeError) refuse();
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

/** Where more than `most` containers have opened with no end tag. The parser's time grows with the square of that. */
function endOfDescent(html: string, most: number): number | undefined {
  let depth = 0;
  for (const match of html.matchAll(/<(?:\/[a-z]|(?:div|section|blockquote|span|[ou]l)[\s>])/gi)) {
    depth = match[0][1] === '/' ? 0 : depth + 1;
    if (depth > most) return match.index;
  }
  return undefined;
}
