import { expect } from 'vitest';
import { buildBoxes } from '../../src/boxes/index.ts';
import { styleDocument } from '../../src/engine/typeset.ts';
import { setUp } from '../support/engine.ts';

/** The box of `<body>`. Any warning but those expected, by code, fails the test. */
export async function bodyBox(html, { warnings = [], ...settings } = {}) {
  const { document, options, services } = setUp(html, settings);
  const { styles, images } = await styleDocument(document, options, services);
  const { root } = buildBoxes(document, styles, images, services);
  expect(services.reporter.diagnostics.map(({ code }) => code)).toEqual(warnings);
  return root.children[0];
}

function nameOf({ element, role, kind }) {
  if (role === 'anonymous') return `~${kind.replace('table-', '')}`;
  return role ? `::${role}` : element.name;
}

function itemOutline(item) {
  switch (item.kind) {
    case 'text':
      return item.text;
    case 'open':
      return `<${nameOf(item.box)}${item.edge ? '' : '…'}>`;
    case 'close':
      return item.edge ? '</>' : '<…/>';
    case 'reference':
      return `{${item.reference.counter}${item.reference.target ? ` of ${item.reference.target}` : ''}}`;
    default:
      return item.box ? `{${item.kind} ${outline(item.box)}}` : `{${item.kind}}`;
  }
}

function childrenOf(box) {
  if (box.kind === 'table') return [...box.captions, box.header, ...box.bodies, box.footer].filter(Boolean);
  return box.children ?? box.rows ?? box.cells?.map((cell) => cell.box) ?? [];
}

/** A box on one line: `name(children)` or `name"inline content"`, with `~` before what is anonymous. */
export function outline(box) {
  const name = nameOf(box) + (box.marker ? `[${inlineOutline(box.marker)}]` : '');
  return box.inline ? `${name}"${inlineOutline(box)}"` : `${name}(${childrenOf(box).map(outline).join(' ')})`;
}

function inlineOutline(box) {
  return box.inline.items.map(itemOutline).join('');
}

/** The outline of what `<body>` holds. */
export async function boxesOf(html, settings) {
  const body = await bodyBox(html, settings);
  return body.inline ? inlineOutline(body) : body.children.map(outline).join(' ');
}

function textOf(box) {
  const items = box.inline?.items.map((item) => item.text ?? (item.box && !('edge' in item) ? textOf(item.box) : ''));
  return (box.marker ? textOf(box.marker) : '') + (items?.join('') ?? childrenOf(box).map(textOf).join('|'));
}

/** The text of `<body>` with its markers and generated content, and `|` between blocks. */
export async function textsOf(html, settings) {
  return textOf(await bodyBox(html, settings));
}
