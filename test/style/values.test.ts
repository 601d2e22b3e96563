import { describe, expect, test } from 'vitest';
import { mixColors, parseColor } from '../../src/style/index.ts';
import { PAPER_NAMES, paperSize } from '../../src/style/paper.ts';
import { resolveLength } from '../../src/style/values.ts';
import { bytes, computed, percent, styled } from './support.ts';

describe('lengths', () => {
  test.each([
    ['1in', 96],
    ['2.54CM', 96],
    ['72pt', 96],
    ['40Q', 37.795],
    ['1e1px', 10],
    ['2em', 20],
    ['2rem', 32],
    ['2ch', 10],
    ['2lh', 30],
    ['calc(1px + 2 * (3px - 1px))', 5],
    ['calc(10px - 2px - 3px)', 5],
    ['calc(2em / 4px * 1px)', 5],
    ['calc(-5px)', 0],
    ['min(3px, 1em)', 3],
    ['clamp(1px, 5px, none)', 5],
    ['round(up, 11px, 5px)', 15],
    ['mod(-1px, 5px)', 4],
    ['calc(sin(30deg) * 10px)', 5],
    ['calc(pow(2, 3) * hypot(3px, 4px))', 40],
    ['calc(NaN * 1px)', 0],
    ['calc(infinity * 1px)', 2 ** 25],
  ])('%s', async (value, expected) => {
    expect((await computed(`font: 10px/1.5 serif; width: ${value}`)).width).toBeCloseTo(expected, 2);
  });

  test('a percentage waits for layout', async () => {
    const style = await computed('margin: calc(50% - 1em); width: min(50%, 100px); padding: calc(10% - 20px)');
    expect(style.marginTop).toEqual(percent(50, -16));
    expect([100, 400].map((basis) => resolveLength(style.width, basis))).toEqual([50, 100]);
    expect(resolveLength(style.paddingTop, 100)).toBe(0);
  });

  test('the viewport is the area of the first page', async () => {
    const { of } = await styled(
      '<style>@page { size: 500px 300px; margin: 50px }</style><p id=a style="width: 50vw; height: 10vmin">',
    );
    expect(of()).toMatchObject({ width: 200, height: 20 });
  });

  test('dpi scales px alone', async () => {
    expect(await computed('width: 300px; height: 1in', { dpi: 300 })).toMatchObject({
      width: 96,
      height: 96,
      fontSize: 16,
    });
  });
});

describe('an invalid value leaves the one before it', () => {
  test.each([
    ['width', '7px', ['-1px', '5', 'calc(1px+2px)', 'calc(1px + 1)', 'calc(0)', '1px 2px', 'min()', '1deg', '']],
    ['z-index', '7', ['1.0', '1px', '1e1']],
    ['color', 'red', ['#12', 'rgb(1, 2%, 3)', 'rgb(1 2, 3)', 'hsl(1, 2, 3)', 'lab(1, 2, 3)', 'constructor', '"blue"']],
    ['font', '7px a', ['bold serif', '12px', 'bold bold 12px a', '12px inherit']],
    ['background', 'red', ['blue, none', 'left left', 'top 5px', 'linear-gradient(red, 5%)', '0 0 /']],
    ['grid-template-columns', '7px', ['repeat(auto-fill, 1fr)', 'minmax(1fr, 1fr)', '[a]', 'repeat(0, 1px)']],
    ['grid-template-areas', '"a"', ['"a b a"', '"a" "b c"']],
    ['grid-row', '7', ['0', 'span', 'span -1', '1 / 2 / 3']],
    ['list-style', 'square', ['none none none', 'none disc url(a)']],
    ['transform', 'scale(7)', ['rotate(5)', 'scale()', 'translate(1px 2px)']],
    ['counter-reset', 'a 7', ['none 1', 'a 1.5']],
  ])('%s', async (property, valid, invalid) => {
    const expected = await computed(`${property}: ${valid}`);
    for (const value of invalid)
      expect(await computed(`${property}: ${valid}; ${property}: ${value}`), value).toEqual(expected);
  });
});

