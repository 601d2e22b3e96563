import { expect } from 'vitest';
import { layOutDocument, styleDocument } from '../../src/engine/typeset.ts';
import { createPainter } from '../../src/paint/index.ts';
import { dataUrl, png } from '../images/files.ts';
import { setUp } from '../support/engine.ts';

const BASE = '<style>@page { size: 200px; margin: 0 } body { margin: 0; font: 10px/20px serif }</style>';

/** The URL of a black image. */
export const image = (width, height) =>
  dataUrl(png({ width, height, type: 0, rows: Array(height).fill(Array(width).fill(0)) }));

/** Paints a document on pages of 200px, and gives its diagnostics too. */
export async function paintWithWarnings(html) {
  const { document, options, services } = setUp(BASE + html);
  const styled = await styleDocument(document, options, services);
  const pages = Array.from(layOutDocument(styled, options, services).pages, createPainter(styled, services));
  return { pages, diagnostics: services.reporter.diagnostics };
}

export async function paintPages(html) {
  const { pages, diagnostics } = await paintWithWarnings(html);
  expect(diagnostics).toEqual([]);
  return pages;
}

/** The display list of the first page. */
export const paint = async (html) => (await paintPages(html))[0].items;

/** Every item that is not a group, with the groups around it, outermost first. */
export const leaves = (items, groups = []) =>
  items.flatMap((item) => (item.kind === 'group' ? leaves(item.items, [...groups, item]) : [{ ...item, groups }]));

const NAMES = { '0,0,0': 'black', '255,0,0': 'red', '0,255,0': 'lime', '0,0,255': 'blue', '255,255,0': 'yellow' };

export function colorName(paint) {
  if (paint.kind !== 'color') return paint.kind;
  const channels = [paint.red, paint.green, paint.blue].map((part) => Math.round(part * 255)).join();
  return NAMES[channels] ?? channels;
}

export const textOf = ({ run }) => run.text.slice(run.clusters[run.start], run.textEnd).trim();

/** A word for each item, back to front: its text, its colour, or else its kind. */
export const order = (items) =>
  leaves(items)
    .map((item) => (item.kind === 'text' ? textOf(item) : colorName(item.fill ?? item.stroke?.paint ?? item)))
    .filter(Boolean)
    .join(' ');

const tidy = (value) => Math.round(value * 100) / 100 + 0;

export const rectOf = ({ x, y, width, height }) => [x, y, width, height].map(tidy);

/** The rectangle round a path's points. */
export function boundsOf(path) {
  const [xs, ys] = [1, 0].map((parity) => path.flatMap((step) => step.filter((_, at) => at > 0 && at % 2 === parity)));
  const [x, y] = [Math.min(...xs), Math.min(...ys)];
  return rectOf({ x, y, width: Math.max(...xs) - x, height: Math.max(...ys) - y });
}

/** The bounds of each clip around a leaf. */
export const clipsOf = ({ groups }) => groups.filter(({ clip }) => clip).map(({ clip }) => boundsOf(clip.path));

/** The items of one `div` with this style, 100px by 50px inside. */
export const paintBox = async (style) =>
  leaves(await paint(`<div style="width: 100px; height: 50px; ${style}"></div>`));
