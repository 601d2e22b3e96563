import { type Document, isMap, isScalar, LineCounter, parseDocument, visit, type YAMLError } from 'yaml';
import { DocumentError } from '../../diagnostics/diagnostic.ts';
import { checkLimit, type Limits } from '../../diagnostics/limits.ts';
import { quoteLines, quoteMisreadValues } from './yaml-repair.ts';
import { expandedSize } from './yaml-size.ts';

/** Where YAML stands, and the code of its errors. */
export interface YamlSite {
  readonly file: string | undefined;
  readonly firstLine: number;
  readonly code: string;
}

export interface YamlFile {
  readonly value: unknown;
  /** The line of each top-level key. */
  readonly lines: ReadonlyMap<string, number>;
}

interface Parsed {
  readonly document: Document;
  readonly counter: LineCounter;
}

/** As a number, 1.200 would lose the sign that its author may have meant twelve hundred. */
const MAYBE_THOUSANDS = /^-?[1-9]\d{0,2}\.\d\d0$/;

const ADVICE: Partial<Record<YAMLError['code'], string>> = {
  DUPLICATE_KEY: 'This key appears twice. Remove one.',
  TAB_AS_INDENT: 'YAML cannot be indented with tabs. Use spaces.',
  MULTIPLE_DOCS: 'A second YAML document starts here. Remove the line of ---.',
  BAD_DQ_ESCAPE: 'A backslash is special between double quotes. Use single quotes, or forward slashes.',
};

/** Reads YAML 1.2 with merge keys. Dates, and numbers that would lose a digit, stay text. */
export function parseYaml(text: string, { file, firstLine, code }: YamlSite, limits: Limits): YamlFile {
  const { document, counter } = parseForgivingly(quoteMisreadValues(text));
  const [error] = document.errors;
  if (error?.code === 'RESOURCE_EXHAUSTION') checkLimit(limits, 'nestingDepth', Infinity, { file });
  if (error) {
    const { line, col } = counter.linePos(error.pos[0]);
    const isTabbed = /^ *\t/.test(text.split('\n')[line - 1] ?? '');
    const message =
      ADVICE[isTabbed ? 'TAB_AS_INDENT' : error.code] ??
      `${error.message}. Check the indentation, quotes and brackets here.`;
    throw new DocumentError(code, message, { file, line: line + firstLine - 1, column: col });
  }
  const lineOf = (offset = 0): number => counter.linePos(offset).line + firstLine - 1;
  const size = expandedSize(document, ({ source, range }) => {
    const message = `*${source} refers to no anchor before it. If it is text, put it in quotes.`;
    throw new DocumentError(code, message, { file, line: lineOf(range?.[0]), column: 1 });
  });
  checkLimit(limits, 'yamlNodes', size, { file, line: firstLine, column: 1 });
  keepDigits(document);
  const keys = isMap(document.contents) ? document.contents.items.map(({ key }) => key).filter(isScalar) : [];
  const lines = new Map(keys.map((key) => [String(key.value), lineOf(key.range?.[0])]));
  try {
    return { value: document.toJS({ maxAliasCount: -1 }), lines };
  } catch (cause) {
    throw new DocumentError(code, `${(cause as Error).message}.`, { file, line: firstLine, column: 1 });
  }
}

/** What fails is tried again with the values on the faulty lines quoted; if it fails again, the first error stands. */
function parseForgivingly(text: string): Parsed {
  const first = parse(text);
  if (first.document.errors.length === 0) return first;
  const faulty = new Set(first.document.errors.map(({ pos }) => first.counter.linePos(pos[0]).line));
  const second = parse(quoteLines(text, faulty));
  return second.document.errors.length === 0 ? second : first;
}

function parse(text: string): Parsed {
  const counter = new LineCounter();
  const options = { merge: true, prettyErrors: false, resolveKnownTags: false, logLevel: 'error' } as const;
  return { document: parseDocument(text, { ...options, schema: 'core', lineCounter: counter }), counter };
}

/** `00123`, `+4930123`, `1e5` and a number of twenty digits are codes, not quantities. */
function keepDigits(document: Document): void {
  visit(document, {
    Scalar(_, node): void {
      const written = node.source ?? '';
      if (typeof node.value === 'number' && (!isQuantity(written) || MAYBE_THOUSANDS.test(written)))
        node.value = written;
    },
  });
}

/** Whether text is a plain decimal number that a JavaScript number holds exactly. */
export function isQuantity(text: string): boolean {
  return /^-?(0|[1-9]\d*|(?=\.))(\.\d+)?$/.test(text) && text.replace(/\D/g, '').length <= 15;
}
