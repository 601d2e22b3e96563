import { deflateSync } from 'node:zlib';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { BLACK, rgb, TRANSPARENT } from '../../src/graphics/color.ts';
import { IDENTITY, transformPoint } from '../../src/graphics/geometry.ts';
import { rectPath } from '../../src/graphics/path.ts';
import { placementOf } from '../../src/pdf/content/images.ts';
import { ByteWriter } from '../../src/pdf/file/byte-writer.ts';
import { drawn } from './support.ts';

const RED = rgb(1, 0, 0);
const BOX = { x: 0, y: 0, width: 10, height: 20 };
const rect = (fill = RED, rest = {}) => ({ kind: 'rect', ...BOX, fill, ...rest });
const group = (rest, items = [rect()]) => ({ kind: 'group', items, ...rest });
const LINEAR = { kind: 'linear', from: { x: 0, y: 0 }, to: { x: 10, y: 0 } };
const gradient = (stops, shape = LINEAR) => ({
  kind: 'gradient',
  shape,
  stops: stops.map(([offset, color]) => ({ offset, color })),
  transform: IDENTITY,
});

describe('numbers', () => {
  const written = (value, decimals) => {
    const out = new ByteWriter();
    out.number(value, decimals);
    return Buffer.from(out.bytes).toString();
  };

  test.each([
    [0.5, '.5'],
    [-0.004, '0'],
    [-12.05, '-12.05'],
    [99.999, '100'],
    [Number.NaN, '0'],
    [1e30, '1073741824'],
  ])('%d is written %s', (value, expected) => {
    expect(written(value, 2)).toBe(expected);
  });

  test('any number reads back to its precision', () => {
    const precise = (value, decimals) => Math.abs(Number(written(value, decimals)) - value) <= 0.51 * 10 ** -decimals;
    fc.assert(fc.property(fc.double({ min: -1e6, max: 1e6, noNaN: true }), fc.nat(7), precise), {
      seed: 1,
      numRuns: 1000,
    });
  });
});

describe('shapes', () => {
  test('a colour is set once, and again after it was restored', async () => {
    const { content } = await drawn([
      rect(),
      group({ transform: [1, 0, 0, 1, 5, 5] }, [rect(), rect(BLACK)]),
      rect(BLACK),
    ]);
    expect(content).toBe(
      '1 0 0 rg 0 0 10 20 re f q 1 0 0 1 5 5 cm 0 0 10 20 re f 0 g 0 0 10 20 re f Q 0 g 0 0 10 20 re f',
    );
  });

  test('what leaves no mark is not written', async () => {
    const line = { kind: 'path', path: rectPath(BOX), stroke: { paint: RED, width: 0 } };
    const items = [
      rect(TRANSPARENT),
      rect(RED, { width: 0 }),
      line,
      group({ transform: [0, 0, 0, 1, 0, 0] }),
      group({ clip: { path: [] } }),
    ];
    expect((await drawn(items)).content).toBe('');
  });

  test('a CMYK colour keeps its inks', async () => {
    expect((await drawn([rect({ ...RED, cmyk: [0, 1, 0.5, 0] })])).content).toMatch(/^0 1 .5 0 k/);
  });

  test('enlarged drawings get more decimals', async () => {
    const { content } = await drawn([group({ transform: [100, 0, 0, 100, 0, 0] }, [rect(RED, { x: 0.123456 })])]);
    expect(content).toContain(' .1235 0 10 20 re');
  });

  test('a stroke has its style, with a negative dash offset turned forwards', async () => {
    const stroke = { paint: RED, width: 2, cap: 'round', join: 'bevel', dashes: [3], dashOffset: -1 };
    const { content } = await drawn([
      {
        kind: 'path',
        path: [
          ['M', 0, 0],
          ['L', 5, 5],
        ],
        stroke,
      },
    ]);
    expect(content).toBe('1 0 0 RG 2 w 1 J 2 j 4 M[3 ]5 d 0 0 m 5 5 l S');
  });
});

describe('groups', () => {
  test('opacity and blending apply to the group as a whole', async () => {
    const { having, content } = await drawn([group({ opacity: 0.5, blend: 'color-dodge' })]);
    expect(having('/S/Transparency')[0].stream.toString()).toContain('re f');
    expect(['/BM/ColorDodge', '/ca 0.5'].map((part) => having(part).length)).toEqual([1, 1]);
    expect(content).toMatch(/^q .* Do Q$/);
  });

  test('isolation costs nothing unless something inside blends', async () => {
    expect((await drawn([group({ isolated: true })])).having('/Form')).toHaveLength(0);
    expect((await drawn([group({ isolated: true }, [group({ blend: 'multiply' })])])).having('/Form')).toHaveLength(2);
  });

  test.each([
    ['alpha', '/S/Alpha'],
    ['luminance', '/S/Luminosity'],
  ])('a mask by %s', async (mode, kind) => {
    expect((await drawn([group({ mask: { mode, bounds: BOX, items: [rect()] } })])).having(kind)).toHaveLength(1);
  });

  test('reusable items are written once, and inherit no opacity', async () => {
    const reused = group({ reusable: BOX });
    const { having, content } = await drawn([rect(rgb(0, 0, 0, 0.5)), reused, reused]);
    expect(having('/Form')).toHaveLength(1);
    expect(content).toMatch(new RegExp(`/E${having('/ca 1')[0].id} gs /X\\d+ Do /X\\d+ Do$`));
  });
});

