import { expect, test } from 'vitest';
import { DEFAULT_LIMITS } from '../../src/diagnostics/limits.ts';
import { png } from '../images/files.ts';
import { page, siteWith, svg } from './support.ts';

const html = (text, more) => ({ 'content/a.html': `\n${text}`, ...more });
const image = (name, data) => html(`<img src="${name}">`, { [`content/${name}`]: data });
const template = (body, more) => ({ 'content/a.html': page('template: true', body), ...more });
const lines = (count, line) => Array.from({ length: count }, (_, index) => line(index, index + 1)).join('\n');
const ALIASES = `a0: &a0 x\n${lines(6, (last, next) => `a${next}: &a${next} [*a${last}, *a${last}]`)}`;

/** Each is sound under the default limit, and past the one given here. */
const CASES = [
  ['fileSize', 200, 'an image', image('a.svg', svg(' '.repeat(200)))],
  ['fileSize', 200, "a template's output", template('{% for i in (1..99) %}word {% endfor %}')],
  ['nestingDepth', 20, 'HTML', html('<div>'.repeat(21))],
  ['nestingDepth', 20, 'HTML in a layout', { 'content/a.html': page('layout: default', '<div>'.repeat(21)) }],
  ['nestingDepth', 20, 'Markdown', { 'content/a.md': `${'> '.repeat(21)}Text` }],
  ['nestingDepth', 20, 'SVG', image('a.svg', svg(`${'<g>'.repeat(21)}${'</g>'.repeat(21)}`))],
  ['pages', 3, 'a tall box', html('<div style="height: 4000px; background: red"></div>')],
  ['imagePixels', 1, 'a PNG', image('a.png', png({ height: 2, rows: Array(2).fill([0, 0, 0]) }))],
  ['tableSlots', 50, 'spans', html('<table><tr><td colspan="30" rowspan="2">A<tr><td>B</table>')],
  ['gridTracks', 50, 'repeat()', html('<p style="display: grid; grid-template-rows: repeat(51, 1px)">A')],
  ['gridTracks', 50, 'placement', html('<div style="display: grid"><p style="grid-row: 60">A')],
  [
    'imports',
    1,
    '@import',
    html('<style>@import "a.css";</style>', { 'content/a.css': '@import "b.css";', 'content/b.css': '' }),
  ],
  ['svgInstances', 5, 'use', image('a.svg', svg(`<rect id="a" width="1" height="1"/>${'<use href="#a"/>'.repeat(9)}`))],
  [
    'entityExpansion',
    20,
    'entities',
    image('a.svg', `<!DOCTYPE svg [<!ENTITY a "0123456789">]>${svg('<desc>&a;&a;&a;</desc>')}`),
  ],
  [
    'variableExpansion',
    20,
    'var()',
    html('<p style="--a: 1px + 1px +; width: calc(var(--a) var(--a) var(--a) 99px)">A'),
  ],
  ['yamlNodes', 50, 'front matter', { 'content/a.html': page(ALIASES) }],
  ['yamlNodes', 50, 'data', template('{{ data.a.a0 }}', { 'data/a.yml': ALIASES })],
  ['templateSteps', 50, 'loops', template('{% for i in (1..9) %}{% for j in (1..9) %}{% endfor %}{% endfor %}')],
];

test.each(CASES)('%s of %i refuses %s, by name and place', async (name, value, _, files) => {
  const site = siteWith(files);
  expect((await site.build()).diagnostics).toEqual([]);
  const { failed, diagnostics } = await site.build({ limits: { [name]: value } });
  expect(failed).toEqual([Object.keys(files)[0]]);
  const message = expect.stringContaining(`limits.${name}`);
  // These two concern a file as a whole.
  const line = /pages|entityExpansion/.test(name) ? {} : { line: expect.any(Number) };
  expect(diagnostics).toMatchObject([
    { severity: 'error', code: 'limit-exceeded', message, file: expect.any(String), ...line },
  ]);
});

test('every limit has a case', () => {
  expect(new Set(CASES.map(([name]) => name))).toEqual(new Set(Object.keys(DEFAULT_LIMITS)));
});

test.each([
  ['image', image('a.png', png().subarray(0, 40))],
  ['SVG file', image('a.svg', '<svg><g></svg')],
  [
    'font',
    html('<style>@font-face { font-family: F; src: url(a.ttf) }</style><p style="font-family: F">A', {
      'content/a.ttf': '\0\x01\0\0\0\x09',
    }),
  ],
])('a damaged %s is a warning', async (_, files) => {
  const { failed, diagnostics } = await siteWith(files).build();
  expect(failed).toEqual([]);
  expect(diagnostics[0]).toMatchObject({ severity: 'warning', file: expect.stringMatching(/^content\/a\./) });
});
