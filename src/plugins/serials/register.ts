import { compareText } from '../records.ts';
import { SerialFault, serialAt } from './format.ts';
import type { Request } from './request.ts';

/** One issued number. */
export interface Entry {
  readonly serial: string;
  /** The document's identity. */
  readonly document: string;
  /** The document's date when the number was issued. */
  readonly date?: string;
  readonly counter: string;
  readonly count: number;
}

/** The extent of one sequence. It repeats what the entries say, so that the loss of one at either end shows. */
export interface Counter {
  readonly name: string;
  readonly first: number;
  readonly last: number;
}

/** Every number that a site has issued. It only grows. */
export class Register {
  readonly #byDocument = new Map<string, Entry>();
  readonly #bySerial = new Map<string, Entry>();
  readonly #byCounter = new Map<string, Entry[]>();

  /** The entries must have passed `faultIn`. */
  constructor(entries: readonly Entry[]) {
    for (const entry of entries.toSorted(inOrder)) this.#add(entry);
  }

  /** By counter, then by count. */
  get entries(): Entry[] {
    return [...this.#bySerial.values()].sort(inOrder);
  }

  get counters(): Counter[] {
    const extents = Array.from(this.#byCounter, ([name, entries]) => ({
      name,
      first: entries[0].count,
      last: entries[entries.length - 1].count,
    }));
    return extents.sort((a, b) => compareText(a.name, b.name));
  }

  entryOf(identity: string): Entry | undefined {
    return this.#byDocument.get(identity);
  }

  /** The last entry of a counter. */
  latest(counter: string): Entry | undefined {
    return this.#byCounter.get(counter)?.at(-1);
  }

  /** Gives a request, whose document has no number, the next one. Throws a `SerialFault`. */
  issue({ identity, pattern, start, date }: Request): Entry {
    const count = (this.latest(pattern.counter)?.count ?? start - 1) + 1;
    const serial = serialAt(pattern, count);
    const holder = this.#bySerial.get(serial)?.document;
    if (holder === undefined) return this.#add({ serial, document: identity, date, counter: pattern.counter, count });
    throw new SerialFault(`Another scheme gave ${serial} to ${holder}. Give this one a prefix of its own.`);
  }

  #add(entry: Entry): Entry {
    this.#byDocument.set(entry.document, entry);
    this.#bySerial.set(entry.serial, entry);
    const sequence = this.#byCounter.get(entry.counter) ?? [];
    sequence.push(entry);
    this.#byCounter.set(entry.counter, sequence);
    return entry;
  }
}

const inOrder = (a: Entry, b: Entry): number => compareText(a.counter, b.counter) || a.count - b.count;

/** The rest of a sentence on why these cannot be a register's; undefined if they can. */
export function faultIn(entries: readonly Entry[], counters: readonly Counter[]): string | undefined {
  const serial = repeated(entries, (entry) => entry.serial);
  if (serial) return `holds ${serial[0].serial} twice, for ${serial[0].document} and ${serial[1].document}`;
  const document = repeated(entries, (entry) => entry.document);
  if (document) return `gives ${document[0].document} both ${document[0].serial} and ${document[1].serial}`;
  const sorted = entries.toSorted(inOrder);
  for (const [index, { counter, count, serial }] of sorted.entries()) {
    const previous = sorted[index - 1];
    if (previous?.counter === counter && previous.count + 1 !== count)
      return `has ${previous.count === count ? 'one count for' : 'a gap between'} ${previous.serial} and ${serial}`;
  }
  const describe = ({ name, first, last }: Counter): string => `${first} to ${last} for "${name}"`;
  const [stated, found] = [counters, new Register(entries).counters].map((list) => new Set(list.map(describe)));
  const odd = [...stated, ...found].find((extent) => !stated.has(extent) || !found.has(extent));
  return (
    odd && `has counters and numbers that disagree: only the ${stated.has(odd) ? 'counters' : 'numbers'} say ${odd}`
  );
}

function repeated(entries: readonly Entry[], keyOf: (entry: Entry) => string): [Entry, Entry] | undefined {
  const seen = new Map<string, Entry>();
  for (const entry of entries) {
    const earlier = seen.get(keyOf(entry));
    if (earlier) return [earlier, entry];
    seen.set(keyOf(entry), entry);
  }
  return undefined;
}