describe('paints', () => {
  test('a gradient is placed by the transforms around it', async () => {
    const { having } = await drawn([
      group({ transform: [2, 0, 0, 2, 8, 0] }, [
        rect(
          gradient([
            [0, RED],
            [1, BLACK],
          ]),
        ),
      ]),
    ]);
    // In the ends, not in the pattern's matrix: some viewers leave parts of a scaled shading unpainted.
    expect(having('/PatternType 2')[0].body).toContain('/Matrix[1 0 0 1 0 0]');
    expect(having('/ShadingType 2')[0].body).toContain('/Coords[6 225 21 225]');
    expect(having('/SMask')).toHaveLength(0);
  });

  test('hard stops give bounds that rise, and the end colours survive', async () => {
    const { having } = await drawn([
      rect(
        gradient([
          [0, BLACK],
          [0, RED],
          [0.5, RED],
          [0.5, BLACK],
          [1, BLACK],
        ]),
      ),
    ]);
    const { body } = having('/FunctionType 3')[0];
    expect(/\/Bounds\[(.*?)\]/.exec(body)[1].split(' ').map(Number)).toEqual([0.00002, 0.5, 0.99998]);
    expect(/\/C0\[(.*?)\]/.exec(body)[1]).toBe('0 0 0');
  });

  test('a gradient that fades is masked by its opacity', async () => {
    const { having } = await drawn([
      rect(
        gradient([
          [0, RED],
          [1, TRANSPARENT],
        ]),
      ),
    ]);
    expect(['/S/Luminosity', '/ColorSpace/DeviceGray'].map((part) => having(part).length)).toEqual([1, 1]);
  });

  test('a conic gradient is a mesh that starts upwards', async () => {
    const shape = { kind: 'conic', centre: { x: 5, y: 5 }, radius: 20 };
    const [mesh] = (
      await drawn([
        rect(
          gradient(
            [
              [0, RED],
              [1, BLACK],
            ],
            shape,
          ),
        ),
      ])
    ).having('/ShadingType 4');
    expect([...mesh.stream.subarray(8, 16)]).toEqual([0, 0x80, 0, 0, 0, 255, 0, 0]);
  });

  test('a pattern inside a form is placed within that form, and written once', async () => {
    const pattern = {
      kind: 'pattern',
      tile: BOX,
      step: { width: 12, height: 22 },
      items: [rect()],
      transform: [1, 0, 0, 1, 3, 4],
    };
    const { having } = await drawn([
      group({ opacity: 0.5, transform: [2, 0, 0, 2, 0, 0] }, [rect(pattern), rect(pattern)]),
    ]);
    expect(having('/PatternType 1').map(({ body }) => body)).toEqual([
      expect.stringContaining('/XStep 12/YStep 22/Matrix[1 0 0 1 3 4]'),
    ]);
  });
});

describe('images', () => {
  const image = (samples, rest = {}) => ({
    kind: 'image',
    ...BOX,
    smooth: true,
    image: {
      key: 'k',
      pixelWidth: 1,
      pixelHeight: 1,
      orientation: 1,
      samples: { bitsPerComponent: 8, ...samples },
      ...rest,
    },
  });

  test('JPEG data is copied, once', async () => {
    const item = () => image({ encoding: 'jpeg', data: Buffer.from('data'), colorSpace: 'cmyk', inverted: true });
    const images = (await drawn([item(), item()])).having('/Image');
    expect(images).toMatchObject([
      { stream: Buffer.from('data'), body: expect.stringMatching(/Decode\[1 0 1 0 1 0 1 0\].*DCTDecode/) },
    ]);
    expect(images[0].body).not.toContain('Interpolate');
  });

  test('PNG data keeps its palette, profile and opacity', async () => {
    const alpha = { encoding: 'raw', data: Uint8Array.of(128), colorSpace: 'gray', bitsPerComponent: 8 };
    const samples = {
      encoding: 'png',
      data: deflateSync(Uint8Array.of(0, 0)),
      colorSpace: 'indexed',
      palette: Uint8Array.of(255, 0, 0),
    };
    const { having } = await drawn([image({ ...samples, alpha, iccProfile: Buffer.from('profile') })]);
    expect(having('/Predictor 15')[0].body).toMatch(/\[\/Indexed \[\/ICCBased \d+ 0 R\] 0 <ff0000>\]\/SMask/);
  });

  test.each([
    [1, [0, 0], [10, 0]],
    [2, [10, 0], [0, 0]],
    [3, [10, 20], [0, 20]],
    [4, [0, 20], [10, 20]],
    [5, [0, 0], [0, 20]],
    [6, [10, 0], [10, 20]],
    [7, [10, 20], [10, 0]],
    [8, [0, 20], [0, 0]],
  ])('under orientation %i the first row runs from %j to %j', (orientation, start, end) => {
    const matrix = placementOf(image({}, { orientation }));
    expect([0, 1].map((x) => Object.values(transformPoint(matrix, x, 1)))).toEqual([start, end]);
  });
});
