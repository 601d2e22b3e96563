import type { Env, MarkdownIt, Token } from 'markdown-it';
import { DocumentError } from '../../diagnostics/diagnostic.ts';
import { revealStandIns } from '../templates/escape.ts';
import { countLines } from '../text.ts';
import type { ContentContext, Data } from '../types.ts';
import { parserFor } from './parser.ts';

/** Markdown as HTML. */
export interface RenderedMarkdown {
  readonly html: string;
  /** For each line of the HTML, the line of the Markdown that it came from. Both count from 0. */
  readonly lines: readonly number[];
  readonly env: Env;
}

/** Opening and closing marks, double and then single. */
const QUOTES: Readonly<Record<string, string | string[]>> = {
  cs: '„“‚‘',
  da: '»«›‹',
  de: '„“‚‘',
  es: '«»“”',
  fi: '””’’',
  fr: ['«\u00a0', '\u00a0»', '“', '”'],
  it: '«»“”',
  nb: '«»‘’',
  pl: '„”‚’',
  ru: '«»„“',
  sv: '””’’',
  uk: '«»„“',
};

/** Renders token by token, so as to know where each line of the HTML came from. */
export function renderMarkdown(text: string, page: Data, context: ContentContext): RenderedMarkdown {
  return withParser(page, context, (parser) => {
    const env: Env = {};
    const tokens = parser.parse(text, env);
    const lines: number[] = [0];
    let html = '';
    for (const [index, { map, nesting }] of tokens.entries()) {
      const piece = renderToken(parser, tokens, index, env);
      const first = map?.[0] ?? lines[lines.length - 1];
      lines[lines.length - 1] = first;
      for (let line = 1, count = countLines(piece); line <= count; line++)
        lines.push(map && nesting === 0 ? first + line : first);
      html += piece;
    }
    return { html: reveal(html), lines, env };
  });
}

/** A value of data as Markdown, in which HTML stays text. A single paragraph gives only its content. */
export function renderText(text: string, context: ContentContext): string {
  const html = withParser({}, context, (parser) => parser.set({ html: false }).render(text));
  return /^<p>((?:(?!<p>).)*)<\/p>\n$/s.exec(html)?.[1] ?? html;
}

function withParser<T>(page: Data, { extensions, limits }: ContentContext, use: (parser: MarkdownIt) => T): T {
  const parser = parserFor(extensions.markdownIt);
  const quotes = QUOTES[String(page.lang).split('-')[0].toLowerCase()] ?? '“”‘’';
  // markdown-it drops what lies deeper, so the limit on the elements' depth must strike first.
  parser.set({ html: true, typographer: page.smartQuotes !== false, quotes, maxNesting: limits.nestingDepth + 1 });
  try {
    return use(parser);
  } catch (error) {
    const plugins = [...new Set(extensions.markdownIt.map(({ plugin }) => plugin))].join(' or ');
    if (!plugins || !(error instanceof Error)) throw error;
    throw new DocumentError('plugin-error', `The plugin ${plugins} failed in markdownIt: ${error.message}`);
  }
}

function renderToken({ renderer, options }: MarkdownIt, tokens: Token[], index: number, env: Env): string {
  const { type, children } = tokens[index];
  if (type === 'inline') return renderer.renderInline(children ?? [], options, env);
  return renderer.rules[type]?.(tokens, index, options, env, renderer) ?? renderer.renderToken(tokens, index, options);
}

/** Gives a template's values their punctuation back, in text and in the URLs that markdown-it has encoded. */
function reveal(html: string): string {
  const decoded = html.replace(/%EF%B7%[9A][\dA-F]/g, decodeURIComponent);
  return revealStandIns(decoded, (character) => `&#${character.charCodeAt(0)};`);
}
