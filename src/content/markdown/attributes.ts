import type { MarkdownIt, StateCore, StateInline, Token } from 'markdown-it';

/** Names and values, as `{#id .class key=value}` gives them. */
export type Attributes = readonly (readonly [name: string, value: string])[];

const NAME = String.raw`[\p{L}\p{N}_\ufdd0-\ufdef-]`;
const ENTRY = String.raw`#${NAME}(?:${NAME}|[:.])*|\.(?!\d)${NAME}+|[a-z][\w-]*=(?:"[^"\n]*"|'[^'\n]*'|[^\s"'{}]+)|-(?=[\s}])`;
const BRACES = new RegExp(String.raw`\{:?\s*((?:${ENTRY})(?:\s+(?:${ENTRY}))*)\s*\}`, 'uy');
/** Without one of these, `{x=1}` is a set, not attributes. */
const TELLING = /^(id|class|width|height|lang|dir|style|title|start|target|data-.+)$/;

/** The attributes in braces at a position, and where they end. */
function readAttributes(text: string, start: number): { attributes: Attributes; end: number } | undefined {
  BRACES.lastIndex = start;
  const entries = BRACES.exec(text)?.[1].match(new RegExp(ENTRY.replace('(?=[\\s}])', ''), 'gu'));
  const attributes = entries?.map((entry): [string, string] => {
    if (entry === '-') return ['class', 'unnumbered'];
    if (/^[#.]/.test(entry)) return [entry[0] === '#' ? 'id' : 'class', entry.slice(1)];
    const equals = entry.indexOf('=');
    return [entry.slice(0, equals), entry.slice(equals + 1).replace(/^(["'])(.*)\1$/, '$2')];
  });
  return attributes?.some(([name]) => TELLING.test(name)) ? { attributes, end: BRACES.lastIndex } : undefined;
}

/** A line's text without the attributes at its end, and those. */
export function splitAttributes(line: string): [text: string, attributes: Attributes] {
  const start = line.lastIndexOf('{');
  const found = start >= 0 ? readAttributes(line, start) : undefined;
  return found && line.slice(found.end).trim() === '' ? [line.slice(0, start).trim(), found.attributes] : [line, []];
}

/** Sizes with units become CSS, for HTML's attributes take only pixels. */
export function setAttributes(token: Token, attributes: Attributes): void {
  for (const [name, value] of attributes) {
    if (/^(width|height)$/.test(name) && /\D$/.test(value)) token.attrJoin('style', `${name}: ${value};`);
    else if (name === 'class' || name === 'style') token.attrJoin(name, value);
    else token.attrSet(name, value);
  }
}

/** Attributes after an inline element or `[text]`, at the end of a block, or in a paragraph of their own after one. */
export function attributeSyntax(parser: MarkdownIt): void {
  parser.inline.ruler.push('attributes', braces);
  parser.inline.ruler.before('link', 'bracketed_span', bracketedSpan);
  parser.core.ruler.after('inline', 'attributes', attach);
}

function braces(state: StateInline, silent: boolean): boolean {
  const found = state.src[state.pos] === '{' ? readAttributes(state.src, state.pos) : undefined;
  if (!found || found.end > state.posMax) return false;
  if (!silent) {
    // It stays text unless something takes it.
    const token = state.push('text_special', '', 0);
    token.content = state.src.slice(state.pos, found.end);
    token.meta = { attributes: found.attributes };
  }
  state.pos = found.end;
  return true;
}

function bracketedSpan(state: StateInline, silent: boolean): boolean {
  if (silent || state.src[state.pos] !== '[' || !state.src.includes(']{', state.pos)) return false;
  const labelEnd = state.md.helpers.parseLinkLabel(state, state.pos, false);
  const found = labelEnd > 0 ? readAttributes(state.src, labelEnd + 1) : undefined;
  if (!found || found.end > state.posMax) return false;
  const { posMax } = state;
  setAttributes(state.push('span_open', 'span', 1), found.attributes);
  [state.pos, state.posMax] = [state.pos + 1, labelEnd];
  state.md.inline.tokenize(state);
  state.push('span_close', 'span', -1);
  [state.pos, state.posMax] = [found.end, posMax];
  return true;
}

const attributesOf = (token: Token | undefined): Attributes | undefined => token?.meta?.attributes as Attributes;

function attach({ tokens }: StateCore): void {
  for (let index = 0; index < tokens.length; index++) {
    const token = tokens[index];
    if (token.type === 'fence') attachToFence(token);
    if (!token.children?.some(attributesOf)) continue;
    token.children = attachToInlines(token.children);
    const attributes = attributesOf(token.children.at(-1));
    if (!attributes) continue;
    const isAlone = token.children.length === 1 && tokens[index - 1].type === 'paragraph_open';
    const previous = isAlone ? openerOf(tokens, index - 2) : undefined;
    // The paragraph of a tight list's item is not put out.
    setAttributes(previous ?? tokens[tokens[index - 1].hidden ? index - 2 : index - 1], attributes);
    if (previous) {
      tokens.splice(index - 1, 3);
      index -= 2;
    } else dropLast(token.children);
  }
}

function attachToFence(token: Token): void {
  const [info, attributes] = splitAttributes(token.info);
  token.info = info || (attributes.find(([name]) => name === 'class')?.[1] ?? '');
  setAttributes(token, attributes);
}

function attachToInlines(children: readonly Token[]): Token[] {
  const kept: Token[] = [];
  for (const token of children) {
    const attributes = attributesOf(token);
    const previous =
      attributes &&
      openerOf(
        kept,
        kept.findLastIndex(({ type, content }) => type !== 'text' || content),
      );
    if (previous?.tag && previous.tag !== 'br') setAttributes(previous, attributes ?? []);
    else kept.push(token);
  }
  return kept;
}

/** The token that opens the element which ends at an index. */
function openerOf(tokens: readonly Token[], index: number): Token | undefined {
  let depth = 0;
  for (let at = index; at >= 0; at--) {
    depth += tokens[at].nesting;
    if (depth >= 0) return depth === 0 && tokens[at].tag ? tokens[at] : undefined;
  }
  return undefined;
}

function dropLast(children: Token[]): void {
  children.pop();
  const last = children.at(-1);
  if (last?.type === 'softbreak') children.pop();
  else if (last?.type === 'text') last.content = last.content.trimEnd();
}
