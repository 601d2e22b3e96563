import { expect } from 'vitest';
import { layOutDocument, styleDocument } from '../../../src/engine/typeset.ts';
import { setUp } from '../../support/engine.ts';

/** Every character is 10px wide. Lines are 20px tall, with an ascent of 14px and a descent of 5px. */
const BASE = `@page { margin: 0; size: 800px 4000px } body, p, pre { margin: 0 }
  body { font: ${(10 * 2048) / 1229}px/20px Cousine } pre, code { font: inherit }
  i { display: inline-block; width: 30px; height: 30px }`;

const round = (length) => Math.round(length * 10) / 10 + 0;

/** The characters that a run's glyphs stand for, in logical order. */
export function textOfRun({ text, clusters, start, end, textEnd, rtl }) {
  return text.slice(clusters[rtl ? end - 1 : start], textEnd);
}

function visit({ x, y, fragment }, left, top, found, line) {
  const at = { x: round(left + x), y: round(top + y), width: round(fragment.width) };
  let current = line;
  if (fragment.kind === 'text') {
    const run = { ...at, text: textOfRun(fragment.run), run: fragment.run, style: fragment.style };
    found.runs.push(run);
    line.runs.push(run);
    return;
  }
  const rect = { ...at, height: round(fragment.height) };
  if (fragment.kind === 'line' && fragment.height > 0) {
    current = { ...rect, baseline: round(fragment.baseline), runs: [], fragment };
    found.lines.push(current);
  }
  const id = fragment.kind === 'box' && !fragment.box.role && fragment.box.element?.attributes.get('id');
  if (id) found.boxes[id] = [...(found.boxes[id] ?? []), { ...rect, fragment }];
  for (const child of [...(fragment.children ?? []), ...(fragment.positioned ?? [])]) {
    visit(child, left + x, top + y, found, current);
  }
}

/** Lays out a block with the given style and content, and gives its lines, its runs of text and its boxes by id. */
export async function setLines(style, content, { css = '', lang = 'en', quirks = false, warnings = [] } = {}) {
  const html = `<html lang="${lang}"><style>${BASE}${css}</style><div id="block" style='${style}'>${content}</div>`;
  const { document, options, services } = setUp(html);
  const styled = await styleDocument({ ...document, quirks }, options, services);
  const found = { lines: [], runs: [], boxes: {} };
  for (const page of layOutDocument(styled, options, services).pages) {
    for (const placed of page.content) visit(placed, 0, 0, found, { runs: [] });
  }
  expect(services.reporter.diagnostics.map(({ code }) => code).filter((code) => !warnings.includes(code))).toEqual([]);
  return { ...found, texts: found.lines.map(({ runs }) => runs.map(({ text }) => text).join('')) };
}

/** The text of each line. */
export async function textsOf(style, content, options) {
  return (await setLines(style, content, options)).texts;
}
