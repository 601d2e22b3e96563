import { asciiLower, isDelim, soleKeyword, type Token } from '../syntax/tokens.ts';
import type { Test } from './types.ts';

/** HTML §4.16.2. */
const CASELESS_VALUE =
  /^(?:accept(?:-charset)?|v?align|[av]?link|axis|(?:bg)?color|charset|checked|clear|codetype|compact|declare|defer|dir|direction|disabled|enctype|face|frame|(?:href)?lang|http-equiv|language|media|method|multiple|no(?:href|resize|shade|wrap)|readonly|rel|rev|rules|scope|scrolling|selected|shape|target|text|(?:value)?type)$/;

function hasWord(text: string, word: string): boolean {
  for (let at = text.indexOf(word); at >= 0; at = text.indexOf(word, at + 1)) {
    if (!(text.charCodeAt(at - 1) > 32) && !(text.charCodeAt(at + word.length) > 32)) return true;
  }
  return false;
}

type Comparison = (actual: string, wanted: string) => boolean;

const COMPARISONS: Readonly<Record<string, Comparison>> = {
  '=': (actual, wanted) => actual === wanted,
  '~=': (actual, wanted) => /^[^ \t\n]+$/.test(wanted) && hasWord(actual, wanted),
  '|=': (actual, wanted) => actual === wanted || actual.startsWith(`${wanted}-`),
  '^=': (actual, wanted) => wanted !== '' && actual.startsWith(wanted),
  '$=': (actual, wanted) => wanted !== '' && actual.endsWith(wanted),
  '*=': (actual, wanted) => wanted !== '' && actual.includes(wanted),
};

/** `.name` and `#name`, which quirks mode matches in any case. */
export function nameTest(attribute: 'class' | 'id', name: string): Test {
  const compare = attribute === 'class' ? hasWord : COMPARISONS['='];
  return (element, { document }) => {
    const actual = element.attributes.get(attribute);
    if (actual === undefined) return false;
    return document.quirks ? compare(asciiLower(actual), asciiLower(name)) : compare(actual, name);
  };
}

/** The names under which the document may hold an attribute. Prefixed ones keep their usual prefix. */
function attributeNames(
  prefix: Token | undefined,
  name: string,
  namespaces: ReadonlyMap<string, string>,
): string[] | undefined {
  if (!prefix) return [name];
  if (isDelim(prefix, '*')) return [name, `xlink:${name}`, `xml:${name}`];
  const uri = prefix.kind === 'ident' ? namespaces.get(prefix.text) : undefined;
  return uri === undefined
    ? undefined
    : [`${/xlink$/.test(uri) ? 'xlink' : /XML/.test(uri) ? 'xml' : prefix.text}:${name}`];
}

function valueTest(tokens: readonly Token[], name: string): ((actual: string, html: boolean) => boolean) | undefined {
  if (tokens.length === 0) return () => true;
  const length = isDelim(tokens[0], '=') ? 1 : 2;
  const operator = tokens
    .slice(0, length)
    .map((token, index) => (token.kind !== 'delim' || (index && token.spaced) ? '?' : token.name));
  const compare = COMPARISONS[operator.join('')];
  const [value, ...rest] = tokens.slice(length);
  const flag = soleKeyword(rest);
  if (!compare || (value?.kind !== 'ident' && value?.kind !== 'string')) return undefined;
  if (rest.length > 0 && flag !== 'i' && flag !== 's') return undefined;
  const caselessInHtml = !flag && CASELESS_VALUE.test(name);
  const lower = asciiLower(value.text);
  return (actual, html) =>
    flag === 'i' || (html && caselessInHtml) ? compare(asciiLower(actual), lower) : compare(actual, value.text);
}

/** The selector in square brackets, and the key that it implies. */
export function parseAttribute(
  tokens: readonly Token[],
  namespaces: ReadonlyMap<string, string>,
): { readonly test: Test; readonly key: string | undefined } | undefined {
  const bar = tokens
    .slice(0, 2)
    .findIndex((token, index) => isDelim(token, '|') && tokens[index + 1]?.kind === 'ident');
  const name = tokens.at(bar + 1);
  if (name?.kind !== 'ident') return undefined;
  const prefix = bar === 1 ? tokens[0] : undefined;
  const written = attributeNames(prefix, name.text, namespaces);
  const accepts = valueTest(tokens.slice(bar + 2), name.name);
  if (!written || !accepts) return undefined;
  const lower = written.map(asciiLower);
  const test: Test = ({ attributes, namespace }) => {
    for (const each of namespace === 'html' ? lower : written) {
      const actual = attributes.get(each);
      if (actual !== undefined && accepts(actual, namespace === 'html')) return true;
    }
    return false;
  };
  return { test, key: prefix ? undefined : `[${name.name}` };
}
