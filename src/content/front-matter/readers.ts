import type { Attachment, PdfStandard } from '../../pdf/types.ts';
import { paperSize } from '../../style/paper.ts';
import { isPeriod, readDate } from '../data/dates.ts';
import { isData } from '../data/is-data.ts';
import type { Data } from '../types.ts';

/** Its message completes a sentence that names the key and its value. */
export class InvalidValue extends Error {}

function refuse(problem: string): never {
  throw new InvalidValue(problem);
}

/** The text at the top or the bottom of each page. `inside` and `outside` swap sides from page to page. */
export type RunningText = Readonly<Partial<Record<(typeof POSITIONS)[number], string>>>;

/** Paths, globs or a `SUMMARY.md` for each division of a book. */
export type Divisions = Readonly<Partial<Record<(typeof DIVISIONS)[number], readonly string[]>>>;

/** A file to embed in the PDF. */
export interface AttachedFile extends Partial<Omit<Attachment, 'bytes'>> {
  readonly file: string;
}

interface PdfSettings {
  readonly tagged?: boolean;
  readonly standard?: readonly PdfStandard[];
  readonly attachments?: readonly AttachedFile[];
}

const POSITIONS = ['left', 'center', 'right', 'inside', 'outside'] as const;
export const DIVISIONS = ['front', 'main', 'back'] as const;
const STANDARDS = ['PDF/UA-1', 'PDF/A-2b', 'PDF/A-3b'] as const;
const RELATIONSHIPS = ['Source', 'Data', 'Alternative', 'Supplement', 'Unspecified'] as const;
const MARGIN = /^(?:(?:0|\d*\.?\d+(?:mm|cm|in|pt|pc|px|q|r?em|%))(?: |$)){1,4}$/i;

function text(value: unknown): string {
  if (typeof value !== 'object') return String(value);
  return refuse('must be text. Put it in quotes.');
}

function texts(value: unknown): readonly string[] {
  return (Array.isArray(value) ? value : [value]).filter((entry) => entry !== null).map(text);
}

function flag(value: unknown, problem = 'must be true or false.'): boolean {
  if (/^(true|yes|on|y|1)$/i.test(String(value))) return true;
  return /^(false|no|off|n|0|)$/i.test(String(value)) ? false : refuse(problem);
}

function oneOf<T extends string>(value: unknown, choices: readonly T[]): T {
  const bare = (name: unknown): string =>
    String(name)
      .toLowerCase()
      .replace(/^pdf|\W/g, '');
  const choice = choices.find((name) => bare(name) === bare(value));
  return choice ?? refuse(`cannot have ${JSON.stringify(value)}. Use one of ${choices.join(', ')}.`);
}

/** A mapping with each value read by the reader of its key. */
function fields<T extends object>(value: unknown, readers: { [K in keyof T]-?: (value: unknown) => T[K] }): T {
  const names = Object.keys(readers) as (keyof T & string)[];
  if (!isData(value)) return refuse(`must have the keys ${names.join(', ')}, or some of them.`);
  const entries = Object.entries(value).filter(([, entry]) => entry !== null && entry !== undefined);
  const read = entries.map(([written, entry]) => {
    const name = oneOf(written.replace(/^centre$/i, 'center'), names);
    return [name, readers[name](entry)];
  });
  return Object.fromEntries(read);
}

function date(value: unknown): string {
  if (isPeriod(String(value))) return String(value);
  const reading = readDate(value);
  return 'problem' in reading ? refuse(reading.problem) : reading.iso;
}

function language(value: unknown): string {
  const tag = text(value).trim().replaceAll('_', '-');
  return /^[a-z]{2,3}(-[a-z\d]{1,8})*$/i.test(tag) ? tag : refuse('must be a language tag, such as en or de-CH.');
}

function paper(value: unknown): string {
  const name = texts(value).join(' ');
  if (paperSize(name.replace(/\s+(portrait|landscape)$/i, ''))) return name;
  return refuse('is not a known size. Use a name such as A4 or letter, or dimensions such as 6in 9in.');
}

function margin(value: unknown): string {
  const sides = isData(value) && fields(value, { top: text, right: text, bottom: text, left: text });
  const lengths = sides ? [sides.top, sides.right, sides.bottom, sides.left].map(String) : texts(value);
  const css = lengths.join(' ').replace(/(\d)\s+(?=[a-z%])/gi, '$1');
  const tidy = css.replace(/\s+/g, ' ').trim();
  return MARGIN.test(tidy) ? tidy : refuse('must be one to four lengths with units, such as 2cm or 20mm 25mm.');
}

function runningText(value: unknown): RunningText | string | false {
  if (value === false) return false;
  if (!isData(value)) return text(value);
  return fields<RunningText>(value, { left: text, center: text, right: text, inside: text, outside: text });
}

function wholeNumber(value: unknown): number {
  return /^\d{1,9}$/.test(String(value)) ? Number(value) : refuse('must be a whole number.');
}

function depth(value: unknown): number | boolean {
  if (isData(value)) return depth(value.depth ?? true);
  return /^[1-6]$/.test(String(value)) ? Number(value) : flag(value, 'must be true, false or a depth from 1 to 6.');
}

function chapters(value: unknown): Divisions {
  return isData(value) ? fields<Divisions>(value, { front: texts, main: texts, back: texts }) : { main: texts(value) };
}

const asWritten = (value: unknown): unknown => value;

function textOrData(value: unknown): string | readonly unknown[] | Data {
  return Array.isArray(value) || isData(value) ? value : text(value);
}

function attachedFile(value: unknown): AttachedFile {
  if (!isData(value)) return { file: text(value) };
  const relationship = (name: unknown): Attachment['relationship'] => oneOf(name, RELATIONSHIPS);
  const read = fields<AttachedFile>(value, {
    file: text,
    name: text,
    mediaType: text,
    description: text,
    relationship,
  });
  return read.file ? read : refuse('has an attachment that names no file.');
}

function pdf(value: unknown): PdfSettings {
  const names = (list: unknown): string[] => texts(list).flatMap((entry) => entry.split(/\s*[,+]\s*/));
  return fields<PdfSettings>(value, {
    tagged: flag,
    standard: (list) => names(list).map((name) => oneOf(name, STANDARDS)),
    attachments: (list) => [list].flat().map(attachedFile),
  });
}

/** For each known key, what turns the ways of writing its value into one. Each accepts its own result. */
export const READERS = {
  title: text,
  // A mapping is the author's own data, of which the PDF takes the name.
  author: textOrData,
  date,
  description: text,
  keywords: (value: unknown): readonly string[] =>
    Array.isArray(value)
      ? texts(value)
      : text(value)
          .split(/\s*[,;]\s*/)
          .filter(Boolean),
  lang: language,
  layout: (value: unknown): string | false => (value === false || value === 'none' ? false : text(value)),
  css: texts,
  paper,
  orientation: (value: unknown): 'portrait' | 'landscape' => oneOf(value, ['portrait', 'landscape']),
  margin,
  header: runningText,
  footer: runningText,
  startPage: wholeNumber,
  toc: depth,
  numbering: depth,
  smartQuotes: flag,
  draft: flag,
  permalink: text,
  template: flag,
  chapters,
  each: textOrData,
  serial: asWritten,
  labels: asWritten,
  pdf,
};
