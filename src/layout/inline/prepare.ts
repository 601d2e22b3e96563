import type { BlockBox, InlineItem } from '../../boxes/box.ts';
import type { ComputedStyle } from '../../style/computed-style.ts';
import { resolveLevels } from '../../text/bidi.ts';
import { markBreaks } from '../../text/breaks.ts';
import { measureUnits, sliceRun } from '../../text/glyph-run.ts';
import { markHyphens } from '../../text/hyphenate.ts';
import { type LayoutContext, type Memo, memoized } from '../context.ts';
import { NONE } from '../fragment.ts';
import { classifyUnits, settleBreaks } from './classify.ts';
import { collect } from './collect.ts';
import type { Paragraph } from './paragraph.ts';
import { shapeItems } from './shape-items.ts';

const SLAB_UNITS = 16_384;

/** Paragraphs take their arrays from a shared slab: a buffer of its own would cost a table cell more than its layout. */
let slab = { widths: new Float32Array(0), flags: new Uint16Array(0), used: 0 };

interface Content {
  readonly style: ComputedStyle;
  readonly items: readonly InlineItem[];
}

/** A paragraph with page references, as it was prepared for the text that they last had. */
interface Referring {
  readonly references: readonly Extract<InlineItem, { kind: 'reference' }>[];
  resolved: string | undefined;
  paragraph: Paragraph | undefined;
}

const PARAGRAPH: Memo<BlockBox, Paragraph | Referring> = {
  compute: (container, context) => prepareUnlessReferring(container, contentOf(container, false), context),
};
const FIRST_LINE: Memo<BlockBox, Paragraph | Referring> = {
  compute: (container, context) => prepareUnlessReferring(container, contentOf(container, true), context),
};

/** The container's content, prepared once. With `firstLine`, it is in the styles of `::first-line`, if there are any. */
export function paragraphOf(container: BlockBox, firstLine: boolean, context: LayoutContext): Paragraph {
  const known = memoized(firstLine && container.inline?.firstLine ? FIRST_LINE : PARAGRAPH, container, context);
  if (!('references' in known)) return known;
  context.counts.references++;
  const resolved = known.references.map(({ reference }) => context.resolve(reference)).join('\0');
  if (!known.paragraph || resolved !== known.resolved) {
    known.resolved = resolved;
    known.paragraph = prepare(container, contentOf(container, firstLine), context);
  }
  return known.paragraph;
}

function contentOf({ style, inline }: BlockBox, firstLine: boolean): Content {
  return (firstLine && inline?.firstLine) || { style, items: inline?.items ?? NONE };
}

function prepareUnlessReferring(container: BlockBox, content: Content, context: LayoutContext): Paragraph | Referring {
  const references = content.items.filter((item) => item.kind === 'reference');
  return references.length > 0
    ? { references, resolved: undefined, paragraph: undefined }
    : prepare(container, content, context);
}

function prepare(
  { element }: BlockBox,
  { style, items: sources }: Content,
  { fonts, resolve }: LayoutContext,
): Paragraph {
  const collected = collect(sources, style, resolve);
  const { text, items } = collected;
  const bidi = resolveLevels(text, style);
  const parts = shapeItems(collected, { fonts, levels: bidi?.levels, element });
  const start = reserveUnits(text.length + 1);
  const widths = slab.widths.subarray(start, slab.used);
  const flags = slab.flags.subarray(start, slab.used);
  let hasFloats = false;
  let hasClones = false;
  for (const part of parts) {
    if (part.kind === 'text') measureUnits(sliceRun(part.run, part.start, part.end), part.end, widths);
    hasFloats ||= part.kind === 'float';
    hasClones ||= part.kind === 'open' && part.style.boxDecorationBreak === 'clone';
  }
  classifyUnits(collected, flags);
  markBreaks(text, items, flags);
  markHyphens(text, items, flags);
  settleBreaks(collected, style, flags);
  return { style, text, parts, widths, flags, bidi, hasFloats, hasClones };
}

/** Takes `count` units from the slab, and gives the index of the first. */
function reserveUnits(count: number): number {
  if (slab.used + count > slab.widths.length) {
    const size = Math.max(SLAB_UNITS, count);
    slab = { widths: new Float32Array(size), flags: new Uint16Array(size), used: 0 };
  }
  slab.used += count;
  return slab.used - count;
}

/** Forgets the paragraphs that have ended. A page may be tried several times, so this waits until it is settled. */
export function releaseParagraphs({ memos, ended }: LayoutContext): void {
  for (const container of ended.splice(0)) memos.get(PARAGRAPH)?.delete(container);
}
