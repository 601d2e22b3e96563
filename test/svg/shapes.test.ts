import { describe, expect, test } from 'vitest';
import { angle, boxes, clips, colors, draw, round } from './drawing.ts';

describe('geometry', () => {
  test.each([
    ['<rect x="10%" y="1em" width="1in" height="50%" font-size="5"/>', [10, 5, 96, 50]],
    ['<rect width="1" height="1" style="width: 30px"/>', [0, 0, 30, 1]],
    ['<rect width="10vw" height="5ch" font-family="monospace" font-size="10"/>', [0, 0, 10, 30]],
    ['<circle cx="10" cy="20" r="5%"/>', [5, 15, 10, 10]],
    ['<rect width="calc(100% - 8px)" height="1e1"/>', [0, 0, 92, 10]],
    ['<ellipse ry="4"/>', [-4, -4, 8, 8]],
    ['<line x2="10" y1="5" stroke="red"/>', [0, 0, 10, 5]],
    ['<polygon points="0,0 10-5 4 4"/>', [0, -5, 10, 9]],
  ])('%s', async (shape, box) => {
    expect(boxes(await draw(shape))).toEqual([box]);
  });

  test.each([
    '<rect width="0" height="5" stroke="red"/>',
    '<rect width="-5" height="5"/>',
    '<circle stroke="red"/>',
    '<path d="M5 5" stroke="red" stroke-linecap="round"/>',
    '<path d="M0 0L5 5M1 0L6 5"/>',
  ])('%s draws nothing', async (shape) => {
    expect(await draw(shape)).toEqual([]);
  });

  test('corner radii are clamped one by one', async () => {
    const [{ path }] = await draw('<rect width="40" height="10" rx="15"/>');
    expect([path[0], path[2].slice(-2)]).toEqual([
      ['M', 15, 0],
      [40, 5],
    ]);
  });

  test('broken data is drawn up to the error, which is reported', async () => {
    expect(boxes(await draw('<path d="M0 0H5V5L9"/>', { warnings: ['invalid-svg'] }))).toEqual([[0, 0, 5, 5]]);
  });
});

describe('strokes', () => {
  const strokeOf = async (attributes) => (await draw(`<path d="M0 0H50" stroke="red" ${attributes}/>`))[0].stroke;

  test('an odd list of dashes is doubled, and a negative offset wraps', async () => {
    expect(await strokeOf('stroke-dasharray="1 2% 3" stroke-dashoffset="-1"')).toMatchObject({
      dashes: [1, expect.closeTo(2), 3, 1, expect.closeTo(2), 3],
      dashOffset: expect.closeTo(11),
    });
  });

  test('dashes of no length make a solid line', async () => {
    expect((await strokeOf('stroke-dasharray="0 0"')).dashes).toBeUndefined();
  });

  test('square dots keep a direction', async () => {
    expect((await strokeOf('stroke-dasharray="0 10" stroke-linecap="square"')).dashes).toEqual([0.01, 10]);
  });

  test('pathLength rescales dashes', async () => {
    expect((await strokeOf('pathLength="10" stroke-dasharray="1 2"')).dashes).toEqual([5, 10]);
  });

  test.each([
    ['square', [[3, 3, 4, 4]]],
    ['round', [[3, 3, 4, 4]]],
  ])('a subpath of no length shows its %s caps', async (cap, expected) => {
    expect(boxes(await draw(`<path d="M5 5z" stroke="red" stroke-width="4" stroke-linecap="${cap}"/>`))).toEqual(
      expected,
    );
  });

  test('a non-scaling stroke keeps its width', async () => {
    const [mark] = await draw(
      '<path d="M0 0H5" stroke="red" transform="scale(4 2)" vector-effect="non-scaling-stroke"/>',
    );
    expect([mark.box, mark.matrix.map(round), mark.stroke.width]).toEqual([[0, 0, 20, 0], [1, 0, 0, 1, 0, 0], 1]);
  });

  test('paint-order', async () => {
    expect(colors(await draw('<circle r="5" fill="red" stroke="blue" paint-order="stroke"/>'))).toEqual([
      '#00f',
      '#f00',
    ]);
  });
});

describe('markers', () => {
  const marked = async (data, marker, shape = 'style="marker: url(#m)"') =>
    draw(`<marker id="m" ${marker}><rect width="2" height="2"/></marker><path d="${data}" fill="none" ${shape}/>`);

  test.each([
    ['bisect corners', 'M0 0H10V10', 'auto', [0, 45, 90]],
    ['join the ends of a closed path', 'M0 0H10V10H0z', 'auto', [-45, 45, 135, -135, -45]],
    ['look past control points on the ends', 'M0 0C0 0 10 10 10 10', 'auto', [45, 45]],
    ['mark an arc at its ends only', 'M0 0A5 5 0 0 1 10 0', 'auto', [-90, 90]],
    ['reverse the start', 'M0 0V10', 'auto-start-reverse', [-90, 90]],
    ['mark a lone point', 'M5 5', 'auto', [0, 0]],
    ['take a fixed angle', 'M0 0V10', '.125turn', [45, 45]],
  ])('%s', async (_, data, orient, angles) => {
    expect((await marked(data, `orient="${orient}"`)).map(angle)).toEqual(angles);
  });

  test('scale with the stroke, about their reference point, and are clipped', async () => {
    const [mark] = await marked(
      'M0 0L50 50',
      'viewBox="0 0 2 2" refX="1" refY="center"',
      'stroke-width="2" marker-end="url(#m)"',
    );
    expect([mark.box, clips(mark)]).toEqual([[47, 47, 6, 6], [[47, 47, 6, 6]]]);
  });

  test('take the shape’s paint only through context paint', async () => {
    const marker = '<marker id="m"><circle r="1"/><circle r="1" fill="context-stroke"/></marker>';
    const marks = await draw(`${marker}<line x2="5" fill="red" stroke="blue" marker-end="url(#m)"/>`);
    expect(colors(marks)).toEqual(['#00f', '#000', '#00f']);
  });
});
