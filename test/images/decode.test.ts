import { createHash } from 'node:crypto';
import { deflateSync } from 'node:zlib';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { DocumentError } from '../../src/diagnostics/diagnostic.ts';
import { decodeImage, sniffImage } from '../../src/images/index.ts';
import { setUp } from '../support/engine.ts';
import { bmp, exif, gif, iccProfile, jpeg, pixels, png, webp } from './files.ts';

const RED = [255, 0, 0, 255];
const BLUE = [0, 0, 255, 255];

async function attempt(bytes, limits) {
  const { services } = setUp('', { limits });
  const hash = createHash('sha256').update(bytes).digest('hex');
  const image = await decodeImage({ url: 'https://example.com/a', bytes, hash }, services, { file: 'a.md', line: 3 });
  return { image, diagnostics: services.reporter.diagnostics };
}

async function decode(bytes) {
  const { image, diagnostics } = await attempt(bytes);
  expect(diagnostics).toEqual([]);
  return image;
}

async function expectRefusal(bytes, code, words) {
  const { image, diagnostics } = await attempt(bytes);
  expect(image).toBeUndefined();
  expect(diagnostics).toMatchObject([{ code, message: expect.stringContaining(words), file: 'a.md', line: 3 }]);
}

describe('sniffing', () => {
  test.each([
    ['PNG', png()],
    ['JPEG', jpeg()],
    ['GIF', gif()],
    ['BMP', bmp()],
    ['WebP', webp(RED)],
    ['SVG', Buffer.from('\ufeff\n<?xml version="1.0"?><svg/>')],
    ['SVG', Buffer.from('\ufeff<svg/>', 'utf16le')],
    [undefined, Buffer.from('<!DOCTYPE html><title>Not found</title>')],
    [undefined, Buffer.alloc(0)],
  ])('finds %s', (type, bytes) => expect(sniffImage(bytes)).toBe(type));

  test('names a format that is not supported', async () => {
    await expectRefusal(Buffer.from('\0\0\0\x1cftypavif'), 'unsupported-image', 'AVIF');
    await expectRefusal(Buffer.from('II*\0'), 'unsupported-image', 'TIFF');
    await expectRefusal(Buffer.from('hello'), 'unsupported-image', 'no known format');
  });
});

describe('PNG', () => {
  test.each([
    ['rgb', 8, { rows: [[1, 2, 3]] }],
    ['rgb', 16, { rows: [[1, 2, 3, 4, 5, 6]] }],
    ['gray', 1, { type: 0, rows: [[128]] }],
    ['indexed', 4, { type: 3, rows: [[0]], chunks: { PLTE: [9, 8, 7] } }],
  ])('%s of %i bits is copied', async (colorSpace, depth, options) => {
    const file = png({ depth, ...options });
    const { samples } = await decode(file);
    expect(samples).toMatchObject({ encoding: 'png', colorSpace, bitsPerComponent: depth });
    expect(file.includes(samples.data)).toBe(true);
  });

  test.each([
    ['an alpha channel', { type: 6, rows: [[1, 2, 3, 4]] }, [1, 2, 3, 4]],
    ['grey with alpha of 16 bits', { type: 4, depth: 16, rows: [[7, 7, 9, 9]] }, [7, 7, 7, 9]],
    ['a transparent colour', { rows: [[1, 2, 3]], chunks: { tRNS: [0, 1, 0, 2, 0, 3] } }, [1, 2, 3, 0]],
    ['a translucent palette', { type: 3, rows: [[0]], chunks: { PLTE: [1, 2, 3], tRNS: [50] } }, [1, 2, 3, 50]],
  ])('with %s is split', async (_, options, pixel) => {
    expect(pixels(await decode(png(options)))).toEqual([pixel]);
  });

  test('interlacing is undone', async () => {
    const image = await decode(png({ width: 2, height: 2, type: 0, interlace: 1, rows: [[1], [2], [3, 4]] }));
    expect(pixels(image).map(([red]) => red)).toEqual([1, 2, 3, 4]);
  });

  test('more than 256 colours stay whole, and an opaque alpha channel is dropped', async () => {
    const rows = [0, 1].map((row) => Array.from({ length: 200 }, (_, x) => [x, row, 9, 255]));
    const image = await decode(png({ width: 200, height: 2, type: 6, rows: rows.map((row) => row.flat()) }));
    expect(image.samples).toMatchObject({ colorSpace: 'rgb', alpha: undefined });
    expect(pixels(image)).toEqual(rows.flat());
  });

  test('keeps its profile and orientation', async () => {
    const chunks = { iCCP: [65, 0, 0, ...deflateSync(iccProfile('RGB '))], eXIf: exif(3) };
    expect(await decode(png({ chunks }))).toMatchObject({
      orientation: 3,
      samples: { iccProfile: iccProfile('RGB ') },
    });
  });

  test('with missing rows is damaged', () => expectRefusal(png({ height: 5 }), 'damaged-image', 'PNG'));
  test('cut short is damaged', () => expectRefusal(png().subarray(0, 45), 'damaged-image', 'PNG'));
});

