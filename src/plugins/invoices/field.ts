import { distance } from 'fastest-levenshtein';
import { type Data, type FilterContext, isData, type Place, readDate } from '../../plugin-api/index.ts';
import { isGiven, nameOf, plainKey, quote, valueIn } from '../records.ts';

/** A mapping that a field's keys may come from. */
interface Layer {
  readonly values: Readonly<Data>;
  placeOf(key: string): Place;
}

/** One value in a document's data, which knows its path, so that whatever is wrong with it can be named. */
export class Field {
  readonly value: unknown;
  readonly #path: string;
  readonly #place: Place;
  readonly #context: FilterContext;
  readonly #layers: readonly Layer[];

  constructor(context: FilterContext, path: string, value: unknown, place: Place, layers?: readonly Layer[]) {
    this.value = value;
    this.#path = path;
    this.#place = place;
    this.#context = context;
    this.#layers = layers ?? (isData(value) ? [{ values: value, placeOf: () => place }] : []);
  }

  /** A document's data: its record over its front matter, and that over the config's defaults. */
  static of(context: FilterContext, defaults: Readonly<Data>): Field {
    const { item, page, placeOf } = context;
    const atRecord = placeOf('each');
    const layers: Layer[] = [
      { values: isData(item) ? nested(item) : {}, placeOf: () => atRecord },
      { values: page, placeOf },
      { values: defaults, placeOf: () => atRecord },
    ];
    return new Field(context, '', undefined, atRecord, layers);
  }

  get isGiven(): boolean {
    return isGiven(this.value);
  }

  /** The value under the first of some names that has one, in any spelling. Where none is written, it is undefined. */
  get(...names: readonly string[]): Field {
    const found = this.#layers.flatMap(({ values, placeOf }) => {
      const keys = Object.keys(values);
      const plain = keys.map(plainKey);
      const written = names.flatMap((name) => keys.filter((_, at) => plain[at] === plainKey(name)));
      return written.map((key) => ({ key, value: values[key], placeOf }));
    });
    const given = found.filter(({ value }) => isGiven(value));
    // The front matter may build a party round the name in the record's column of the same key.
    const chosen = given.find(({ value }) => valueIn(value, 'name') === given[0].value) ?? given[0] ?? found[0];
    return this.#child(`.${chosen?.key ?? names[0]}`, chosen?.value, chosen?.placeOf(chosen.key));
  }

  /** The members of a list. A single value is a list of one. */
  list(): Field[] {
    if (!Array.isArray(this.value)) return this.isGiven ? [this] : [];
    return this.value.map((value, index) => this.#child(`[${index + 1}]`, value));
  }

  /** The keys and values of a mapping, as they were written, without those that are empty. */
  entries(): [string, Field][] {
    if (!this.isGiven) return [];
    if (!isData(this.value)) this.fail('must be lines of "label: value".');
    const entries = Object.entries(this.value).filter(([, value]) => isGiven(value));
    return entries.map(([key, value]) => [key, this.#child(`.${key}`, value)]);
  }

  text(): string | undefined {
    if (!this.isGiven) return undefined;
    return typeof this.value === 'object' ? this.fail('must be text. Put it in quotes.') : String(this.value).trim();
  }

  /** Text or a list of texts, as lines. */
  lines(): string[] {
    return this.list().flatMap((field) => field.text()?.split(/\s*\n\s*/) ?? []);
  }

  /** As year-month-day. */
  date(): string | undefined {
    if (!this.isGiven) return undefined;
    const reading = readDate(this.value);
    return 'problem' in reading ? this.fail(reading.problem) : reading.iso.slice(0, 10);
  }

  /** Fails unless there is a value. */
  required(advice: string): this {
    return this.isGiven ? this : this.fail(`is missing. ${advice}`);
  }

  /** Warns of keys that nearly spell one of these: a mistyped discount must not pass for the author's own data. */
  checkSpelling(known: readonly string[]): void {
    for (const { values, placeOf } of this.#layers) {
      for (const key of Object.keys(values)) {
        const gaps = known.map((name) => distance(plainKey(key), plainKey(name)));
        const meant = known.find((name, at) => gaps[at] <= (name.length >= 8 ? 2 : 1) && plainKey(key)[0] === name[0]);
        if (meant && !gaps.includes(0))
          this.#child(`.${key}`, undefined, placeOf(key)).warn(`is not used. Did you mean ${meant}?`);
      }
    }
  }

  /** Between braces a comma ends a value, so `{ price: 12,50 }` has a price of 12 and an empty key 50. */
  checkCommas(known: readonly string[] = []): void {
    const entries = Object.entries(Object(this.value));
    for (const [index, [key, value]] of entries.entries()) {
      if (value !== null || known.some((name) => plainKey(name) === plainKey(key))) continue;
      const whole = this.#child('', undefined);
      const problem = `has a comma before "${key}" that ends a value. Put that value in quotes.`;
      if (/^\d/.test(key)) whole.fail(problem);
      // Exports leave keys empty too, so this is suspected only after prose.
      if (/^(description|details|name|address)$/i.test(entries[index - 1]?.[0])) whole.warn(problem);
    }
  }

  /** `problem` completes a sentence that names the record, the field and its value. */
  fail(problem: string): never {
    return this.#context.fail('invalid-invoice', this.#sentence(problem), this.#place);
  }

  warn(problem: string): void {
    this.#context.warn('doubtful-invoice', this.#sentence(problem), this.#place);
  }

  #sentence(problem: string): string {
    const value = this.isGiven ? `, ${quote(this.value)},` : '';
    return `In ${nameOf(this.#context)}, ${this.#path}${value} ${problem}`;
  }

  #child(step: string, value: unknown, place = this.#place): Field {
    return new Field(this.#context, (this.#path + step).replace(/^\./, ''), value, place);
  }
}

/** A spreadsheet's column `buyer.name` is the `name` of `buyer`. */
function nested(record: Readonly<Data>): Readonly<Data> {
  const groups = new Map<string, Data>();
  for (const [column, value] of Object.entries(record)) {
    const [, group, key] = /^([^.]+)\.(.+)$/.exec(column) ?? [];
    if (!group || !isGiven(value)) continue;
    groups.set(group, { ...(groups.get(group) ?? (isGiven(record[group]) && { name: record[group] })), [key]: value });
  }
  return groups.size === 0 ? record : { ...record, ...Object.fromEntries(groups) };
}
