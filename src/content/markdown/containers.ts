import type { MarkdownIt, StateBlock } from 'markdown-it';
import { setAttributes, splitAttributes } from './attributes.ts';

const FENCE = /^(:{3,})\s*(.*?)\s*:*\s*$/;
const CODE_FENCE = /^(`{3,}|~{3,})/;

/** `::: name Title {#id .class}` up to `:::` is a `div` of that class. Containers nest. */
export function containerSyntax(parser: MarkdownIt): void {
  parser.block.ruler.before('table', 'container', container, { alt: ['paragraph', 'reference', 'blockquote', 'list'] });
}

/** A line's text after its indentation. */
export function lineAt(state: StateBlock, line: number): string {
  return state.src.slice(state.bMarks[line] + state.tShift[line], state.eMarks[line]);
}

function container(state: StateBlock, start: number, end: number, silent: boolean): boolean {
  if (state.src[state.bMarks[start] + state.tShift[start]] !== ':') return false;
  const info = FENCE.exec(lineAt(state, start))?.[2];
  if (!info || state.sCount[start] - state.blkIndent >= 4) return false;
  if (silent) return true;

  const [label, attributes] = splitAttributes(info);
  const [, name, bracketed, plain] = /^\{?([\w-]*)\}?(?:\[(.*)\]$|\s*(.*))/.exec(label) ?? [];
  const { line: last, closed } = closingLine(state, start, end);
  const open = state.push('container_open', 'div', 1);
  open.map = [start, last];
  setAttributes(open, name ? [['class', name], ...attributes] : attributes);
  open.attrSet('data-container', '');
  if (bracketed || plain) pushTitle(state, bracketed || plain, start);

  const { lineMax, parentType } = state;
  Object.assign(state, { lineMax: last, parentType: 'container' });
  state.md.block.tokenize(state, start + 1, last);
  Object.assign(state, { lineMax, parentType, line: closed ? last + 1 : last });
  state.push('container_close', 'div', -1);
  return true;
}

function pushTitle(state: StateBlock, title: string, line: number): void {
  state.push('container_title_open', 'p', 1).attrSet('class', 'container-title');
  Object.assign(state.push('inline', '', 0), { content: title, children: [], map: [line, line + 1] });
  state.push('container_title_close', 'p', -1);
}

/** The fence that closes a container, passing over code and inner containers; or else where its parent ends. */
function closingLine(state: StateBlock, start: number, end: number): { line: number; closed: boolean } {
  let depth = 1;
  let code: string | undefined;
  for (let line = start + 1; line < end; line++) {
    if (state.isEmpty(line)) continue;
    if (state.sCount[line] < state.blkIndent) return { line, closed: false };
    const text = lineAt(state, line);
    if (code) {
      if (text.startsWith(code) && /^[`~]+\s*$/.test(text)) code = undefined;
      continue;
    }
    code = CODE_FENCE.exec(text)?.[1];
    const fence = FENCE.exec(text);
    if (fence) depth += fence[2] ? 1 : -1;
    if (depth === 0) return { line, closed: true };
  }
  return { line: end, closed: false };
}
