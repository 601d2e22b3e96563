import fc from 'fast-check';
import { expect, test } from 'vitest';
import { layOut } from '../support/layout.ts';

/** Set FUZZ_RUNS and FUZZ_SEED to search for longer. */
const RUN = { numRuns: Number(process.env.FUZZ_RUNS ?? 100), seed: Number(process.env.FUZZ_SEED ?? 1) };

const px = (max) => fc.nat(max).map((n) => `${n}px`);
const property = (name, values) =>
  (Array.isArray(values) ? fc.constantFrom(...values) : values).map((value) => `${name}: ${value}`);

const BLOCK_STYLES = [
  property('margin', px(25)),
  property('padding', px(12)),
  property('border', ['2px solid', '7px solid']),
  property('min-height', px(150)),
  property('widows', [1, 3, 9]),
  property('orphans', [1, 3, 9]),
  property('break-before', ['page', 'avoid', 'left', 'column']),
  property('break-after', ['page', 'avoid']),
  property('break-inside', ['avoid']),
  property('box-decoration-break', ['clone']),
  property('display', ['flow-root', 'list-item; list-style: none']),
];
const OTHER_STYLES = [
  property('height', px(120)),
  property('max-height', px(60)),
  property('width', ['40px', '50%']),
  property('float', ['left', 'right']),
  property('clear', ['left', 'both']),
  property('position', ['relative', 'absolute', 'absolute; top: 70px', 'absolute; bottom: 0']),
];
const MODES = [
  property('columns', ['2', '3; column-fill: auto']),
  property('column-span', ['all']),
  property('display', [
    'flex',
    'flex; flex-wrap: wrap',
    'flex; flex-direction: column',
    'grid',
    'grid; grid-template-columns: 1fr 1fr',
  ]),
];

/** Random documents in which each `@` stands for a word. */
function documents(styles, withTables) {
  const style = fc.array(fc.oneof(...styles), { maxLength: 3 }).map((list) => list.join('; '));
  const text = fc.integer({ min: 1, max: 25 }).map((count) => '@ '.repeat(count));
  return fc.letrec((tie) => {
    const cell = fc
      .tuple(fc.constantFrom('', '', 'rowspan=2', 'colspan=2', 'height=70'), tie('node'))
      .map(([span, inside]) => `<td ${span}>${inside}`);
    const row = fc.array(cell, { minLength: 1, maxLength: 3 }).map((cells) => `<tr>${cells.join('')}`);
    const parts = fc.constantFrom('', '<caption>@</caption>', '<thead><td>head<tfoot><td>foot<tbody>');
    const table = fc
      .tuple(style, parts, fc.array(row, { maxLength: 4 }))
      .map(([css, first, rows]) => `<table style="${css}">${first}${rows.join('')}</table>`);
    const block = fc.tuple(style, tie('nodes')).map(([css, inside]) => `<div style="${css}">${inside}</div>`);
    return {
      node: fc.oneof(
        { maxDepth: 4, depthIdentifier: 'tree' },
        text,
        block,
        block,
        block,
        ...(withTables ? [table] : []),
      ),
      nodes: fc.array(tie('node'), { maxLength: 4, depthIdentifier: 'tree' }).map((nodes) => nodes.join('')),
    };
  }).nodes;
}

async function check(arbitrary, arrange) {
  const holds = async (template, height) => {
    const written = [];
    const html = template.replaceAll('@', () => `w${written.push(`w${written.length}`) - 1}`);
    const { words } = await layOut(html, { height, warnings: true, limits: { pages: 5000 } });
    expect(arrange(words.flat().filter((word) => word.startsWith('w')))).toEqual(arrange(written));
  };
  await fc.assert(fc.asyncProperty(arbitrary, fc.integer({ min: 8, max: 200 }), holds), RUN);
}

test('in blocks, every word appears once and in order', () => check(documents(BLOCK_STYLES, false), (words) => words));

test('with tables, floats and positioned boxes, every word appears once', () =>
  check(documents([...BLOCK_STYLES, ...OTHER_STYLES], true), (words) => words.toSorted()));

test('with columns, flex and grid too, every word appears once', () =>
  check(documents([...BLOCK_STYLES, ...OTHER_STYLES, ...MODES, ...MODES, ...MODES], true), (words) =>
    words.toSorted(),
  ));