describe('colours', () => {
  test.each([
    ['RebeccaPurple', [102, 51, 153, 1]],
    ['#f008', [255, 0, 0, 0.53]],
    ['rgba(300, -1, 0, 50%)', [255, 0, 0, 0.5]],
    ['rgb(100% none 51 / 0.2)', [255, 0, 51, 0.2]],
    ['hsl(120, 100%, 25%)', [0, 128, 0, 1]],
    ['hsl(-0.5turn 100 50)', [0, 255, 255, 1]],
    ['hwb(0 60% 60%)', [128, 128, 128, 1]],
    ['lab(46.2775% -47.5621 48.5837)', [0, 128, 0, 1]],
    ['oklch(62.8% 0.2577 29.23)', [255, 0, 0, 1]],
    ['color(srgb-linear 0 0.21586 0)', [0, 128, 0, 1]],
    ['color(display-p3 0 1 0)', [0, 255, 0, 1]],
    ['color-mix(in srgb, red 25%, blue)', [64, 0, 191, 1]],
    ['color-mix(in oklab, red 40%, transparent)', [255, 0, 0, 0.4]],
    ['color-mix(in hsl longer hue, red, yellow)', [0, 128, 255, 1]],
    ['color-mix(in srgb, red 20%, red 30%)', [255, 0, 0, 0.5]],
    ['rgb(from red b r g / calc(alpha / 2))', [0, 255, 0, 0.5]],
    ['hsl(from red calc(h + 240) s l)', [0, 0, 255, 1]],
    ['light-dark(white, black)', [255, 255, 255, 1]],
    ['Canvas', [255, 255, 255, 1]],
  ])('%s', (text, expected) => expect(bytes(parseColor(text))).toEqual(expected));

  test('device-cmyk() keeps its inks', () => {
    expect(parseColor('device-cmyk(0 100% 1 0.5 / 0.5)')).toMatchObject({ cmyk: [0, 1, 1, 0.5], red: 0.5, alpha: 0.5 });
  });

  test('currentcolor is the inherited colour in color, and the own one elsewhere', async () => {
    const { of } =
      await styled(`<div style="color: red"><p id=a style="background: color-mix(in srgb, currentcolor, black);
      color: rgb(from currentcolor g r b)">`);
    expect([bytes(of().color), bytes(of().backgroundColor)]).toEqual([
      [0, 255, 0, 1],
      [0, 128, 0, 1],
    ]);
  });

  test('mixing is premultiplied', () => {
    expect(bytes(mixColors(parseColor('red'), parseColor('transparent'), 0.5, 'oklab'))).toEqual([255, 0, 0, 0.5]);
  });
});

