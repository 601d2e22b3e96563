import type Big from 'big.js';
import { isData } from '../../plugin-api/index.ts';
import type { Translate } from '../translations/translator.ts';
import type { Currency } from './currency.ts';
import type { Field } from './field.ts';
import { extraFacts, type Fact, fact, warnOfUnknown } from './parties.ts';

/** What the buyer is asked for. */
export interface Demand {
  readonly seller: string;
  readonly number: string | undefined;
  readonly amount: Big;
  readonly currency: Currency;
}

/** How to pay. */
interface Instructions {
  readonly lines: readonly string[];
  readonly facts: readonly Fact[];
}

const ACCOUNT = ['holder', 'bank', 'iban', 'bic', 'account', 'reference'];

/** Reads `payment`: text, or the details of an account. */
export function readInstructions(payment: Field, { number }: Demand, t: Translate): Instructions {
  if (!isData(payment.value)) return { lines: payment.lines(), facts: [] };
  warnOfUnknown(payment, [...ACCOUNT, 'terms', 'fields']);
  const iban = readIban(payment.get('iban'))?.replace(/.{4}(?=.)/g, '$& ');
  const hasAccount = iban !== undefined || payment.get('account').isGiven;
  const special: Record<string, string | undefined> = {
    iban,
    reference: hasAccount ? referenceOf(payment, number) : undefined,
  };
  const facts = ACCOUNT.flatMap((key) => fact(special[key] ?? payment.get(key).text(), key, t));
  return { lines: payment.get('terms').lines(), facts: [...facts, ...extraFacts(payment, t)] };
}

/** What a document's QR code holds: a SEPA transfer, while euros are due; or the text of `qr`, filled in. */
export function qrTextOf(document: Field, demand: Demand): string | undefined {
  const qr = document.get('qr');
  const { number = '', amount, currency } = demand;
  const text = qr.value === false ? undefined : qr.text();
  if (qr.value === true) qr.fail('must be sepa, or the text or URL that the code is to hold.');
  if (text?.toLowerCase() === 'sepa')
    return currency.code === 'EUR' && amount.gt(0) ? sepaTransfer(document.get('payment'), demand) : undefined;
  const values: Record<string, string> = { number, amount: amount.toFixed(currency.digits), currency: currency.code };
  const spell = /^[a-z][\w+.-]*:\S+$/i.test(text ?? '') ? encodeURIComponent : String;
  return text?.replace(/\{(number|amount|currency)\}/g, (_, name: string) => spell(values[name]));
}

const referenceOf = (payment: Field, number: string | undefined): string | undefined =>
  payment.get('reference').text() ?? number;

/** The lines of EPC069-12, version 2, each cut to the length that it allows. */
function sepaTransfer(payment: Field, { seller, number, amount }: Demand): string {
  const iban = readIban(payment.get('iban').required('A SEPA code needs it.'));
  const cut = (text: string | undefined, length: number): string =>
    [...(text ?? '').replace(/\s+/g, ' ')].slice(0, length).join('');
  const bic = payment.get('bic').text()?.replace(/\s/g, '');
  const holder = payment.get('holder').text() ?? seller;
  const reference = cut(referenceOf(payment, number), 140);
  return ['BCD', '002', '1', 'SCT', cut(bic, 11), cut(holder, 70), iban, `EUR${amount.toFixed(2)}`, '', '', reference]
    .join('\n')
    .trimEnd();
}

/** Without spaces. Its check digits (ISO 13616) catch a slip that would send the money astray. */
function readIban(field: Field): string | undefined {
  const iban = field.text()?.replace(/\s/g, '').toUpperCase();
  if (iban === undefined) return undefined;
  const digits = (iban.slice(4) + iban.slice(0, 4)).replace(/[A-Z]/g, (letter) => String(Number.parseInt(letter, 36)));
  const isSound = /^[A-Z]{2}\d\d[A-Z\d]{11,30}$/.test(iban) && BigInt(digits) % 97n === 1n;
  return isSound ? iban : field.fail('is not a valid IBAN. Look for a mistyped digit.');
}
