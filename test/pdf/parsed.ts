// Parses a PDF of ours into values, and reads its marked content and its structure tree.
import { typeset } from '../../src/engine/typeset.ts';
import { setUp } from '../support/engine.ts';
import { rawObjects } from '../support/pdf.ts';

const TOKEN = /\((?:[^\\()]|\\.)*\)|<<|>>|<[\da-f]*>|[[\]]|\d+ 0 R\b|\/[^\s/[\]()<>]*|[^\s/[\]()<>]+/gs;

const bytesIn = (token) => token.slice(1, -1).replace(/\\(.)/gs, (_, escaped) => (escaped === 'r' ? '\r' : escaped));
const fromUtf16 = (bytes, encoding) => Buffer.from(bytes, encoding).swap16().toString('utf16le');
const textIn = (bytes) => (bytes.startsWith('\xFE\xFF') ? fromUtf16(bytes.slice(2), 'latin1') : bytes);

/** The values and operators of some source. Names keep their slash; `atom` turns references and strings into values. */
function parse(source, atom) {
  const open = [[]];
  for (const [token] of source.matchAll(TOKEN)) {
    if (token === '[' || token === '<<') open.push([]);
    else if (token === ']' || token === '>>') {
      const list = open.pop();
      const pairs = list.flatMap((key, at) => (token === ']' || at % 2 ? [] : [[key.slice(1), list[at + 1]]]));
      open.at(-1).push(token === ']' ? list : Object.fromEntries(pairs));
    } else open.at(-1).push(/^[-.\d]+$/.test(token) ? Number(token) : (atom(token) ?? token));
  }
  return open[0];
}

/** Every object, with references resolved and a stream's data as `stream`. */
function objectsOf(pdf) {
  const raw = rawObjects(pdf);
  const objects = new Map(raw.map(({ id, body }) => [id, body.startsWith('[') ? [] : {}]));
  const atom = (token) => {
    if (token[0] === '(') return textIn(bytesIn(token));
    if (!token.endsWith(' 0 R')) return undefined;
    if (!objects.has(Number.parseInt(token, 10))) throw new Error(`${token} leads nowhere`);
    return objects.get(Number.parseInt(token, 10));
  };
  for (const { id, body, stream } of raw) Object.assign(objects.get(id), parse(body, atom)[0], stream && { stream });
  return [...objects.values()];
}

/** A stream's operators as `{ operator, operands }`. A string is `{ bytes }`. */
export function operationsOf({ stream }) {
  const operations = [];
  let operands = [];
  for (const value of parse(stream.toString('latin1'), (token) =>
    token[0] === '(' ? { bytes: bytesIn(token) } : undefined,
  )) {
    if (typeof value !== 'string' || value[0] === '/') operands.push(value);
    else {
      operations.push({ operator: value, operands });
      operands = [];
    }
  }
  return operations;
}

function decode({ Subtype, ToUnicode }, { bytes = '' }) {
  const map = new Map(
    Array.from(ToUnicode.stream.toString().matchAll(/<(\w+)><(\w+)>/g), ([, code, text]) => [code, text]),
  );
  const codes =
    Buffer.from(bytes, 'latin1')
      .toString('hex')
      .match(Subtype === '/Type3' ? /../g : /..../g) ?? [];
  return codes.map((code) => fromUtf16(map.get(code), 'hex')).join('');
}

const PAINTING = new Set(['TJ', 'f', 'f*', 'S', 'Do']);
const CLOSERS = { EMC: 'marked', Q: 'q', ET: 'BT' };

/** The outermost sequences of a page or form and of the marked forms in it. Throws on bad nesting or unmarked content. */
function sequencesOf(owner, page, found = []) {
  const nesting = [];
  let sequence = {};
  let font = {};
  for (const { operator, operands } of operationsOf(owner.Contents ?? owner)) {
    if (operator === 'BDC' || operator === 'BMC') {
      const [tag, { MCID, Subtype } = {}] = operands;
      const isOutermost = tag === '/Artifact' || MCID !== undefined;
      if (isOutermost === nesting.includes('marked')) throw new Error(`${tag} is at the wrong depth`);
      if (isOutermost) sequence = { owner, page, id: MCID, subtype: Subtype, text: '' };
      if (isOutermost) found.push(sequence);
      nesting.push('marked');
    } else if (operator === 'q' || operator === 'BT') nesting.push(operator);
    else if (operator in CLOSERS && nesting.pop() !== CLOSERS[operator]) throw new Error(`${operator} does not nest`);
    else if (operator === 'Tf') font = owner.Resources.Font[operands[0].slice(1)];
    else if (PAINTING.has(operator)) {
      const form = operator === 'Do' ? owner.Resources.XObject[operands[0].slice(1)] : undefined;
      const isMarkedForm = form?.StructParents !== undefined;
      if (isMarkedForm === nesting.includes('marked')) throw new Error(`${operator} is marked twice or not at all`);
      if (isMarkedForm) sequencesOf(form, page, found);
      if (operator === 'TJ') sequence.text += operands[0].map((part) => decode(font, part)).join('');
    }
  }
  if (nesting.length > 0) throw new Error(`${nesting} is left open`);
  return found;
}

/** Gives `{ objects, catalog, pages }`. */
export function parsePdf(pdf) {
  const objects = objectsOf(pdf);
  const catalog = objects.find(({ Type }) => Type === '/Catalog');
  return { objects, catalog, pages: catalog.Pages.Kids };
}

/** Adds `sequences`, `artifacts`, `tags` in tree order, `sequenceOf(kid, tag)`, and `outline`, such as `[P:a [Link:b@]]`. */
function withStructure(parsed) {
  const all = parsed.pages.flatMap((page) => sequencesOf(page, page));
  const sequences = all.filter(({ id }) => id !== undefined);
  const sequenceOf = (kid, tag) =>
    sequences.find(
      ({ owner, page, id }) => id === (kid.MCID ?? kid) && page === (kid.Pg ?? tag.Pg) && owner === (kid.Stm ?? page),
    );
  const tags = [];
  const describe = (tag) => {
    tags.push(tag);
    const kids = tag.K.map((kid) => (kid.S ? `[${describe(kid)}]` : kid.Obj ? '@' : sequenceOf(kid, tag).text));
    return `${tag.S.slice(1)}:${kids.join('')}`;
  };
  const outline = describe(parsed.catalog.StructTreeRoot.K).slice('Document:'.length);
  return { ...parsed, sequences, artifacts: all.filter(({ id }) => id === undefined), sequenceOf, tags, outline };
}

/** Typesets some HTML, and gives the parsed file with `pdf` and `diagnostics`. */
export async function made(html, { tagged = true, standards = [], attachments = [], ...overrides } = {}) {
  const { document, options, services } = setUp(html, { pdf: { tagged, standards, attachments }, ...overrides });
  const { pdf } = await typeset(document, options, services);
  const parsed = parsePdf(pdf);
  return { ...(tagged ? withStructure(parsed) : parsed), pdf, diagnostics: services.reporter.diagnostics };
}
