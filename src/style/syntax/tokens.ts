import { tokenize, tokenTypes } from 'css-tree/tokenizer';
import { ident, string, url } from 'css-tree/utils';

/** A component value (CSS Syntax §5). White space is a flag on the token after it; all punctuation is `delim`. */
export interface Token {
  readonly kind:
    | 'ident'
    | 'function'
    | 'at'
    | 'hash'
    | 'string'
    | 'url'
    | 'number'
    | 'percentage'
    | 'dimension'
    | 'delim'
    | '('
    | '['
    | '{'
    | 'bad'
    | 'end';
  /** Without escapes or quotes; a numeric token as written. */
  readonly text: string;
  /** In lower case: an identifier, a function's name, a unit or a delimiter. `id` for a hash that is an identifier. */
  readonly name: string;
  readonly value: number;
  readonly spaced: boolean;
  readonly children: readonly Token[];
}

const NO_TOKENS: readonly Token[] = [];
const NUMBER = /^[+-]?\d*\.?\d+(?:e[+-]?\d+)?/i;
const CLOSERS: Readonly<Record<string, string>> = { function: ')', '(': ')', '[': ']', '{': '}' };

/** The tokenizer knows `url(` only in plain letters. */
const ESCAPED_URL = /(?=\w{0,2}\\)(?:\\?u|\\0{0,4}[57]5\s?)(?:\\?r|\\0{0,4}[57]2\s?)(?:\\?l|\\0{0,4}[46]c\s?)\(/gi;

/** Brackets nested deeper than this make a value invalid, which bounds the recursion of all that reads tokens. */
const MAX_DEPTH = 64;

/** What is read past the last token. */
export const END: Token = { kind: 'end', text: '', name: '', value: 0, spaced: false, children: NO_TOKENS };

/** CSS and HTML fold the case of ASCII letters only. */
export function asciiLower(text: string): string {
  return /[A-Z]/.test(text) ? text.replace(/[A-Z]+/g, (letters) => letters.toLowerCase()) : text;
}

function decodeName(raw: string): string {
  return raw.includes('\\') ? ident.decode(raw) : raw;
}

function createToken(type: number, raw: string, spaced: boolean): Token {
  const token = (kind: Token['kind'], text: string, name = '', value = 0): Token => {
    return { kind, text, name, value, spaced, children: NO_TOKENS };
  };
  const named = (kind: Token['kind'], text: string): Token => token(kind, text, asciiLower(text));
  switch (type) {
    case tokenTypes.Ident:
      return named('ident', decodeName(raw));
    case tokenTypes.Function:
      return named('function', decodeName(raw.slice(0, -1)));
    case tokenTypes.AtKeyword:
      return named('at', decodeName(raw.slice(1)));
    case tokenTypes.Hash:
      return token('hash', decodeName(raw.slice(1)), /^#-?(?:\d|$)/.test(raw) ? '' : 'id');
    case tokenTypes.String:
      return token('string', string.decode(raw));
    case tokenTypes.Url:
      return token(
        'url',
        raw.includes('\\') ? url.decode(raw) : raw.slice(4, raw.endsWith(')') ? -1 : undefined).trim(),
      );
    case tokenTypes.Number:
      return token('number', raw, '', Number(raw));
    case tokenTypes.Percentage:
      return token('percentage', raw, '', Number.parseFloat(raw));
    case tokenTypes.Dimension:
      return token('dimension', raw, asciiLower(decodeName(raw.replace(NUMBER, ''))), Number.parseFloat(raw));
    case tokenTypes.BadString:
    case tokenTypes.BadUrl:
      return token('bad', raw);
    default:
      return token(raw === '(' || raw === '[' || raw === '{' ? raw : /^[)\]}]$/.test(raw) ? 'bad' : 'delim', raw, raw);
  }
}

/** The component values of some CSS text. */
export function parseTokens(source: string): readonly Token[] {
  const text = source.includes('\\') ? source.replace(ESCAPED_URL, 'url(') : source;
  const top: Token[] = [];
  const open: { readonly siblings: Token[]; readonly closer: string }[] = [];
  let list = top;
  let spaced = false;
  let tooDeep = false;
  tokenize(text, (type, start, end) => {
    if (type === tokenTypes.WhiteSpace) spaced = true;
    if (type === tokenTypes.WhiteSpace || type === tokenTypes.Comment) return;
    const raw = text.slice(start, end);
    if (raw === open.at(-1)?.closer) {
      list = open.pop()?.siblings ?? top;
    } else {
      const token = createToken(type, raw, spaced);
      const closer = CLOSERS[token.kind];
      const children: Token[] | undefined = closer ? [] : undefined;
      list.push(children ? { ...token, children } : token);
      if (children && open.push({ siblings: list, closer }) > MAX_DEPTH) tooDeep = true;
      list = children ?? list;
    }
    spaced = false;
  });
  return tooDeep ? [{ ...END, kind: 'bad' }] : top;
}

/** Whether a token is this punctuation. */
export function isDelim(token: Token | undefined, char: string): boolean {
  return token?.kind === 'delim' && token.name === char;
}

/** Whether a numeric token is written without a fraction or an exponent. */
export function isInteger(token: Token): boolean {
  return /^[+-]?\d+(?![.\d]|e[+-]?\d)/i.test(token.text);
}

/** The lower-case identifier that is the whole of a value, or the empty string. */
export function soleKeyword(tokens: readonly Token[]): string {
  return tokens.length === 1 && tokens[0].kind === 'ident' ? tokens[0].name : '';
}

/** The runs of tokens between delimiters. */
export function splitTokens(tokens: readonly Token[], delimiter = ','): Token[][] {
  const parts: Token[][] = [[]];
  for (const token of tokens) {
    if (isDelim(token, delimiter)) parts.push([]);
    else parts[parts.length - 1].push(token);
  }
  return parts;
}

/** Whether a token at any depth passes the test. */
export function someToken(tokens: readonly Token[], test: (token: Token) => boolean): boolean {
  return tokens.some((token) => test(token) || someToken(token.children, test));
}
