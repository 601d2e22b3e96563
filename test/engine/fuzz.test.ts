import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { DocumentError } from '../../src/diagnostics/diagnostic.ts';
import { layOutDocument, styleDocument, typeset } from '../../src/engine/typeset.ts';
import { setUp } from '../support/engine.ts';
import { descendants } from '../support/layout.ts';

/** Set FUZZ_RUNS and FUZZ_SEED to search for longer. */
const RUN = { numRuns: Number(process.env.FUZZ_RUNS ?? 150), seed: Number(process.env.FUZZ_SEED ?? 1) };

/** Each property in the manual, with the keywords of its grammar. */
const PROPERTIES = Array.from(
  readFileSync(new URL('../../docs/css.md', import.meta.url), 'utf8').matchAll(
    /^\| (`.*?`) \| `(.*)` \| (?:yes|no) \|$/gm,
  ),
).flatMap(([, names, grammar]) => {
  const keywords = grammar.replace(/<.*?>/g, '').match(/[a-z][a-z-]+/g) ?? ['initial'];
  return names.match(/[a-z-]+/g).map((name) => ({ name, keywords }));
});

const VALUES = [
  '0',
  '1',
  '3',
  '-2',
  '0.001px',
  '7px',
  '-30px',
  '400px',
  '2em',
  '50%',
  '150%',
  '-10%',
  '1fr',
  '30deg',
  'red',
  '#0008',
  '"x"',
  'inherit',
  'calc(50% - 9px)',
  'min(10px, 5%)',
  'calc(1px / 0)',
  'var(--none)',
  '1 / 0',
  'span 2',
  'repeat(auto-fit, 20px)',
  'counter(page)',
  'leader(".")',
  'running(a)',
  'rotate(9deg)',
  'scale(0)',
  'linear-gradient(red, blue)',
  'radial-gradient(0 0, red, blue)',
  'circle(30%)',
  '(',
  '}',
];
const SHORTHANDS = [
  'margin',
  'padding',
  'border',
  'inset',
  'flex',
  'columns',
  'gap',
  'grid-area',
  'background',
  'font',
  'border-radius',
];
const LAYOUTS = [
  ...[
    'flex',
    'inline-flex',
    'grid',
    'inline-block',
    'inline',
    'table',
    'table-row',
    'table-cell',
    'list-item',
    'contents',
  ].map((value) => `display: ${value}`),
  'float: left',
  'float: footnote',
  'float: top',
  'position: absolute',
  'position: fixed',
  'position: relative',
  'columns: 2',
  'direction: rtl',
  'overflow: hidden',
  'break-before: page',
  'aspect-ratio: 2',
  'height: 100%',
  'border-collapse: collapse',
  'content: "g"',
  'border: 3px dashed',
];
const TAGS = [
  'div',
  'p',
  'span',
  'a href=#x',
  'b id=x',
  'h1',
  'ol',
  'li',
  'table',
  'thead',
  'tr',
  'td rowspan=2',
  'td colspan=2',
  'caption',
  'pre',
  'fieldset',
  'legend',
  'button',
  'details open',
  'summary',
];
const LEAVES = [
  'some words of text ',
  'x',
  ' ',
  'שלום עולם ',
  '🙂',
  'soft&shy;hyphen\t',
  '<br>',
  '<hr>',
  '<input value=a>',
  '<img alt=b>',
  '<canvas></canvas>',
  '<col span=2>',
  '<svg viewBox="0 0 2 1"><path d="M0 0h2v1z"/></svg>',
];

const pick = (values) => fc.constantFrom(...values);
const valueFrom = (keywords) =>
  fc.array(fc.oneof(pick(keywords), pick(VALUES)), { minLength: 1, maxLength: 2 }).map((parts) => parts.join(' '));
const declaration = fc.oneof(
  pick(LAYOUTS),
  pick(PROPERTIES).chain(({ name, keywords }) => valueFrom(keywords).map((value) => `${name}: ${value}`)),
  fc.tuple(pick(SHORTHANDS), valueFrom(['auto', 'solid'])).map(([name, value]) => `${name}: ${value}`),
);
const block = fc.array(declaration, { maxLength: 6, size: 'max' }).map((list) => list.join('; '));
const rule = fc
  .tuple(pick(['*', 'html', 'body', 'td', '::before', '::first-line', '::first-letter', '::marker', '@page']), block)
  .map(([selector, css]) => `${selector} { ${css} }`);
const { nodes } = fc.letrec((tie) => ({
  node: fc.oneof({ maxDepth: 4, depthIdentifier: 'tree' }, pick(LEAVES), {
    weight: 2,
    arbitrary: fc
      .tuple(pick(TAGS), block, tie('nodes'))
      .map(([tag, css, inside]) => `<${tag} style='${css}'>${inside}</${tag.split(' ')[0]}>`),
  }),
  nodes: fc.array(tie('node'), { minLength: 1, maxLength: 4, depthIdentifier: 'tree' }).map((list) => list.join('')),
}));
const page = fc
  .tuple(fc.array(rule, { maxLength: 2 }), nodes)
  .map(([rules, body]) => `<style>@page { size: 300px 200px; margin: 20px } ${rules.join('\n')}</style>${body}`);

async function typesets(html, tagged) {
  const { document, options, services } = setUp(html, {
    limits: { pages: 200 },
    pdf: { tagged, standards: [], attachments: [] },
  });
  try {
    for (const { content } of layOutDocument(await styleDocument(document, options, services), options, services)
      .pages) {
      const lengths = content
        .flatMap((placed) => [...descendants(placed)])
        .flatMap(({ x, y, fragment }) => [x, y, fragment.width, fragment.height ?? 0]);
      expect(lengths.filter((length) => !Number.isFinite(length))).toEqual([]);
    }
    expect((await typeset(document, options, services)).pages).toBeGreaterThan(0);
  } catch (error) {
    if (!(error instanceof DocumentError && error.message.includes('limit pages'))) throw error;
  }
}

test('random HTML and CSS give finite boxes and a PDF, or are refused as too long', async () => {
  expect(PROPERTIES.length).toBeGreaterThan(150);
  await fc.assert(fc.asyncProperty(page, fc.boolean(), typesets), RUN);
});
