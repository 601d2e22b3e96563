import type { Reporter } from '../diagnostics/diagnostic.ts';
import { type DomDocument, type DomElement, type DomNode, placeOf } from '../dom/node.ts';

const UNSEEN = new Set(['head', 'script', 'style', 'noscript', 'template']);
const PICTURES = new Set(['img', 'svg', 'object', 'embed']);

/** Warns where scripts, which are not run, would evidently have made the content: the whole page, or a canvas. */
export function reportScriptedContent({ root, elements }: DomDocument, reporter: Reporter): void {
  const script = elements.find(isJavaScript);
  if (!script) return;
  if (isBlank(root)) {
    const message =
      'Scripts are not run, and the page has no content without them. Give docgen the HTML that they make.';
    reporter.warn('scripted-content', message, placeOf(script));
    return;
  }
  for (const canvas of elements.filter(({ name }) => name === 'canvas')) {
    const message = 'Scripts are not run, so this canvas stays empty. Put an image or an SVG in its place.';
    reporter.warn('scripted-content', message, placeOf(canvas));
  }
}

function isJavaScript({ name, attributes }: DomElement): boolean {
  return name === 'script' && /^(module|\w+\/(java|ecma)script)?$/i.test(attributes.get('type')?.trim() ?? '');
}

function isBlank(node: DomNode): boolean {
  if (node.kind === 'text') return node.text.trim() === '';
  return UNSEEN.has(node.name) || (!PICTURES.has(node.name) && node.children.every(isBlank));
}
