/** A date in ISO 8601 form, with the time and offset that it was written with; or the rest of a sentence on why not. */
export type DateReading = { readonly iso: string } | { readonly problem: string };

type Day = readonly [year: number, month: number, day: number];

const TIME =
  /(?:T|,?\s+(?:at\s+)?)(\d\d?):(\d\d)(?::(\d\d)(?:[.,]\d+)?)?\s*([ap]m)?\s*(z|utc|gmt|[+-]\d\d(?::?\d\d)?)?$/i;
const YEAR_FIRST = /^(\d{4})(?:[-/.年]\s?(\d\d?)[-/.月]\s?(\d\d?)[.日]?|(\d\d)(\d\d))$/;
const YEAR_LAST = /^(\d\d?)[-/.]\s?(\d\d?)[-/.]\s?(\d{4})$/;
const ADVICE = 'Write it as year-month-day, such as 2025-03-31.';

/** How the months' names begin in English, German, French, Spanish, Italian, Portuguese and Dutch. */
const MONTHS = [
  /^(jan|jän|ene|gen)/,
  /^f[eé][bv]/,
  /^(mar|mär|maa|mrz|mrt)/,
  /^a[pvb]r/,
  /^(ma[yig]|mei)/,
  /^(jun|juin|giu)/,
  /^(jul|juil|lug)/,
  /^(aug|ao[uû]|ago)/,
  /^se[pt]/,
  /^o[cktu]t/,
  /^nov/,
  /^d[eéi][cz]/,
];

/** Whether text is a date that names no day, such as "2025" or "Spring 2025": fit for a cover, as it stands. */
export const isPeriod = (text: string): boolean => /^\D*\d{4}(-(0[1-9]|1[0-2]))?$|^Q[1-4] \d{4}$/.test(text);

/** Reads a date as people write it, without the time zone's help and without guessing. */
export function readDate(value: unknown): DateReading {
  if (value instanceof Date && !Number.isNaN(value.getTime()))
    return { iso: value.toISOString().replace(/T00:00:00\.000Z|\.\d+(?=Z)/, '') };
  const written = String(value).trim();
  const time = TIME.exec(written);
  const calendar = written.slice(0, time?.index);
  const days = new Set(candidates(calendar).flatMap((day) => isoDay(day) ?? []));
  const [first, second] = days;
  if (second) return { problem: `could be ${first} or ${second}. Write the one that is meant.` };
  if (/^\d\d?([-/.])\d\d?\1\d\d$/.test(calendar)) return { problem: `has a year of two digits. ${ADVICE}` };
  if (/^\d{5}(\.\d+)?$/.test(written)) return { problem: `looks like a spreadsheet's count of days. ${ADVICE}` };
  const clock = time ? isoTime(time) : '';
  return first && clock !== undefined ? { iso: first + clock } : { problem: `is not a date. ${ADVICE}` };
}

/** A column of dates such as 03/04/2025 in ISO form, if its values allow only one order of day and month. */
export function readDateColumn(cells: readonly string[]): string[] | undefined {
  if (!cells.every((cell) => YEAR_LAST.test(cell))) return undefined;
  const readings = [0, 1]
    .map((order) => cells.flatMap((cell) => isoDay(candidates(cell)[order]) ?? []))
    .filter((days) => days.length === cells.length);
  return readings.length === 1 ? readings[0] : undefined;
}

/** The instant of a date from `readDate`. A time without an offset counts as UTC. */
export function instantOf(iso: string): Date {
  return new Date(/T[\d:]+$/.test(iso) ? `${iso}Z` : iso);
}

function candidates(text: string): Day[] {
  const yearFirst = YEAR_FIRST.exec(text)?.slice(1).filter(Boolean).map(Number);
  if (yearFirst) return [[yearFirst[0], yearFirst[1], yearFirst[2]]];
  const [a, b, year] = YEAR_LAST.exec(text)?.slice(1).map(Number) ?? [];
  if (year === undefined) return spelt(text);
  return [
    [year, b, a],
    [year, a, b],
  ];
}

function spelt(text: string): Day[] {
  const numbers = text.match(/\d+/g) ?? [];
  const year = numbers.find((digits) => digits.length === 4);
  const day = numbers.find((digits) => digits.length <= 2);
  const words = text.toLowerCase().match(/\p{L}{3,}/gu) ?? [];
  // A weekday, which may look like a month (mardi, martes), comes before the month.
  const month = words.map((word) => MONTHS.findIndex((start) => start.test(word)) + 1).findLast(Boolean);
  return numbers.length === 2 && year && day && month ? [[Number(year), month, Number(day)]] : [];
}

function isoDay([year, month, day]: Day): string | undefined {
  const date = new Date(Date.UTC(year, month - 1, day));
  const exists = date.getUTCFullYear() === year && date.getUTCMonth() === month - 1 && date.getUTCDate() === day;
  return exists ? date.toISOString().slice(0, 10) : undefined;
}

function isoTime([, hours, minutes, seconds = '00', half, zone = '']: RegExpExecArray): string | undefined {
  const hour = half ? (Number(hours) % 12) + (/p/i.test(half) ? 12 : 0) : Number(hours);
  if (hour > 23 || Number(minutes) > 59 || Number(seconds) > 59) return undefined;
  const offset = /\d/.test(zone) ? `${zone.slice(0, 3)}:${zone.length > 3 ? zone.slice(-2) : '00'}` : zone && 'Z';
  return `T${String(hour).padStart(2, '0')}:${minutes}:${seconds}${offset}`;
}
