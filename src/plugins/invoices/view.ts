import { type Data, type FilterContext, formatDate } from '../../plugin-api/index.ts';
import { plainTag } from '../translations/catalog.ts';
import type { Languages } from '../translations/index.ts';
import { translatorOf } from '../translations/translator.ts';
import { type Currency, formatsOf, readCurrency } from './currency.ts';
import { Field } from './field.ts';
import { accentOf, factsOf, logoOf, numberOf } from './heading.ts';
import { KINDS, type Kind } from './kinds.ts';
import { type Party, readParty } from './parties.ts';
import { qrTextOf, readInstructions } from './payment.ts';
import { type Bill, type Goods, itemsOf, readBill, readGoods, SALE_KEYS } from './read-sale.ts';
import { readSettlement, readState, type State } from './settlement.ts';
import { settlementRows, totalRows, type Voice } from './summary.ts';
import { ZERO } from './totals.ts';

/** What the config says. */
interface Settings {
  readonly defaults: Readonly<Data>;
  readonly languages: Languages;
}

/** What is known of a document before its items are read. */
interface Reading {
  readonly document: Field;
  readonly kind: Kind;
  readonly voice: Voice;
  readonly currency: Currency;
  readonly state: State;
  readonly seller: Party;
  readonly number: string | undefined;
}

/** For a document without prices. */
const NO_CURRENCY: Currency = { code: 'XXX', digits: 0 };

/** The `business` filter: all that a business layout prints, checked, worked out and written in the document's language. */
export async function viewOf(layout: string, context: FilterContext, settings: Settings): Promise<Data> {
  if (!Object.hasOwn(KINDS, layout)) throw new Error(`Give it one of ${Object.keys(KINDS).join(', ')}.`);
  const reading = await startReading(KINDS[layout], context, settings);
  const { document, kind, voice, state, seller, number } = reading;
  const { t } = voice;
  const [buyer, shipTo, invoice] = [document.get('buyer', 'customer'), document.get('shipTo'), document.get('invoice')];
  // Over a counter, a receipt is given to anyone.
  if (kind.payment !== 'received') buyer.required('Give a name and an address.');
  if (layout === 'credit-note') invoice.required('Name the invoice that this credit note corrects.');
  return {
    kind: layout,
    title: t(`invoice.kind.${kind.name}`),
    number,
    state,
    badge: state === 'open' ? undefined : t(`invoice.state.${state}`),
    logo: logoOf(document, context),
    accent: accentOf(document),
    seller,
    buyer: buyer.isGiven ? readParty(buyer, t) : undefined,
    buyerLabel: t(`invoice.${kind.buyer}`),
    shipTo: shipTo.isGiven ? readParty(shipTo, t) : undefined,
    invoice: layout === 'invoice' ? undefined : invoice.text(),
    facts: factsOf(document, kind, voice),
    subject: document.get('subject').text(),
    notes: document.get('notes', 'note').lines(),
    ...(kind.total ? pricedView(reading) : unpricedView(reading)),
  };
}

async function startReading(kind: Kind, context: FilterContext, { defaults, languages }: Settings): Promise<Reading> {
  const document = Field.of(context, defaults);
  document.checkSpelling([...SALE_KEYS, 'refunds', 'refund', 'payments', 'payment']);
  const lang = String(context.page.lang ?? languages.defaultLang);
  const written = document.get('lang');
  if (plainTag(written.text() ?? lang) !== plainTag(lang)) written.fail('is not a language tag, such as en or de-CH.');
  const t = await translatorOf(context, languages);
  const currency = kind.total ? readCurrency(document.get('currency')) : NO_CURRENCY;
  const formats = formatsOf(lang);
  const voice: Voice = {
    ...formats,
    t,
    taxName: document.get('taxName').text() ?? t('invoice.tax'),
    date: (iso) => formatDate(iso, lang),
    money: (amount) => formats.money(amount, currency),
  };
  const seller = readParty(document.get('seller').required('Give it here, or as invoice.seller in the config.'), t);
  const number = numberOf(document, context);
  if (kind.name === 'invoice' && number === undefined && context.page.serialIssued === undefined)
    document.get('number').warn('is missing. Give one, or a serial scheme.');
  return { document, kind, voice, currency, seller, number, state: readState(document, kind, context) };
}

function goodsView(goods: Goods, { number }: Voice): Data {
  return { ...goods, quantity: number(goods.quantity) };
}

function unpricedView({ document, voice, seller, number, currency }: Reading): Data {
  return {
    items: itemsOf(document).map((item) => goodsView(readGoods(item), voice)),
    qr: qrTextOf(document, { seller: seller.name, number, amount: ZERO, currency }),
  };
}

function pricedView({ document, kind, voice, currency, state, seller, number }: Reading): Data {
  const items = itemsOf(document);
  const goods = items.map(readGoods);
  const bill = readBill(document, items, goods, currency);
  const { totals } = bill;
  const settlement = readSettlement(document, kind, totals.total, currency);
  const isOwed = kind.payment === 'asked' && state !== 'cancelled' && settlement.balance.gt(0);
  const demand = { seller: seller.name, number, currency, amount: isOwed ? settlement.balance : ZERO };
  const qr = qrTextOf(document, demand);
  const rows = [...totalRows(bill, kind, voice), ...settlementRows(settlement, voice)];
  return {
    items: goods.map((each, index) => ({ ...goodsView(each, voice), ...pricesView(bill, index, voice) })),
    hasDiscounts: totals.lines.some(({ discount }) => !discount.eq(0)),
    hasRates: totals.taxes.length > 1,
    taxName: voice.taxName,
    rows,
    headline: isOwed
      ? { label: voice.t('invoice.amountDue'), value: voice.money(settlement.balance) }
      : { label: voice.t(`invoice.${kind.total}`), value: voice.money(totals.total) },
    currency: currency.code,
    total: totals.total.toFixed(currency.digits),
    balance: settlement.balance.toFixed(currency.digits),
    payment:
      isOwed && document.get('payment').isGiven
        ? readInstructions(document.get('payment'), demand, voice.t)
        : undefined,
    qr,
    qrIsTransfer: qr?.startsWith('BCD\n'),
  };
}

function pricesView({ sale, totals }: Bill, index: number, { money, percent }: Voice): Data {
  const { price, discount: offer, taxRate } = sale.lines[index];
  const { discount, amount } = totals.lines[index];
  const reduction = offer?.kind === 'percent' ? percent(offer.value) : money(discount.abs());
  return {
    price: money(price),
    discount: discount.eq(0) ? undefined : reduction,
    taxRate: taxRate && percent(taxRate),
    amount: money(amount),
  };
}