describe('JPEG', () => {
  test.each([
    ['gray', 1],
    ['rgb', 3],
    ['cmyk', 4],
  ])('%s is copied', async (colorSpace, components) => {
    const data = jpeg({ components, frame: 0xc2 });
    expect((await decode(data)).samples).toMatchObject({ encoding: 'jpeg', data, colorSpace, inverted: false });
  });

  test("Adobe's inks are inverted", async () => {
    const { samples } = await decode(jpeg({ components: 4, segments: [[0xee, 'Adobe', Buffer.alloc(7)]] }));
    expect(samples.inverted).toBe(true);
  });

  test.each(['MM', 'II'])('an orientation in %s order turns the natural size', async (order) => {
    const image = await decode(jpeg({ segments: [[0xe1, 'Exif\0\0', exif(6, order)]] }));
    expect(image).toMatchObject({ orientation: 6, width: 2, height: 4, pixelWidth: 4, pixelHeight: 2 });
  });

  test('a profile is joined from its parts, and dropped if it is for another colour space', async () => {
    const profile = iccProfile('RGB ');
    const segments = [
      [0xe2, 'ICC_PROFILE\0', [2, 2], profile.subarray(50)],
      [0xe2, 'ICC_PROFILE\0', [1, 2], profile.subarray(0, 50)],
    ];
    expect((await decode(jpeg({ segments }))).samples.iccProfile).toEqual(profile);
    expect((await decode(jpeg({ segments, components: 1 }))).samples.iccProfile).toBeUndefined();
  });

  test('codings that PDF lacks are named', async () => {
    await expectRefusal(jpeg({ frame: 0xc9 }), 'unsupported-image', 'arithmetic');
    await expectRefusal(jpeg({ bits: 12 }), 'unsupported-image', '12-bit');
  });

  test('one that ends early is shown, with a warning each time', async () => {
    for (const _ of [1, 2])
      expect(await attempt(jpeg().subarray(0, -2))).toMatchObject({
        image: { width: 4 },
        diagnostics: [{ code: 'damaged-image' }],
      });
  });
});

describe('other formats', () => {
  test('GIF', async () => expect(pixels(await decode(gif()))).toEqual([RED, BLUE]));
  test('GIF with transparency', async () => expect(pixels(await decode(gif({ transparent: true })))[1][3]).toBe(0));
  test('BMP from the bottom', async () => expect(pixels(await decode(bmp(2)))).toEqual([BLUE, RED]));
  test('BMP from the top', async () => expect(pixels(await decode(bmp(-2)))).toEqual([RED, BLUE]));
  test('WebP with alpha', async () => expect(pixels(await decode(webp([1, 2, 3, 4])))).toEqual([[1, 2, 3, 4]]));
  test('animated WebP', async () => expect(pixels(await decode(webp(BLUE, true)))).toEqual([BLUE]));
});

describe('limits and sharing', () => {
  test.each([
    ['PNG', png({ width: 60_000, height: 60_000 })],
    ['JPEG', jpeg({ width: 101, height: 1 })],
    ['GIF frame', gif({ width: 101 })],
    ['BMP', bmp(101)],
  ])('a %s with too many pixels refuses the document', async (_, file) => {
    await expect(attempt(file, { imagePixels: 100 })).rejects.toThrow('imagePixels');
  });

  test('documents share decoded pixels, but each keeps its own limit', async () => {
    expect((await decode(gif())).samples).toBe((await decode(gif())).samples);
    await expect(attempt(gif(), { imagePixels: 1 })).rejects.toThrow('imagePixels');
  });

  test('a changed or cut file gives an image or a diagnostic', async () => {
    const files = fc.constantFrom(
      png(),
      png({ type: 6, rows: [RED] }),
      jpeg(),
      gif(),
      bmp(),
      webp(RED),
      webp(RED, true),
    );
    const survives = async (file, at, byte, cut) => {
      const bytes = Buffer.from(cut ? file.subarray(0, at % file.length) : file);
      if (!cut) bytes[at % file.length] = byte;
      const outcome = await attempt(bytes, { imagePixels: 10_000 }).catch((error) => error);
      return outcome instanceof DocumentError || outcome.image !== undefined || outcome.diagnostics.length === 1;
    };
    await fc.assert(fc.asyncProperty(files, fc.nat(), fc.nat(255), fc.boolean(), survives), { seed: 1, numRuns: 200 });
  });
});
