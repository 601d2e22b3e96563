// People write `key: some text` without knowing which characters YAML gives a meaning to. These repairs keep the lines.

const ENTRY = /^(\s*(?:- +)?)([\p{L}\w-]+)( *:[ \t\u00a0]+)(\S.*?)\s*$/u;
/** `title:Hello` would be one word, not a key and its value. */
const UNSPACED = /^([a-z]+:)(?=[^\s/:])/i;
const BLOCK_SCALAR = /(?:^|\s)[|>][\d+-]*\s*(?:#.*)?$/;

/** Liquid, `{page}` and the like, and colours: YAML would take them as mappings or comments. */
const ALWAYS_TEXT = /^(?:\{[{%]|\{(?:pages?|title|author|date|chapter|section)\}|#(?:[\da-f]{3}|[\da-f]{6})$)/i;
const PROSE_KEY = /^(?:title|subtitle|description|header|footer|version)$/i;
/** "Order #12" would lose its number, "1.10" its zero, and "*New*" or "!Urgent" would not be text. */
const PROSE = /^[^"'{[].*\s#\d|^\d+\.\d*0$|^\*[^\s*].*\*|^![^!]/;

const quoted = ([, indent, key, , value]: RegExpExecArray): string => `${indent}${key}: ${JSON.stringify(value)}`;

/** Quotes the values that YAML would accept but misread. */
export function quoteMisreadValues(yaml: string): string {
  let blockIndent = Infinity;
  const repair = (line: string): string => {
    const indent = line.search(/\S/);
    if (indent < 0 || indent > blockIndent) return line;
    if (UNSPACED.test(line)) return repair(line.replace(UNSPACED, '$1 '));
    const entry = ENTRY.exec(line);
    blockIndent = BLOCK_SCALAR.test(line) ? (entry?.[1].length ?? indent) : Infinity;
    if (!entry) return line;
    const [, lead, key, colon, value] = entry;
    if (colon.includes('\u00a0')) return repair(`${lead}${key}: ${value}`);
    return ALWAYS_TEXT.test(value) || (PROSE_KEY.test(key) && PROSE.test(value)) ? quoted(entry) : line;
  };
  return yaml.split('\n').map(repair).join('\n');
}

/** Quotes the values on some lines, counted from 1, except those that open a quote or bracket and leave it open. */
export function quoteLines(yaml: string, lines: ReadonlySet<number>): string {
  const repair = (line: string, index: number): string => {
    const entry = lines.has(index + 1) ? ENTRY.exec(line) : null;
    return entry && /^(?:[^"'[{|>]|".*"\s*[^\s"]|\[.*\]\s+\w|\{\w+\}\s*\S)/.test(entry[4]) ? quoted(entry) : line;
  };
  return yaml.split('\n').map(repair).join('\n');
}
