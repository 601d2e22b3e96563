import type { Element, ElementContent, Root } from 'hast';
import type { Origin } from '../dom/node.ts';
import { parseHtml } from './html.ts';
import type { CheckedSource } from './settings.ts';
import { renderTemplate } from './templates/engine.ts';
import { type Scope, scopeOf } from './templates/scope.ts';
import { countLines } from './text.ts';
import { element, find, isTag, setOrigin, walk } from './tree.ts';
import type { ContentContext } from './types.ts';

/** The content of one file: a document's own body, or a chapter. */
export interface Part {
  readonly origin: Origin;
  /** Holds the content. */
  readonly root: Element;
}

/** A file's body, after Liquid if it is a template. */
export interface Body {
  readonly text: string;
  readonly origin: Origin;
  /** The line of the file on which the text starts; undefined where a template has moved its lines. */
  readonly line: number | undefined;
}

/** Renders a source's body as a template. */
export async function expand(source: CheckedSource, scope: Scope, context: ContentContext): Promise<Body> {
  const { body, origin, bodyLine: line, format } = source;
  const text = await renderTemplate({ text: body, file: origin.file, line }, scope, format, context);
  return { text, origin, line: countLines(text) === countLines(body) ? line : undefined };
}

/** A source's body, which is a template only if it says so. */
export async function bodyOf(source: CheckedSource, context: ContentContext): Promise<Body> {
  if (source.page.template) return expand(source, scopeOf(source, context), context);
  return { text: source.body, origin: source.origin, line: source.bodyLine };
}

/** Parses HTML, giving its elements their file and lines. */
export function parseBody({ text, origin, line }: Body, kind: 'document' | 'fragment', context: ContentContext): Root {
  const tree = parseHtml('\n'.repeat((line ?? 1) - 1) + text, kind, origin, context.limits);
  if (line === undefined) walk(tree, (node) => delete node.position);
  markOrigin(tree.children, origin);
  return tree;
}

/** Says which file some nodes came from, unless they know. */
export function markOrigin(nodes: Root['children'], origin: Origin): void {
  for (const node of nodes) if (node.type === 'element' && !node.data?.origin) setOrigin(node, origin);
}

/** A source as content for a layout or a book. Of a whole HTML page, that is its body and its stylesheets. */
export async function readPart(source: CheckedSource, context: ContentContext): Promise<Part> {
  const body = await bodyOf(source, context);
  const { origin } = source;
  if (source.format === 'markdown') {
    const { readMarkdown } = await import('./markdown/index.ts');
    return { origin, root: await readMarkdown(body, source.page, context) };
  }
  if (!/<(!doctype|html|head|body)[\s>]/i.test(body.text))
    return { origin, root: element('div', {}, parseBody(body, 'fragment', context).children as ElementContent[]) };
  const page = parseBody(body, 'document', context);
  const styles = find(page, 'head')?.children.filter((node) => isTag(node, 'style') || isTag(node, 'link')) ?? [];
  return { origin, root: element('div', {}, [...styles, ...(find(page, 'body')?.children ?? [])]) };
}
