import { textOf } from '../../src/layout/fragment.ts';
import { descendants, layOut } from '../support/layout.ts';

/** Paragraphs of one line each, `a1` to `aN`. */
export const lines = (count, prefix = 'a') =>
  Array.from({ length: count }, (_, index) => `<p>${prefix}${index + 1}</p>`).join('');

export const BREAK = '<div style="break-after:page"></div>';

function textIn(placed) {
  const texts = [...descendants(placed)].filter(({ fragment }) => fragment.kind === 'text');
  return texts.map(({ fragment }) => textOf(fragment.run)).join('');
}

/** Lays out a document on pages of five lines. `text` and `margins` have one string for each page. */
export async function paged(css, html, settings = {}) {
  const result = await layOut(`<style>p, h1 { margin: 0; font: inherit } ${css}</style>${html}`, {
    height: 50,
    ...settings,
  });
  return {
    ...result,
    text: result.lines.map((page) => page.join('|')),
    margins: result.pages.map((page) => page.marginBoxes.map(textIn).join('|')),
  };
}
