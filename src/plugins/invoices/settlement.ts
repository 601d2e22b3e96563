import type Big from 'big.js';
import type { DocumentInfo } from '../../plugin-api/index.ts';
import { isDraft, isYes } from '../records.ts';
import { readAmount } from './amounts.ts';
import type { Currency } from './currency.ts';
import type { Field } from './field.ts';
import type { Kind } from './kinds.ts';
import { amountIn, nameIn } from './read-sale.ts';
import { sum, ZERO } from './totals.ts';

const STATES = ['draft', 'open', 'paid', 'overdue', 'refunded', 'cancelled'] as const;
const STATE_WORDS = new Map<string | undefined, State>([
  ...STATES.map((state) => [state, state] as const),
  ['unpaid', 'open'],
  ['sent', 'open'],
  ['void', 'cancelled'],
  ['canceled', 'cancelled'],
]);

export type State = (typeof STATES)[number];

/** A sum that has changed hands. */
export interface Transfer {
  readonly amount: Big;
  readonly name: string | undefined;
  readonly date: string | undefined;
}

/** What has become of a total: less the refunds, the payments and the rest that was paid, it is the balance. */
export interface Settlement {
  readonly refunds: readonly Transfer[];
  readonly payments: readonly Transfer[];
  /** What the state says was paid, beyond the payments that are listed; negative for what was paid back. */
  readonly rest: Big;
  readonly balance: Big;
}

/** The day on which a document was paid, if `paid` gives one. */
export function paidDateOf(document: Field): string | undefined {
  const paid = document.get('paidDate', 'paidOn', 'paid');
  return /^(true|false|yes|no)$/i.test(String(paid.value)) ? undefined : paid.date();
}

/** No state comes from the clock: a document is overdue only if it says so. */
export function readState(document: Field, kind: Kind, info: DocumentInfo): State {
  const state = statedIn(document);
  // A number that is still to be issued makes a preview, which must not pass for the real thing.
  if (isDraft(info) || info.page.serialIssued === false) return 'draft';
  if (state === 'cancelled') return state;
  if (kind.payment === 'none') return 'open';
  return state !== 'refunded' && isPaid(document, kind) ? 'paid' : state;
}

/** A shop's export may have a `status`, which counts where it is one of these words and not, say, "shipped". */
function statedIn(document: Field): State {
  const state = STATE_WORDS.get(document.get('state', 'status').text()?.toLowerCase());
  const field = document.get('state');
  return state ?? (field.isGiven ? field.fail(`must be one of ${STATES.join(', ')}.`) : 'open');
}

function isPaid(document: Field, kind: Kind): boolean {
  const saysPaid = ['paid', 'refunded'].includes(statedIn(document)) || isYes(document.get('paid').value);
  return kind.payment === 'received' || saysPaid || paidDateOf(document) !== undefined;
}

/** Reads `refunds` and `payments`. */
export function readSettlement(document: Field, kind: Kind, total: Big, currency: Currency): Settlement {
  if (kind.payment === 'none') return { refunds: [], payments: [], rest: ZERO, balance: total };
  const read = (field: Field): Transfer[] =>
    field.list().map((each) => ({
      amount: readAmount(amountIn(each), currency),
      name: nameIn(each),
      date: each.get('date').date(),
    }));
  const refundsField = document.get('refunds', 'refund');
  const [refunds, payments] = [refundsField, document.get('payments')].map(read);
  const [refunded, paid] = [refunds, payments].map((list) => sum(list.map(({ amount }) => amount)));
  if (refunded.gt(total.abs())) refundsField.fail('is more than the total.');
  const open = total.minus(refunded).minus(paid);
  // A refund of what was already paid has gone back to the buyer, and is not owed a second time.
  const paidBack = open.neg().gt(refunded) ? refunded : open.neg();
  const rest = open.lt(0) && total.gte(0) ? paidBack.neg() : isPaid(document, kind) ? open : ZERO;
  return { refunds, payments, rest, balance: open.minus(rest) };
}
