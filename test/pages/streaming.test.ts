import { expect, test } from 'vitest';
import { layOutDocument, styleDocument } from '../../src/engine/typeset.ts';
import { setUp } from '../support/engine.ts';

/** Takes the first page of a document that goes past the page limit, which shows whether the rest was laid out. */
async function firstPage(html) {
  const { document, options, services } = setUp(`${html}<div style="height: 9000px"></div>`, { limits: { pages: 3 } });
  const [page] = layOutDocument(await styleDocument(document, options, services), options, services).pages;
  return page.index;
}

test('pages are laid out as they are taken', async () => {
  expect(await firstPage('<style>@page { @top-left { content: counter(page) } }</style>')).toBe(0);
});

test.each([
  ['the page count', '<style>@page { @top-left { content: counter(pages) } }</style>'],
  ['a page reference', '<style>body::before { content: counter(pages) }</style>'],
  ['a fixed box', '<div style="position: fixed"></div>'],
])('%s needs the whole document first', async (_, html) => {
  await expect(firstPage(html)).rejects.toThrow(/pages/);
});
