import type { InlineBox, InlineItem, PageReference } from '../../boxes/box.ts';
import type { ComputedStyle } from '../../style/computed-style.ts';
import { bidiControls, blockOverride, isolates } from '../../text/bidi.ts';
import { BARRIER, INVISIBLE_CLASS, MARK, OBJECT } from '../../text/characters.ts';
import { transformText } from '../../text/transform.ts';
import { hasEdge } from './edges.ts';
import { collapsesSpaces, type Inline, type Item } from './paragraph.ts';
import { collapseWhiteSpace } from './white-space.ts';

/** What in a text becomes an item of its own. */
const SPECIAL = new RegExp(`([\\t\\n\\u2028\\u2029${INVISIBLE_CLASS}])`);
const BIDI_CONTROL = /[\u061c\u200e\u200f\u202a-\u202e\u2066-\u2069]/;

/** A paragraph as one string, after white space processing and `text-transform`. */
export interface Collected {
  readonly text: string;
  readonly items: readonly Item[];
}

/** Joins the inline content of a block container into one string. */
export function collect(
  sources: readonly InlineItem[],
  style: ComputedStyle,
  resolve: (reference: PageReference) => string,
): Collected {
  const collector = new Collector(style);
  for (let index = 0; index < sources.length; index++) {
    const item = sources[index];
    collector.source = index;
    if (item.kind === 'text' || item.kind === 'reference') {
      const text = item.kind === 'text' ? item.text : resolve(item.reference);
      collector.addText(collapseWhiteSpace(text, item.style, sources, index), item.style);
    } else collector.addItem(item);
  }
  return collector;
}

class Collector implements Collected {
  text: string;
  readonly items: Item[] = [];
  source = 0;
  readonly #blockStyle: ComputedStyle;
  #parent: Inline | undefined;
  /** Whether a collapsible space would go away here, and whether a line may already break here. */
  #after: 'content' | 'space' | 'unbreakable-space' = 'space';
  /** The latest text on this line, for `capitalize`. */
  #recent = '';

  constructor(blockStyle: ComputedStyle) {
    this.#blockStyle = blockStyle;
    this.text = blockOverride(blockStyle);
  }

  addText(text: string, style: ComputedStyle): void {
    if (!SPECIAL.test(text)) {
      this.#addWords(text, style);
      return;
    }
    for (const [index, piece] of text.split(SPECIAL).entries()) {
      if (index % 2 === 0) this.#addWords(piece, style);
      else if ('\n\u2028\u2029'.includes(piece)) this.#addLineBreak(style);
      else if (BIDI_CONTROL.test(piece)) this.#add('bidi-control', piece, style);
      else {
        this.#add(piece === '\t' ? 'tab' : 'invisible', piece, style);
        this.#after = 'content';
        if (piece === '\t') this.#recent = '';
      }
    }
  }

  addItem(item: Exclude<InlineItem, { kind: 'text' | 'reference' }>): void {
    const { source } = this;
    const parent = this.#parent;
    const start = this.text.length;
    const end = start + 1;
    switch (item.kind) {
      case 'open':
        this.#open(item.box, item.edge);
        break;
      case 'close':
        if (parent) this.#close(parent, item.edge);
        break;
      case 'line-break':
        this.#addLineBreak(item.style);
        break;
      case 'break-opportunity':
        this.#add('break-opportunity', MARK, item.style);
        break;
      case 'leader':
        this.items.push({ kind: 'leader', source, start, end, parent, style: item.style, pattern: item.text });
        this.#addObject();
        break;
      default:
        this.items.push({
          kind: item.kind,
          source,
          start,
          end,
          parent,
          style: parent?.box.style ?? this.#blockStyle,
          box: item.box,
        });
        if (item.kind === 'atomic') this.#addObject();
        else this.text += MARK;
    }
  }

  #add(
    kind: 'text' | 'tab' | 'invisible' | 'bidi-control' | 'line-break' | 'break-opportunity',
    text: string,
    style: ComputedStyle,
  ): void {
    const start = this.text.length;
    this.text += text;
    this.items.push({ kind, source: this.source, start, end: this.text.length, parent: this.#parent, style });
  }

  #addObject(): void {
    this.text += OBJECT;
    this.#after = 'content';
    this.#recent = '';
  }

  #addWords(written: string, style: ComputedStyle): void {
    const collapses = collapsesSpaces(style);
    const wraps = style.textWrapMode === 'wrap';
    let text = written;
    if (collapses && this.#after !== 'content' && text.startsWith(' ')) {
      text = text.slice(1);
      // A space that collapses keeps its soft wrap opportunity.
      if (wraps && this.#after === 'unbreakable-space') this.#add('break-opportunity', MARK, style);
      if (wraps) this.#after = 'space';
    }
    if (text === '') return;
    const transformed = style.textTransform.length > 0 ? transformText(text, style, this.#recent.slice(-4)) : text;
    this.#add('text', transformed, style);
    this.#recent = text.length > 1 ? text : this.#recent.slice(-3) + text;
    if (collapses && text.endsWith(' ')) this.#after = wraps ? 'space' : 'unbreakable-space';
    else this.#after = 'content';
  }

  /** A forced break ends the bidi paragraph, so the embeddings that are open start again after it. */
  #addLineBreak(style: ComputedStyle): void {
    let controls = '';
    for (let inline = this.#parent; inline; inline = inline.parent)
      controls = bidiControls(inline.box.style)[0] + controls;
    this.#add('line-break', `\n${blockOverride(this.#blockStyle)}${controls}`, style);
    this.#after = 'space';
    this.#recent = '';
  }

  #open(box: InlineBox, hasStart: boolean): void {
    const { style } = box;
    const start = this.text.length;
    const parent = { box, parent: this.#parent, start, end: start, hasStart, hasEnd: true };
    this.text += edgeMark(style, 'start') + bidiControls(style)[0];
    this.items.push({ kind: 'open', source: this.source, start, end: this.text.length, parent, style });
    this.#parent = parent;
  }

  #close(parent: Inline, hasEnd: boolean): void {
    const { style } = parent.box;
    const start = this.text.length;
    parent.end = start;
    parent.hasEnd = hasEnd;
    this.text += bidiControls(style)[1] + edgeMark(style, 'end');
    this.items.push({ kind: 'close', source: this.source, start, end: this.text.length, parent, style });
    this.#parent = parent.parent;
  }
}

/** Shaping stops at an edge that has a width, shifts the baseline or isolates (CSS Text 3 §7.3). */
function edgeMark(style: ComputedStyle, side: 'start' | 'end'): string {
  return isolates(style) || style.verticalAlign !== 'baseline' || hasEdge(style, side) ? BARRIER : MARK;
}
