import type { GlyphRun } from '../../fonts/types.ts';
import type { Color } from '../../graphics/color.ts';
import type { DisplayItem } from '../../graphics/display-list.ts';
import type { Rect } from '../../graphics/geometry.ts';
import type { ComputedStyle } from '../../style/computed-style.ts';
import { usedColor } from '../../style/values.ts';
import { widthOfRuns } from '../../text/glyph-run.ts';
import { shapeLine } from '../../text/index.ts';
import { type Drawing, NOTHING } from '../drawing.ts';
import { rectOf } from '../lengths.ts';
import { childScope, countParts, type Scope, warnOnce } from '../scope.ts';
import { metricsOf } from './baseline.ts';

/** A word or a space. */
interface Word {
  readonly scope: Scope;
  readonly runs: readonly GlyphRun[];
  readonly width: number;
  readonly isSpace: boolean;
  readonly background: Color | undefined;
}

const MESSAGE =
  'The HTML in a <foreignObject> is drawn as plain lines of text. Export labels as SVG text (in Mermaid, htmlLabels: false).';

/** Keeps the words of a `foreignObject`, wrapped in its rectangle, in their own fonts and colours. */
export function drawForeignObject(scope: Scope): Drawing {
  const area = rectOf(scope, { x: 0, y: 0, width: 0, height: 0 });
  if (area.width <= 0 || area.height <= 0) return NOTHING;
  warnOnce(scope, 'unsupported-svg', MESSAGE);
  const paragraphs: Word[][] = [[]];
  collectWords(scope, paragraphs, undefined);
  let top = area.y;
  const items = paragraphs
    .flatMap((words) => wrap(words, area.width))
    .flatMap((line) => {
      const height = line.reduce((most, word) => Math.max(most, lineHeight(word.scope)), 0);
      top += height;
      return drawLine(line, { ...area, y: top - height, height });
    });
  return { items, boxes: { fill: area, stroke: area } };
}

function collectWords(scope: Scope, paragraphs: Word[][], behind: Color | undefined): void {
  const { style, source } = scope;
  const own = usedColor(style.backgroundColor, style);
  const background = own.alpha > 0 ? own : behind;
  for (const child of scope.element.children) {
    if (child.kind === 'text') {
      countParts(scope, child.text.length);
      for (const text of child.text.replace(/[ \t\r\n]+/g, ' ').match(/ |[^ ]+/g) ?? []) {
        const runs = shapeLine(text, style, source.fonts);
        paragraphs.at(-1)?.push({ scope, runs, width: widthOfRuns(runs), isSpace: text === ' ', background });
      }
      continue;
    }
    const inner = childScope(scope, child);
    if (inner.style.display === 'none') continue;
    const breaks = child.name === 'br' || !inner.style.display.startsWith('inline');
    if (breaks) paragraphs.push([]);
    collectWords(inner, paragraphs, background);
    if (breaks) paragraphs.push([]);
  }
}

/** Lines that neither start nor end with a space. */
function wrap(words: readonly Word[], width: number): Word[][] {
  const lines: Word[][] = [];
  let used = 0;
  for (const [index, word] of words.entries()) {
    if (word.isSpace) continue;
    const line = lines.at(-1);
    const space = words[index - 1]?.isSpace ? words[index - 1] : undefined;
    used += (space?.width ?? 0) + word.width;
    if (!line || (space?.scope.style.textWrapMode === 'wrap' && used > width)) {
      lines.push([word]);
      used = word.width;
    } else line.push(...(space ? [space, word] : [word]));
  }
  return lines;
}

function lineHeight(scope: Scope): number {
  const { lineHeight: height, fontSize } = scope.style;
  if (height !== 'normal') return typeof height === 'number' ? height : height.times * fontSize;
  const { ascent, descent, lineGap } = metricsOf(scope);
  return ascent + descent + lineGap;
}

function alignmentShare({ textAlign }: ComputedStyle): number {
  if (textAlign.endsWith('center')) return 0.5;
  return textAlign === 'end' || textAlign.endsWith('right') ? 1 : 0;
}

function drawLine(line: readonly Word[], box: Rect): DisplayItem[] {
  const { ascent, descent } = metricsOf(line[0].scope);
  const y = box.y + (box.height + ascent - descent) / 2;
  const slack = line.reduce((left, { width }) => left - width, box.width);
  let x = box.x + slack * alignmentShare(line[0].scope.style);
  const [backgrounds, texts]: DisplayItem[][] = [[], []];
  for (const { scope, runs, width, background } of line) {
    const isVisible = scope.style.visibility === 'visible';
    if (isVisible && background) backgrounds.push({ kind: 'rect', ...box, x, width, fill: background });
    for (const run of runs) {
      if (isVisible) texts.push({ kind: 'text', x, y, run, wordSpacing: 0, fill: scope.style.color });
      x += run.width;
    }
  }
  return [...backgrounds, ...texts];
}
