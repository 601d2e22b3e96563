import type { Element, ElementContent } from 'hast';
import { parseHtml } from '../html.ts';
import type { Body } from '../part.ts';
import { element, walk } from '../tree.ts';
import type { ContentContext, Data } from '../types.ts';
import { shapeBlocks } from './blocks.ts';
import { renderCode } from './code.ts';
import { inlineFootnotes, reportUnusedFootnotes } from './footnotes.ts';
import { type RenderedMarkdown, renderMarkdown } from './render.ts';

/** Markdown as the children of one element, whose positions are the author's lines. */
export async function readMarkdown(body: Body, page: Data, context: ContentContext): Promise<Element> {
  const rendered = renderMarkdown(body.text, page, context);
  const lineInFile = (line: number): number | undefined => body.line && body.line + rendered.lines[line - 1];
  const { children } = parseHtml(rendered.html, 'fragment', body.origin, context.limits, lineInFile);
  const root = element('div', {}, children as ElementContent[]);
  relocate(root, rendered, body);
  reportUnusedFootnotes(rendered.env, body, context.reporter);
  shapeBlocks(root);
  await renderCode(root, body.origin, context.reporter);
  if (rendered.env.footnotes) inlineFootnotes(root);
  return root;
}

/** Turns positions in the HTML into positions in the Markdown. */
function relocate(root: Element, { lines }: RenderedMarkdown, { text, line: firstLine }: Body): void {
  const written = text.split('\n');
  walk(root, (node) => {
    const index = node.position && lines[node.position.start.line - 1];
    node.position = undefined;
    if (index === undefined || firstLine === undefined) return;
    const address = node.properties.href ?? node.properties.src;
    const column = typeof address === 'string' ? Math.max(0, written[index]?.indexOf(address) ?? 0) : 0;
    const start = { line: index + firstLine, column: column + 1 };
    node.position = { start, end: start };
  });
}