describe('properties and shorthands', () => {
  const track = (min, max = min) => ({ kind: 'track', min, max });
  test.each([
    ['margin: 1px 2px 3px', { marginTop: 1, marginRight: 2, marginBottom: 3, marginLeft: 2 }],
    ['border: thick dotted', { borderLeftWidth: 5, borderTopStyle: 'dotted', borderRightColor: 'currentcolor' }],
    ['border-width: 4px; outline-width: 4px', { borderTopWidth: 0, outlineWidth: 0 }],
    ['border-radius: 1px 2px / 3px', { borderTopLeftRadius: { x: 1, y: 3 }, borderBottomLeftRadius: { x: 2, y: 3 } }],
    [
      'border-image: none 10 fill / 2 / 1px round',
      { borderImageSlice: { fill: true }, borderImageOutset: [1, 1, 1, 1] },
    ],
    [
      'font: italic normal 600 2em/150% "A B", C  D, SERIF',
      { fontSize: 32, lineHeight: 48, fontWeight: 600, fontFamily: ['A B', 'C D', 'serif'] },
    ],
    [
      'font-variant: oldstyle-nums small-caps slashed-zero',
      { fontVariantCaps: 'small-caps', fontVariantNumeric: ['oldstyle-nums', 'slashed-zero'] },
    ],
    ['font-variant: small-caps; font-variant: normal', { fontVariantCaps: 'normal' }],
    [
      'font-feature-settings: "liga" off, "smcp"',
      {
        fontFeatureSettings: [
          ['liga', 0],
          ['smcp', 1],
        ],
      },
    ],
    ['font-family: monospace', { fontSize: 13 }],
    ['font: 1rem monospace', { fontSize: 16 }],
    [
      'background: none right 5px top / cover content-box, none',
      { backgroundPositionX: [percent(100, -5), percent(0)], backgroundClip: ['content-box', 'border-box'] },
    ],
    ['background-position: bottom', { backgroundPositionX: [percent(50)], backgroundPositionY: [percent(100)] }],
    [
      'background: linear-gradient(to top right, red 0 50%, blue)',
      {
        backgroundImage: [
          { shape: { kind: 'corner', x: 'right', y: 'top' }, stops: [{ position: 0 }, { position: percent(50) }, {}] },
        ],
      },
    ],
    [
      'background: repeating-radial-gradient(5px at top, red, blue)',
      { backgroundImage: [{ repeating: true, shape: { circle: true, size: { x: 5, y: 5 } } }] },
    ],
    [
      'background: conic-gradient(from 0.25turn in hsl, red 90deg, blue)',
      { backgroundImage: [{ shape: { angle: 90 }, interpolation: { space: 'hsl' } }] },
    ],
    [
      'background: image-set("a.png" 1x, "b.png" 2x)',
      { backgroundImage: [{ url: expect.stringMatching(/b\.png$/), resolution: 2 }] },
    ],
    [
      'box-shadow: inset 1px 2px red, 0 0 3px 4px',
      {
        boxShadow: [
          { x: 1, y: 2, inset: true },
          { blur: 3, spread: 4 },
        ],
      },
    ],
    ['white-space: pre-line', { whiteSpaceCollapse: 'preserve-breaks', textWrapMode: 'wrap' }],
    ['white-space: nowrap', { whiteSpaceCollapse: 'collapse', textWrapMode: 'nowrap' }],
    ['text-decoration: wavy underline 2px', { textDecorationLine: ['underline'], textDecorationThickness: 2 }],
    ['list-style: none inside', { listStyleType: 'none', listStylePosition: 'inside' }],
    ['flex: 2', { flexGrow: 2, flexShrink: 1, flexBasis: percent(0) }],
    ['flex: 0 0 0', { flexGrow: 0, flexShrink: 0, flexBasis: 0 }],
    ['flex: none', { flexShrink: 0, flexBasis: 'auto' }],
    [
      'place-items: safe center end',
      { alignItems: { keyword: 'center', safe: true }, justifyItems: { keyword: 'end' } },
    ],
    [
      'grid: auto-flow dense 5px / 1fr',
      {
        gridAutoFlow: { axis: 'row', dense: true },
        gridAutoRows: [track(5)],
        gridTemplateColumns: [track('auto', { fr: 1 })],
      },
    ],
    [
      'grid-template: "a ." 5px [x] [y] "b b" / 1px 2px',
      {
        gridTemplateAreas: [
          ['a', '.'],
          ['b', 'b'],
        ],
        gridTemplateRows: [track(5), { names: ['x', 'y'] }, track('auto')],
      },
    ],
    ['grid-area: a / 2', { gridRowEnd: { name: 'a' }, gridColumnStart: { index: 2 }, gridColumnEnd: 'auto' }],
    ['columns: auto 10em', { columnCount: 'auto', columnWidth: 160 }],
    [
      'page-break-after: always; word-wrap: break-word; -webkit-box-sizing: border-box',
      { breakAfter: 'page', overflowWrap: 'break-word', boxSizing: 'border-box' },
    ],
    [
      'margin-inline: 1px 2px; inset-block-start: 3px; max-inline-size: 4px',
      { marginLeft: 1, marginRight: 2, top: 3, maxWidth: 4 },
    ],
    [
      'margin-inline-start: 1px; border-start-end-radius: 2px; direction: rtl',
      { marginRight: 1, borderTopLeftRadius: { x: 2 } },
    ],
    ['display: inline flow-root', { display: 'inline-block' }],
    ['display: inline-flex; position: absolute; float: left', { display: 'flex', wasInline: true, float: 'none' }],
    ['display: list-item flow-root', { display: 'flow-root', isListItem: true }],
    ['display: list-item; display: block', { isListItem: false }],
    ['-webkit-text-stroke: 2px; -webkit-text-fill-color: red', { textStrokeWidth: 2, textFillColor: { red: 1 } }],
    ['display: inline; position: running(a)', { display: 'block', position: { running: 'a' } }],
    [
      '-webkit-mask: url(a.svg) center / contain no-repeat xor, url(#m) luminance',
      {
        maskImage: [{ kind: 'url' }, { kind: 'reference' }],
        maskSize: ['contain', { width: 'auto' }],
        maskMode: ['match-source', 'luminance'],
        maskComposite: ['exclude', 'add'],
      },
    ],
    ['overflow-x: hidden', { overflowY: 'auto' }],
    ['aspect-ratio: 3 / 2', { aspectRatio: { auto: false, ratio: 1.5 } }],
    [
      'transform: translateX(5%) rotate(90deg)',
      { transform: [{ x: percent(5), y: 0 }, { matrix: [0, 1, -1, 0, 0, 0] }] },
    ],
    ['clip-path: circle(at top) padding-box', { clipPath: { shape: { kind: 'circle' }, box: 'padding-box' } }],
    ['clip: rect(1px, auto, 2px, 0)', { clip: [1, 'auto', 2, 0] }],
    [
      'content: target-counter(attr(href), page, LOWER-ROMAN) leader(dotted) / "alt"',
      { content: [{ target: { name: 'href' }, style: 'lower-roman' }, { text: '.' }] },
    ],
    [
      'counter-reset: A reversed(b)',
      {
        counterReset: [
          { name: 'A', value: 0 },
          { value: undefined, reversed: true },
        ],
      },
    ],
    [
      'string-set: title content(before) "-"',
      { stringSet: [{ name: 'title', content: [{ part: 'before' }, { text: '-' }] }] },
    ],
    [
      'fill: url(#p) none; paint-order: stroke',
      { fill: { url: '#p', fallback: 'none' }, paintOrder: ['stroke', 'fill', 'markers'] },
    ],
    ['hyphenate-character: "="; hyphenate-character: auto', { hyphenateCharacter: undefined }],
  ])('%s', async (css, expected) => expect(await computed(css)).toMatchObject(expected));
});

describe('paper', () => {
  const millimetres = (size) => [size.width, size.height].map((px) => Math.round((px * 25.4) / 96));
  test.each([
    ['A4', undefined, [210, 297]],
    ['a10', undefined, [26, 37]],
    ['C5', 'landscape', [229, 162]],
    ['sra3', undefined, [320, 450]],
    ['ledger', undefined, [432, 279]],
    ['6x9in', undefined, [152, 229]],
    ['10cm 50mm', 'portrait', [50, 100]],
  ])('%s %s', (name, orientation, expected) => expect(millimetres(paperSize(name, orientation))).toEqual(expected));

  test('every name has a size, and nothing else has', () => {
    expect(PAPER_NAMES.filter((name) => !paperSize(name))).toEqual([]);
    expect(['a11', '10 20', '0x5in'].map((name) => paperSize(name))).toEqual([undefined, undefined, undefined]);
  });
});
