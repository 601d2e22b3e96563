import type { Metadata } from '../pdf/types.ts';
import { formatDate } from './data/format-date.ts';
import type { Page } from './front-matter/check.ts';
import type { RunningText } from './front-matter/readers.ts';
import { escapeCss } from './markup.ts';

type Side = 'left' | 'right';

const PLACEHOLDER = /\{(pages?|title|author|date|chapter|section)\}/;
const GENERATED: Readonly<Record<string, string>> = {
  page: 'counter(page, var(--page-numbers, decimal))',
  pages: 'counter(pages)',
  chapter: 'string(chapter)',
  section: 'string(section)',
};

/** The CSS for `margin`, `header` and `footer`; empty if none is given. */
export function pageRules(page: Page, metadata: Metadata): string {
  const { margin, header, footer } = page;
  if (margin === undefined && header === undefined && footer === undefined) return '';
  const content = (text: string | undefined): string => (text ? contentOf(text, page, metadata) : 'none');
  const edge = (name: 'top' | 'bottom', value: Page['header'], side: Side): string[] =>
    value === undefined
      ? []
      : Object.entries(boxesOf(value, side)).map(([box, text]) => `@${name}-${box} { content: ${content(text)} }`);
  // By side, so as to win over a layout's mirrored pages.
  const rule = (side: Side): string => {
    const parts = [margin ? `margin: ${margin};` : '', ...edge('top', header, side), ...edge('bottom', footer, side)];
    return `@page :${side} { ${parts.join(' ')} }`;
  };
  const title = metadata.title === undefined ? 'title { string-set: title content() }' : '';
  return [rule('left'), rule('right'), title].join('\n');
}

function boxesOf(value: RunningText | string | false, side: Side): Record<Side | 'center', string | undefined> {
  const { left, center, right, inside, outside }: RunningText =
    typeof value === 'string' ? { center: value } : value || {};
  const [atLeft, atRight] = side === 'left' ? [outside, inside] : [inside, outside];
  return { left: left ?? atLeft, center, right: right ?? atRight };
}

function contentOf(text: string, page: Page, metadata: Metadata): string {
  const quoted = (words = ''): string => `"${escapeCss(words)}"`;
  const fill = (name: string): string => {
    if (name === 'title') return metadata.title === undefined ? 'string(title)' : quoted(metadata.title);
    if (name === 'date') return quoted(page.date && formatDate(page.date, page.lang));
    return GENERATED[name] ?? quoted(metadata.author);
  };
  return text
    .split(PLACEHOLDER)
    .map((piece, index) => (index % 2 === 1 ? fill(piece) : quoted(piece)))
    .join(' ');
}
