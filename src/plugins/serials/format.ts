/** Its message says what is wrong with one document's number, and how to mend it. */
export class SerialFault extends Error {}

/** What a format is filled in with, apart from the count. `date` is in ISO form. */
export interface Parts {
  readonly prefix?: string;
  readonly series?: string;
  readonly date?: string;
}

/** A serial number that lacks only its count. */
export interface Pattern {
  readonly before: string;
  readonly width: number;
  readonly after: string;
  /** Names the sequence that it belongs to. Widths and punctuation are left out, so that they can change. */
  readonly counter: string;
}

const PART_NAMES = { P: 'prefix', S: 'series', Y: 'year', M: 'month' } as const;
type Letter = keyof typeof PART_NAMES;

const RUNS = /P+|S+|Y+|M+|C+|[^PSYMC]+/g;
const LETTERS = 'P, S, Y, M and C stand for the prefix, series, year, month and count';

const isLetter = (character: string): character is Letter => Object.hasOwn(PART_NAMES, character);

/** Fills in a format such as `PP-SSSS-YYMMCCCC`. Throws a `SerialFault`. */
export function patternOf(format: string, parts: Parts): Pattern {
  const runs = runsOf(format);
  const at = runs.findIndex((run) => run[0] === 'C');
  const texts = runs.map((run) => (isLetter(run[0]) ? fill(run[0], run.length, parts) : run));
  const shown = Object.entries(PART_NAMES).flatMap(([letter, name]) => {
    const index = runs.findIndex((run) => run[0] === letter);
    if (index < 0) return [];
    // One digit of a year comes round again, and its count must then go on.
    const value = letter === 'Y' && runs[index].length > 1 ? parts.date?.slice(0, 4) : texts[index];
    return [`${name} ${letter === 'P' ? value : value?.replace(/^0+(?=.)/, '')}`];
  });
  const fixed = format.replace(/[PSYMC]|[^\p{L}\p{N}]/gu, '');
  return {
    before: texts.slice(0, at).join(''),
    width: runs[at].length,
    after: texts.slice(at + 1).join(''),
    counter: [...(fixed ? [`text ${fixed}`] : []), ...shown].join(', ') || 'all',
  };
}

/** The serial number with a count. Throws a `SerialFault`. */
export function serialAt({ before, width, after }: Pattern, count: number): string {
  const digits = String(count).padStart(width, '0');
  if (digits.length <= width) return before + digits + after;
  throw new SerialFault(`The count ${count} outgrows ${'C'.repeat(width)}. Add a C to the format; the count goes on.`);
}

function runsOf(format: string): readonly string[] {
  const refuse = (problem: string): never => {
    throw new SerialFault(`The format ${JSON.stringify(format)} ${problem}`);
  };
  const runs = format.match(RUNS) ?? [];
  const letters = runs.map((run) => run[0]).filter((letter) => letter === 'C' || isLetter(letter));
  const twice = letters.find((letter, index) => letters.indexOf(letter) !== index);
  if (twice) refuse(`has ${twice} in two places. ${LETTERS}; put words in the prefix.`);
  if (!letters.includes('C')) refuse(`has no count. ${LETTERS}, as in PPYYCCCC.`);
  if (/yy|dd|DD/.test(format)) refuse(`has letters that would be printed as they are. Only ${LETTERS}.`);
  return runs;
}

function fill(letter: Letter, width: number, { prefix, series, date }: Parts): string {
  const name = PART_NAMES[letter];
  const run = letter.repeat(width);
  const value = { P: prefix, S: series, Y: date?.slice(0, 4).slice(-width), M: date?.slice(5, 7).replace(/^0/, '') }[
    letter
  ];
  if (value === undefined) {
    const key = letter === 'P' || letter === 'S' ? name : 'date';
    throw new SerialFault(`${run} in the format stands for the ${name}, but there is no ${key}. Add one.`);
  }
  const { length } = [...value];
  if (length > width || (letter === 'P' && length < width))
    throw new SerialFault(`The ${name} ${value} does not fit ${run}. Write ${letter.repeat(length)} in the format.`);
  return '0'.repeat(width - length) + value;
}
