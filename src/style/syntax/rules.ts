// Finds where rules and declarations begin and end (CSS Syntax §5.5) without tokenizing them: most of a framework's
// stylesheet applies to no element, and is never read more closely than this.
import { parseTokens } from './tokens.ts';

/** A stretch of a stylesheet's text. */
export interface Span {
  readonly text: string;
  /** Where it starts in the stylesheet. */
  readonly offset: number;
}

/** A declaration whose value is still text. */
export interface RawDeclaration {
  readonly kind: 'declaration';
  /** In lower case, unless it is a custom property. Empty where the text is no declaration at all. */
  readonly name: string;
  readonly value: string;
  readonly important: boolean;
  readonly offset: number;
}

/** A rule whose prelude and block are still text. */
export interface RawRule {
  readonly kind: 'rule';
  /** An at-rule's name in lower case; empty for a style rule. */
  readonly name: string;
  readonly prelude: string;
  readonly block: Span | undefined;
  readonly offset: number;
}

/** What a stylesheet or a block holds. */
export type RawItem = RawDeclaration | RawRule;

/** Punctuation, and all that can hide it: comments, strings, escapes and unquoted URLs. */
const LANDMARK =
  /[{}()[\];]|\/\*.*?(?:\*\/|$)|"[^"\\\n]*(?:\\(?:[\da-f]{1,6}\n|.)[^"\\\n]*)*"?|'[^'\\\n]*(?:\\(?:[\da-f]{1,6}\n|.)[^'\\\n]*)*'?|\\[\da-f]{1,6}\s?|\\.|(?<![\w\-#@\x80-\uffff])url\((?!\s*["'])[^)\\]*(?:\\.[^)\\]*)*\)?/gis;
const GAP = /[ \t\n]+|\/\*.*?(?:\*\/|$)/sy;
const HTML_COMMENT_MARK = /<!--|-->/y;
const NAME = /(?:[\w\-\x80-\uffff]+|\\[\da-f]{1,6}[ \t\n]?|\\[^\n])+/iy;
const IMPORTANT = /!(?:\s|\/\*[^*]*\*\/)*([\w\\ ]+)(?:\/\*[^*]*\*\/\s*|\n\s*|\t\s*)*$/;
const CLOSERS: Readonly<Record<string, string>> = { '(': ')', '[': ']', '{': '}' };

/** CSS Syntax §3.3. */
export function preprocess(text: string): string {
  return text.replace(/\r\n?|\f/g, '\n').replaceAll('\0', '\ufffd');
}

function skip(pattern: RegExp, text: string, start: number): number {
  pattern.lastIndex = start;
  return pattern.test(text) ? pattern.lastIndex : start;
}

function skipGaps(text: string, start: number): number {
  let position = start;
  for (let next = skip(GAP, text, start); next > position; next = skip(GAP, text, next)) position = next;
  return position;
}

/** The first of the characters `stops` that is outside all brackets, or the end. */
function find(text: string, start: number, stops: string): number {
  const expected: string[] = [];
  LANDMARK.lastIndex = start;
  for (let match = LANDMARK.exec(text); match; match = LANDMARK.exec(text)) {
    const mark = match[0];
    if (mark.length > 1) continue;
    if (expected.length === 0 && stops.includes(mark)) return match.index;
    if (mark === expected[expected.length - 1]) expected.pop();
    else if (mark in CLOSERS) expected.push(CLOSERS[mark]);
  }
  return text.length;
}

function normalName(raw: string): string {
  if (/^-{0,2}[a-z][a-z\d-]*$/.test(raw)) return raw;
  const [token, extra] = parseTokens(raw);
  if (token?.kind !== 'ident' || extra) return '';
  return token.text.startsWith('--') ? token.text : token.name;
}

type Consumed = readonly [item: RawItem, end: number];

function consumeRule({ text, offset }: Span, start: number, nested: boolean): Consumed {
  const nameEnd = text[start] === '@' ? skip(NAME, text, start + 1) : start;
  const name = nameEnd > start ? normalName(text.slice(start + 1, nameEnd)) : '';
  const preludeStart = name ? nameEnd : start;
  const open = find(text, preludeStart, name || nested ? '{;' : '{');
  const prelude = text.slice(preludeStart, open);
  if (text[open] !== '{') {
    const item: RawItem = name
      ? { kind: 'rule', name, prelude, block: undefined, offset: offset + start }
      : { kind: 'declaration', name, value: prelude, important: false, offset: offset + start };
    return [item, open + 1];
  }
  const close = find(text, open + 1, '}');
  const block = { text: text.slice(open + 1, close), offset: offset + open + 1 };
  return [{ kind: 'rule', name, prelude, block, offset: offset + start }, close + 1];
}

function consumeDeclaration({ text, offset }: Span, start: number): Consumed | undefined {
  const nameEnd = skip(NAME, text, start);
  const colon = skipGaps(text, nameEnd);
  const name = text[colon] === ':' ? normalName(text.slice(start, nameEnd)) : '';
  if (!name) return undefined;
  const end = find(text, colon + 1, name.startsWith('--') ? ';' : ';{');
  // What looked like a declaration is a nested rule, such as `a:hover { }`.
  if (text[end] === '{') return undefined;
  const whole = text.slice(colon + 1, end);
  const flag = whole.includes('!') ? IMPORTANT.exec(whole) : null;
  const important = flag !== null && normalName(flag[1]) === 'important';
  const value = important ? whole.slice(0, flag.index) : whole;
  return [{ kind: 'declaration', name, value, important, offset: offset + start }, end + 1];
}

/** The rules of a stylesheet or of a group rule; with `declarations`, the contents of a style rule or attribute. */
export function parseItems(span: Span, contents: 'stylesheet' | 'rules' | 'declarations'): RawItem[] {
  const { text } = span;
  const nested = contents === 'declarations';
  const items: RawItem[] = [];
  for (let start = skipGaps(text, 0); start < text.length; start = skipGaps(text, start)) {
    const afterMark = contents === 'stylesheet' ? skip(HTML_COMMENT_MARK, text, start) : start;
    if (afterMark > start || (nested && text[start] === ';')) {
      start = Math.max(afterMark, start + 1);
      continue;
    }
    const [item, end] = (nested && consumeDeclaration(span, start)) || consumeRule(span, start, nested);
    items.push(item);
    start = end;
  }
  return items;
}

/** The declarations of a block, without any rules among them. */
export function parseDeclarations(span: Span): RawDeclaration[] {
  return parseItems(span, 'declarations').filter((item) => item.kind === 'declaration');
}
