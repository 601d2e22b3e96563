import type { DomElement } from '../../dom/node.ts';
import type { Source } from '../source.ts';

/** The text that a reader sees in an element: without hidden parts and footnotes, and with its blocks set apart. */
export function visibleText(element: DomElement, source: Source): string {
  let text = '';
  for (const child of element.children) {
    if (child.kind === 'text') {
      text += child.text;
      continue;
    }
    const { display, float, wasInline } = source.styles.of(child);
    if (display === 'none' || float === 'footnote' || child.namespace === 'svg') continue;
    const joined = child.name !== 'br' && (wasInline || display === 'contents' || display.startsWith('inline'));
    text += joined ? visibleText(child, source) : ` ${visibleText(child, source)} `;
  }
  return text;
}

/** Text as `white-space: normal` would leave it, on one line. */
export function collapseSpaces(text: string): string {
  return text.replace(/[ \t\n\r\f]+/g, ' ').replace(/^ | $/g, '');
}
