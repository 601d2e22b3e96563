import type { Element, ElementContent } from 'hast';
import type { Env, MarkdownIt } from 'markdown-it';
import footnote from 'markdown-it-footnote';
import type { Reporter } from '../../diagnostics/diagnostic.ts';
import type { Body } from '../part.ts';
import { countLines } from '../text.ts';
import { element, isBlank, isTag, walk } from '../tree.ts';

/** `[^label]` and `^[inline]` notes, put out as marks for `inlineFootnotes`. */
export function footnoteSyntax(parser: MarkdownIt): void {
  parser.use(footnote);
  const { rules } = parser.renderer;
  rules.footnote_ref = (tokens, index) => `<sup data-note-call="${tokens[index].meta?.id}"></sup>`;
  rules.footnote_open = (tokens, index) => `<div data-note="${tokens[index].meta?.id}">`;
  rules.footnote_close = () => '</div>';
  for (const name of ['footnote_block_open', 'footnote_block_close', 'footnote_anchor']) rules[name] = () => '';
}

/** A note that nothing calls is not printed, which its author should know. */
export function reportUnusedFootnotes(env: Env, { text, origin, line }: Body, reporter: Reporter): void {
  const { refs = {} } = (env.footnotes ?? {}) as { refs?: Record<string, number> };
  for (const [key, id] of Object.entries(refs)) {
    if (id >= 0) continue;
    const mark = `[^${key.slice(1)}]`;
    const place = {
      file: origin.file,
      line: line && line + countLines(text.slice(0, text.indexOf(`${mark}:`))),
      column: 1,
    };
    reporter.warn(
      'unused-footnote',
      `The note ${mark} is left out, for nothing refers to it. Put ${mark} in the text.`,
      place,
    );
  }
}

/** Moves each note to its first call, from where CSS floats it to the foot of the page. Later calls link to it. */
export function inlineFootnotes(root: Element): void {
  const notes = new Map<unknown, Element>();
  walk(root, (node, parent, index) => {
    if (node.properties.dataNote === undefined) return true;
    notes.set(node.properties.dataNote, node);
    parent.children[index] = { type: 'text', value: '' };
    return false;
  });
  const called = new Set<unknown>();
  const waiting: Element[] = [];
  const fillCalls = (within: Element, isInNote: boolean): void =>
    walk(within, (node, parent, index) => {
      const key = node.properties.dataNoteCall;
      const note = notes.get(key);
      if (!note) return true;
      const id = `fn-${Number(key) + 1}`;
      const first = called.has(key) ? undefined : noteOf(note, id);
      called.add(key);
      if (first && !isInNote) parent.children[index] = first;
      else parent.children[index] = element('a', { className: ['footnote-repeat'], href: `#${id}` });
      if (first) fillCalls(first, true);
      // A note that another one calls follows that one.
      if (first && isInNote) waiting.push(first);
      if (!isInNote) parent.children.splice(index + 1, 0, ...waiting.splice(0));
      return false;
    });
  fillCalls(root, false);
}

/** The first paragraph runs on from the note's number. */
function noteOf(note: Element, id: string): Element {
  const [first, ...rest] = note.children.filter((node) => !isBlank(node));
  const children: ElementContent[] = isTag(first, 'p') ? [...first.children, ...rest] : note.children;
  return { ...element('span', { className: ['footnote'], id }, children), position: first?.position };
}
