import type { MarkdownIt, StateBlock, StateInline } from 'markdown-it';
import { escapeHtml } from '../markup.ts';
import { setAttributes, splitAttributes } from './attributes.ts';
import { lineAt } from './containers.ts';

/**
 * `$$…$$`; GitHub's $`…`$; or `$…$` with no space inside either mark and no letter or digit outside, which leaves
 * "$5 and $6" and "$HOME/$USER" alone.
 */
const INLINE =
  /\$\$(?<display>[^$]+)\$\$(?!\$)|\$`(?<quoted>[^`]+)`\$|(?<![\w$])\$(?![\s$])(?<plain>(?:\\.|[^\\$`])+)(?<!\s)\$(?![\w${(])/sy;

/** Marks TeX as elements of the class `math`, which hold their source. */
export function mathSyntax(parser: MarkdownIt): void {
  parser.inline.ruler.after('escape', 'math', inlineMath);
  parser.block.ruler.before('table', 'math', displayMath, { alt: ['paragraph', 'reference', 'blockquote', 'list'] });
  parser.renderer.rules.math = (tokens, index, _options, _env, renderer) => {
    const { tag, content, block } = tokens[index];
    return `<${tag}${renderer.renderAttrs(tokens[index])} data-tex>${escapeHtml(content)}</${tag}>${block ? '\n' : ''}`;
  };
}

function inlineMath(state: StateInline, silent: boolean): boolean {
  if (state.src[state.pos] !== '$') return false;
  INLINE.lastIndex = state.pos;
  const { display, quoted, plain } = INLINE.exec(state.src)?.groups ?? {};
  const tex = display ?? quoted ?? plain;
  if (!tex || INLINE.lastIndex > state.posMax) return false;
  if (!silent) {
    const token = state.push('math', 'span', 0);
    token.content = tex;
    token.attrSet('class', display ? 'math display' : 'math');
  }
  state.pos = INLINE.lastIndex;
  return true;
}

function displayMath(state: StateBlock, start: number, end: number, silent: boolean): boolean {
  if (!state.src.startsWith('$$', state.bMarks[start] + state.tShift[start])) return false;
  if (state.sCount[start] - state.blkIndent >= 4) return false;
  let text = '';
  for (let line = start; line < end && !state.isEmpty(line); line++) {
    text += line === start ? lineAt(state, line).slice(2) : `\n${lineAt(state, line)}`;
    const close = text.indexOf('$$');
    if (close < 0) continue;
    const [rest, attributes] = splitAttributes(text.slice(close + 2));
    if (rest.trim() !== '' || text.slice(0, close).trim() === '') return false;
    if (silent) return true;
    const token = state.push('math', 'div', 0);
    Object.assign(token, { content: text.slice(0, close), map: [start, line + 1] });
    setAttributes(token, [['class', 'math display'], ...attributes]);
    state.line = line + 1;
    return true;
  }
  return false;
}
