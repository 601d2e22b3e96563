import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, onTestFinished } from 'vitest';
import { styleDocument } from '../../src/engine/typeset.ts';
import { IDENTITY, multiply, transformPoint } from '../../src/graphics/geometry.ts';
import { pathBounds } from '../../src/svg/path-bounds.ts';
import { transformPath } from '../../src/svg/transform-path.ts';
import { setUp } from '../support/engine.ts';

export const round = (value) => +value.toFixed(2) + 0;
export const svg = (body, attributes = '') => `<svg xmlns="http://www.w3.org/2000/svg" ${attributes}>${body}</svg>`;

/** A folder with these files, removed after the test. */
export function folderOf(files) {
  const root = mkdtempSync(join(tmpdir(), 'docgen-svg-'));
  onTestFinished(() => rmSync(root, { recursive: true }));
  for (const [name, content] of Object.entries(files)) writeFileSync(join(root, name), content);
  return root;
}

/** The last image of a page, its drawing at 100 by 100, and the warnings, whose codes must be the expected ones. */
export async function drawPage(html, { files = {}, warnings = [], limits = {}, root = folderOf(files) } = {}) {
  const { document, options, services } = setUp(html, { root, limits });
  const { images } = await styleDocument(document, options, services);
  const image = document.elements.map((element) => images.byElement(element)).findLast(Boolean);
  const items = image?.draw(100, 100) ?? [];
  const { diagnostics } = services.reporter;
  expect(
    diagnostics.map(({ code }) => code),
    JSON.stringify(diagnostics),
  ).toEqual(warnings);
  return { image, items, marks: marksOf(items), diagnostics };
}

/** As `drawPage`, for a file with this content. */
export function drawFile(content, { files = {}, fragment = '', ...options } = {}) {
  return drawPage(`<img src="a.svg${fragment}" alt="">`, { ...options, files: { ...files, 'a.svg': content } });
}

/** The marks that these children of a root element make. */
export async function draw(body, options = {}) {
  return (await drawFile(svg(body), options)).marks;
}

/** The items that draw something, each with its place in the image and the groups around it. */
export function marksOf(items, matrix = IDENTITY, groups = []) {
  return items.flatMap((item) => {
    if (item.kind === 'group') {
      const inner = multiply(matrix, item.transform ?? IDENTITY);
      return marksOf(item.items, inner, [...groups, { ...item, matrix: inner }]);
    }
    const mark = { ...item, matrix, groups, color: colorOf(item.fill ?? item.stroke?.paint) };
    if (item.kind === 'path') return { ...mark, box: boxOf(item.path, matrix) };
    const { x, y } = transformPoint(matrix, item.x, item.y);
    if (item.kind !== 'text')
      return { ...mark, box: [x, y, item.width * matrix[0], item.height * matrix[3]].map(round) };
    const { text, clusters, start, end, textEnd, rtl } = item.run;
    return { ...mark, at: [round(x), round(y)], text: text.slice(clusters[rtl ? end - 1 : start], textEnd) };
  });
}

export function boxOf(path, matrix = IDENTITY) {
  return Object.values(pathBounds(transformPath(matrix, path))).map(round);
}

export function colorOf(paint) {
  if (paint?.kind !== 'color') return paint?.kind;
  const digits = [paint.red, paint.green, paint.blue].map((value) => Math.round(value * 15).toString(16));
  return `#${digits.join('')}${paint.alpha < 1 ? `/${round(paint.alpha)}` : ''}`;
}

export const boxes = (marks) => marks.map(({ box }) => box);
export const colors = (marks) => marks.map(({ color }) => color);
export const clips = ({ groups }) =>
  groups.filter(({ clip }) => clip).map(({ clip, matrix }) => boxOf(clip.path, matrix));
export const angle = ({ matrix }) => round((Math.atan2(matrix[1], matrix[0]) * 180) / Math.PI);
