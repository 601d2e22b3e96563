// Reads a PDF back. pdf.js is the independent reader; `rawObjects` shows what it does not.
import { inflateSync } from 'node:zlib';
import { getDocument } from 'pdfjs-dist/legacy/build/pdf.mjs';

const PX_PER_POINT = 4 / 3;
const round = (value) => Math.round(value * 1000) / 1000 + 0;

/** From PDF coordinates to CSS pixels from the sheet's top left corner. */
const toPixels = ({ view }, x, y) => ({
  x: round((x - view[0]) * PX_PER_POINT),
  y: round((view[3] - y) * PX_PER_POINT),
});

async function resolveDestination(pdf, destination) {
  const explicit = typeof destination === 'string' ? await pdf.getDestination(destination) : destination;
  if (!explicit) return undefined;
  const page = (await pdf.getPageIndex(explicit[0])) + 1;
  return { page, ...toPixels(await pdf.getPage(page), explicit[2], explicit[3]) };
}

async function readLink(pdf, page, { rect, url, unsafeUrl, dest }) {
  return {
    ...toPixels(page, rect[0], rect[3]),
    width: round((rect[2] - rect[0]) * PX_PER_POINT),
    height: round((rect[3] - rect[1]) * PX_PER_POINT),
    url: unsafeUrl ?? url,
    target: dest ? await resolveDestination(pdf, dest) : undefined,
  };
}

async function readPage(pdf, number) {
  const page = await pdf.getPage(number);
  const content = (await page.getTextContent({ disableNormalization: true })).items;
  const annotations = (await page.getAnnotations()).filter(({ subtype }) => subtype === 'Link');
  const items = content.map(({ str, transform, width }) => ({
    text: str,
    ...toPixels(page, transform[4], transform[5]),
    width: round(width * PX_PER_POINT),
    size: round(Math.hypot(transform[0], transform[1]) * PX_PER_POINT),
  }));
  return {
    width: round((page.view[2] - page.view[0]) * PX_PER_POINT),
    height: round((page.view[3] - page.view[1]) * PX_PER_POINT),
    text: content.map(({ str, hasEOL }) => (hasEOL ? `${str}\n` : str)).join(''),
    items: items.filter(({ text }) => text.trim() !== ''),
    links: await Promise.all(annotations.map((link) => readLink(pdf, page, link))),
  };
}

function readOutline(pdf, entries) {
  return Promise.all(
    (entries ?? []).map(async ({ title, dest, count, items }) => ({
      title,
      page: (await resolveDestination(pdf, dest))?.page,
      open: !(count < 0),
      children: await readOutline(pdf, items),
    })),
  );
}

/**
 * Gives `{ pages, text, outline, info, labels, destinations }`. A page is `{ width, height, text, items, links }`, an
 * item `{ text, x, y, width, size }` with `y` at its baseline, and a link `{ x, y, width, height, url, target }`.
 * Lengths are CSS pixels from the top left; pages count from 1; `text` has the pages' texts with line feeds between.
 */
export async function readPdf(bytes) {
  const pdf = await getDocument({ data: new Uint8Array(bytes), verbosity: 0, stopAtErrors: true }).promise;
  try {
    const pages = await Promise.all(Array.from({ length: pdf.numPages }, (_, index) => readPage(pdf, index + 1)));
    const destinations = {};
    for (const name of Object.keys(await pdf.getDestinations()))
      destinations[name] = await resolveDestination(pdf, name);
    return {
      pages,
      text: pages.map(({ text }) => text).join('\n'),
      outline: await readOutline(pdf, await pdf.getOutline()),
      info: (await pdf.getMetadata()).info,
      labels: await pdf.getPageLabels(),
      destinations,
    };
  } finally {
    await pdf.destroy();
  }
}

function unpackObjectStream({ body, stream }) {
  const first = Number(/\/First (\d+)/.exec(body)[1]);
  const index = stream.toString('latin1', 0, first).trim().split(/\s+/).map(Number);
  return Array.from({ length: index.length / 2 }, (_, at) => ({
    id: index[at * 2],
    body: stream.toString('latin1', first + index[at * 2 + 1], first + (index[at * 2 + 3] ?? stream.length)).trim(),
  }));
}

/** Every object of a PDF of ours as `{ id, body, stream }`: its source text, and a Buffer of its inflated data. */
export function rawObjects(bytes) {
  const source = Buffer.from(bytes).toString('latin1');
  const header = /(\d+) 0 obj\n(.*?\/Length (\d+)>>)\nstream\n/gs;
  const objects = [];
  for (let match = header.exec(source); match; match = header.exec(source)) {
    const [, id, body, length] = match;
    const data = Buffer.from(bytes.subarray(header.lastIndex, header.lastIndex + Number(length)));
    header.lastIndex += data.length;
    const object = { id: Number(id), body, stream: body.includes('/FlateDecode') ? inflateSync(data) : data };
    objects.push(...(body.includes('/Type/ObjStm') ? unpackObjectStream(object) : [object]));
  }
  return objects;
}

/** The names of the embedded fonts, without their subset tags, sorted. */
export function embeddedFonts(bytes) {
  return rawObjects(bytes)
    .flatMap(({ body }) => /\/FontName\/[A-Z]{6}\+([^/]+)/.exec(body)?.[1] ?? [])
    .sort();
}
