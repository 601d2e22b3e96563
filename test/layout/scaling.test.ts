import { expect, test } from 'vitest';
import { buildBoxes } from '../../src/boxes/index.ts';
import { styleDocument } from '../../src/engine/typeset.ts';
import { createLayoutContext } from '../../src/layout/context.ts';
import { layoutPage } from '../../src/layout/index.ts';
import { setUp } from '../support/engine.ts';

/** How many boxes and lines are laid out to paginate some HTML. */
async function work(html) {
  const { document, options, services } = setUp(html);
  const { styles, fonts, images } = await styleDocument(document, options, services);
  const { root } = buildBoxes(document, styles, images, services);
  const context = createLayoutContext({ ...services, styles, fonts, quirks: false, resolve: () => '' });
  let token = null;
  do {
    // Each page answers page references for itself.
    const page = { context: { ...context, resolve: () => '' }, area: { width: 400, height: 200 } };
    ({ token } = layoutPage(root, page, token ?? undefined));
  } while (token);
  return context.counts.layouts + context.counts.lines;
}

const paragraphs = (count) => '<p>some words that make up a short paragraph</p>'.repeat(count);

test.each([
  ['paragraphs', paragraphs],
  ['the lines of one paragraph', (n) => 'line<br>'.repeat(n)],
  ['table rows', (n) => `<table><thead><td>head<tbody>${'<tr><td>a<td>b'.repeat(n)}</table>`],
  ['the content of one cell', (n) => `<table><td>${paragraphs(n)}</table>`],
  ['the content of a float', (n) => `<div style="float: left">${paragraphs(n)}</div>`],
  ['the content of an absolute box', (n) => `<div style="position: absolute">${paragraphs(n)}</div>`],
  ['floats', (n) => '<div style="float: left; width: 40%; height: 70px; break-inside: avoid">x</div>'.repeat(n)],
  [
    'what a full-height stripe runs beside',
    (n) => `<div style="position: relative"><div style="position: absolute; height: 100%"></div>${paragraphs(n)}</div>`,
  ],
  ['text in columns', (n) => `<div style="columns: 2">${paragraphs(n)}</div>`],
  ['flex items', (n) => `<div style="display: flex; flex-direction: column">${paragraphs(n)}</div>`],
  ['grid items', (n) => `<div style="display: grid">${paragraphs(n)}</div>`],
])('the work is linear in %s', async (_, make) => {
  expect(await work(make(500))).toBeLessThan(5.5 * (await work(make(100))));
});

test.each([
  ['flex rows', '<div style="display: flex"><b>x</b>'],
  ['flex columns', '<div style="display: flex; flex-direction: column">'],
  [
    'flex rows and columns in turn',
    '<div style="display: flex"><div style="display: flex; flex-direction: column; flex: 1">',
  ],
  ['grids', '<div style="display: grid">'],
  ['tables', '<table style="height: 100%; border-spacing: 0"><td style="padding: 0; height: 5px">'],
  ['floats', '<div style="float: left">'],
  ['inline blocks', '<div style="display: inline-block">'],
])('nesting %s is not exponential', async (_, open) => {
  expect(await work(`${open.repeat(24)}x`)).toBeLessThan(5 * (await work(`${open.repeat(12)}x`)));
});
