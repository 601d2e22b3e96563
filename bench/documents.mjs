// The benchmark's documents. They are seeded, and the HTML keeps to what every peer can lay out, in the same fonts.

const SYLLABLES =
  'ba be con de di el en er fa gi in la le ma men mo na ni or pa per ra re ri sa se sta ta ter ti to un ve'.split(' ');

/** A source of numbers below a bound. */
function randomFrom(seed) {
  let state = seed;
  return (bound) => {
    state = (state * 48271) % 2147483647;
    return state % bound;
  };
}

const times = (count, make) => Array.from({ length: count }, (_, index) => make(index));

/** 15,000 distinct words, a few of them common and most rare, as in real prose. */
const VOCABULARY = (() => {
  const random = randomFrom(11);
  return times(15_000, (rank) =>
    times(1 + Math.floor(Math.log10(rank + 1)), () => SYLLABLES[random(SYLLABLES.length)]).join(''),
  );
})();

const words = (random, count) =>
  times(count, () => VOCABULARY[Math.floor(VOCABULARY.length ** (random(1000) / 1000)) - 1]).join(' ');
const amount = (random) => (random(500_000) / 100).toFixed(2);

const html = (title, css, body) => `<!DOCTYPE html>
<html lang="en"><meta charset="utf-8"><title>${title}</title>
<style>@page { size: A4; margin: 18mm } body { margin: 0; font: 9.5pt/1.35 "DejaVu Sans" } ${css}</style>
${body}`;

const TABLE_CSS = `table { border-collapse: collapse; width: 100%; clear: both } thead { background: #dde5ee }
td, th { border-bottom: 0.2mm solid #aaa; padding: 1mm 2mm; text-align: left } .sum { text-align: right }
tr:nth-child(2n) { background: #f4f4f4 }`;

function table(random, rows) {
  const row = (n) =>
    `<tr><td>${n + 1}<td>${words(random, 3 + random(4))}<td class="sum">${1 + random(40)}<td class="sum">${amount(random)}<td class="sum">${amount(random)}`;
  return `<table><thead><tr><th>No.<th>Description<th class="sum">Units<th class="sum">Rate<th class="sum">Sum<tbody>${times(rows, row).join('\n')}</table>`;
}

export function invoice(number) {
  const random = randomFrom(number + 1);
  const address = () => `<address>${times(3, () => words(random, 3)).join('<br>')}</address>`;
  const css = `${TABLE_CSS} address { float: left; width: 45%; margin-bottom: 1cm; font-style: normal }`;
  return html(
    `Invoice ${number}`,
    css,
    `<h1>Invoice ${number}</h1>${address()}${address()}${table(random, 10 + random(8))}<p>${words(random, 60)}`,
  );
}

export function ledger(rows) {
  return html('Ledger', TABLE_CSS, table(randomFrom(3), rows));
}

/** A chapter of about 50 KB in Markdown: sections of prose with inline code, lists and listings. */
export function chapter(number) {
  const random = randomFrom(100 + number);
  const sentence = () =>
    `${words(random, 4 + random(9))} ${['`', '*', '', ''].map((mark) => `${mark}${words(random, 1)}${mark}`)[random(4)]} ${words(random, 3 + random(8))}.`;
  const paragraph = () => times(2 + random(4), sentence).join(' ');
  const list = () => times(3, () => `- ${sentence()}`).join('\n');
  const listing = () =>
    `\`\`\`js\n${times(4 + random(10), () => `const ${words(random, 1)} = find("${words(random, 2)}", ${random(99)});`).join('\n')}\n\`\`\``;
  const section = () => [
    `## ${words(random, 4)}`,
    ...times(10, () => [paragraph, paragraph, paragraph, paragraph, list, listing][random(6)]()),
  ];
  return [`# Chapter ${number + 1}`, ...times(13, section).flat()].join('\n\n');
}

export const CHAPTERS = 22;

/** The chapters as one page of HTML. `toHtml` converts Markdown. */
export function book(toHtml) {
  const css = `body { font: 10pt/1.4 "DejaVu Serif"; text-align: justify } h1 { page-break-before: always } h1, h2 { page-break-after: avoid }
code { font: 8.5pt "DejaVu Sans Mono" } pre { background: #f2f2f2; padding: 2mm; white-space: pre-wrap; text-align: left }`;
  return html('Book', css, times(CHAPTERS, (number) => toHtml(chapter(number))).join('\n'));
}
