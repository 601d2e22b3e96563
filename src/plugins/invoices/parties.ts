import { isData } from '../../plugin-api/index.ts';
import { plainKey } from '../records.ts';
import type { Translate } from '../translations/translator.ts';
import type { Field } from './field.ts';

/** A value under its label. */
export interface Fact {
  readonly label: string;
  readonly value: string;
}

/** A seller, a buyer, or where goods go. */
export interface Party {
  readonly name: string;
  readonly address: readonly string[];
  readonly contacts: readonly string[];
  readonly facts: readonly Fact[];
}

const CONTACTS = ['email', 'phone', 'website'];
const POSTCODE = ['postcode', 'postalCode', 'zip'];
const REGION = ['region', 'state'];
const VAT_ID = ['vatId', 'vat', 'vatNumber'];
const TAX_ID = ['taxId', 'taxNumber'];
const ADDRESS = ['street', 'city', 'country', ...POSTCODE, ...REGION];
const PARTY = ['id', 'name', 'attention', 'address', 'fields', ...ADDRESS, ...CONTACTS, ...VAT_ID, ...TAX_ID];

/** A mapping, or lines of which the first is the name. */
export function readParty(field: Field, t: Translate): Party {
  if (!isData(field.value)) {
    const [name, ...address] = field.lines();
    return { name: name ?? field.fail('has no name.'), address, contacts: [], facts: [] };
  }
  field.checkCommas(PARTY);
  warnOfUnknown(field, PARTY);
  const address = field.get('address');
  if (isData(address.value)) warnOfUnknown(address, ADDRESS);
  return {
    name: String(field.get('name').required('Add it.').text()),
    address: [
      ...field.get('attention').lines(),
      ...(isData(address.value) ? addressLines(address) : address.lines()),
      ...addressLines(field),
    ],
    contacts: CONTACTS.flatMap((key) => field.get(key).lines()),
    facts: [
      ...fact(field.get(...VAT_ID).text(), 'vatId', t),
      ...fact(field.get(...TAX_ID).text(), 'taxId', t),
      ...extraFacts(field, t),
    ],
  };
}

/** A value under one of the layouts' own labels; nothing without a value. */
export const fact = (value: string | undefined, key: string, t: Translate): Fact[] =>
  value === undefined ? [] : [{ label: t(`invoice.${key}`), value }];

/** The author's own `fields`. A label such as `fields.order` is a key in the locale files. */
export function extraFacts(owner: Field, t: Translate): Fact[] {
  const labelOf = (key: string): string => (/^fields\.\w+$/.test(key) ? t(key) : key);
  return owner
    .get('fields')
    .entries()
    .map(([key, field]) => ({ label: labelOf(key), value: field.lines().join(', ') }));
}

/** Warns of the keys of a mapping that would go unprinted. */
export function warnOfUnknown(mapping: Field, known: readonly string[]): void {
  const keys = known.map(plainKey);
  const advice = `is not printed. Put it under fields, or use one of ${known.join(', ')}.`;
  for (const [key, field] of mapping.entries()) if (!keys.includes(plainKey(key))) field.warn(advice);
}

/** With a region, the postcode comes last, as in North America; without one, first, as in most of Europe. */
function addressLines(parts: Field): string[] {
  const [city, region, postcode] = [['city'], REGION, POSTCODE].map((names) => parts.get(...names).text());
  const town = region ? [city && `${city},`, region, postcode] : [postcode, city];
  return [...parts.get('street').lines(), town.filter(Boolean).join(' '), ...parts.get('country').lines()].filter(
    Boolean,
  );
}
