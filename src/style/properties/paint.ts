import { BLACK, TRANSPARENT } from '../../graphics/color.ts';
import type { PaintStyle } from '../computed-style.ts';
import { absoluteColor, color } from '../grammar/color.ts';
import {
  anyOrder,
  auto,
  commaList,
  customIdent,
  either,
  grammar,
  keyword,
  keywordMap,
  map,
  named,
  noItems,
  none,
  pair,
  repeated,
  sides,
} from '../grammar/combinators.ts';
import { imageOrNone } from '../grammar/image.ts';
import type { Grammar } from '../grammar/input.ts';
import {
  alpha,
  length,
  multiple,
  percent,
  percentage,
  resolution,
  unsignedLength,
  unsignedLengthPercentage,
  unsignedNumber,
} from '../grammar/numeric.ts';
import { CENTRE, position, positionX, positionY } from '../grammar/position.ts';
import { clipPath, clipRect, SQUARE_CORNER } from '../grammar/shape.ts';
import { rotate, scale, transformList, transformOrigin, translate } from '../grammar/transform.ts';
import type { BackgroundSize, LineStyle, Shadow } from '../values.ts';
import { lineWidth } from './box.ts';
import { inherited, reset, type Table } from './definition.ts';

/** The style of a border, outline or rule. */
export const lineStyle: Grammar<LineStyle> = keyword(
  'none',
  'hidden',
  'dotted',
  'dashed',
  'solid',
  'double',
  'groove',
  'ridge',
  'inset',
  'outset',
);

/** One layer of `background-origin`. */
export const boxArea = keyword('border-box', 'padding-box', 'content-box');

/** One layer of `background-clip`. */
export const clipArea = either(boxArea, keyword('text'));

/** One layer of `background-attachment`. */
export const attachment = keyword('scroll', 'fixed', 'local');

/** One layer of `background-size`. */
export const backgroundSize: Grammar<BackgroundSize> = either(
  keyword('cover', 'contain'),
  map(repeated(either(auto, unsignedLengthPercentage), 2), ([width, height = 'auto']) => ({ width, height })),
);

/** One layer of `background-repeat`. */
export const backgroundRepeat = either(
  keywordMap({ 'repeat-x': { x: 'repeat', y: 'no-repeat' }, 'repeat-y': { x: 'no-repeat', y: 'repeat' } }),
  pair(keyword('repeat', 'no-repeat', 'space', 'round')),
);

const blendMode = either(
  keyword('normal', 'multiply', 'screen', 'overlay', 'darken', 'lighten', 'color-dodge', 'color-burn'),
  keyword('hard-light', 'soft-light', 'difference', 'exclusion', 'hue', 'saturation', 'color', 'luminosity'),
);

/** A text shadow has neither a spread nor `inset`. */
export function shadows(of: 'box' | 'text'): Grammar<readonly Shadow[]> {
  const parts = anyOrder(repeated(length, of === 'box' ? 4 : 3), color, keyword('inset'));
  const shadow = grammar('<shadow>', (input): Shadow | undefined => {
    const [lengths = [], paint = 'currentcolor', inset] = parts.read(input) ?? [];
    const [x, y, blur = 0, spread = 0] = lengths;
    if (lengths.length < 2 || blur < 0 || (inset && of === 'text')) return undefined;
    return { x, y, blur, spread, color: paint, inset: inset !== undefined };
  });
  return either(noItems, commaList(shadow));
}

const borderImageSlice = map(
  anyOrder(sides(either(unsignedNumber, map(percentage, percent))), keyword('fill')),
  ([slices, fill]) => slices && { sides: slices, fill: fill !== undefined },
);

const borderImageRepeat = map(pair(keyword('stretch', 'repeat', 'round', 'space')), ({ x, y }) => [x, y]);
const outlineStyle = either(
  keywordMap({ auto: 'solid' }),
  map(lineStyle, (style) => (style === 'hidden' ? undefined : style)),
);

const imageRendering = either(
  keyword('auto', 'smooth', 'pixelated', 'crisp-edges'),
  keywordMap({
    'high-quality': 'smooth',
    optimizequality: 'smooth',
    optimizespeed: 'pixelated',
    '-webkit-optimize-contrast': 'auto',
  }),
);

/** dompdf writes a bare number of dots per inch. */
const imageResolution = either(
  map(
    either(
      resolution,
      map(unsignedNumber, (dpi) => dpi / 96),
    ),
    (density) => density || undefined,
  ),
  map(keyword('normal', 'auto'), (_, { context }) => 1 / context.dialect.px),
);

const appearance = either(
  keyword('auto', 'none'),
  named(
    '',
    map(customIdent(), () => 'auto'),
  ),
);

const WHOLE = percent(100);
const ONCE = { times: 1 };
const borderStyle = reset(lineStyle, 'none');
const lineColor = reset(color, 'currentcolor');
const radius = reset(pair(unsignedLengthPercentage), SQUARE_CORNER);

/** Colour and decoration. */
export const PAINT_PROPERTIES: Table<PaintStyle> = {
  color: inherited(absoluteColor, BLACK),
  visibility: inherited(keyword('visible', 'hidden', 'collapse'), 'visible'),
  opacity: reset(alpha, 1),
  backgroundColor: reset(color, TRANSPARENT),
  backgroundImage: reset(commaList(imageOrNone), ['none']),
  backgroundPositionX: reset(commaList(positionX), [percent(0)]),
  backgroundPositionY: reset(commaList(positionY), [percent(0)]),
  backgroundSize: reset(commaList(backgroundSize), [{ width: 'auto', height: 'auto' }]),
  backgroundRepeat: reset(commaList(backgroundRepeat), [{ x: 'repeat', y: 'repeat' }]),
  backgroundOrigin: reset(commaList(boxArea), ['padding-box']),
  backgroundClip: reset(commaList(clipArea), ['border-box']),
  backgroundAttachment: reset(commaList(attachment), ['scroll']),
  backgroundBlendMode: reset(commaList(blendMode), ['normal']),
  borderTopStyle: borderStyle,
  borderRightStyle: borderStyle,
  borderBottomStyle: borderStyle,
  borderLeftStyle: borderStyle,
  borderTopColor: lineColor,
  borderRightColor: lineColor,
  borderBottomColor: lineColor,
  borderLeftColor: lineColor,
  borderTopLeftRadius: radius,
  borderTopRightRadius: radius,
  borderBottomRightRadius: radius,
  borderBottomLeftRadius: radius,
  borderImageSource: reset(imageOrNone, 'none'),
  borderImageSlice: reset(borderImageSlice, { sides: [WHOLE, WHOLE, WHOLE, WHOLE], fill: false }),
  borderImageWidth: reset(sides(either(auto, multiple, unsignedLengthPercentage)), [ONCE, ONCE, ONCE, ONCE]),
  borderImageOutset: reset(sides(either(multiple, unsignedLength)), [0, 0, 0, 0]),
  borderImageRepeat: reset(borderImageRepeat, ['stretch', 'stretch']),
  outlineWidth: reset(lineWidth, 3),
  outlineStyle: reset(outlineStyle, 'none'),
  outlineColor: reset(either(color, keywordMap({ auto: 'currentcolor' })), 'currentcolor'),
  outlineOffset: reset(length, 0),
  boxShadow: reset(shadows('box'), []),
  boxDecorationBreak: reset(keyword('slice', 'clone'), 'slice'),
  clip: reset(either(auto, clipRect), 'auto'),
  clipPath: reset(either(none, clipPath), 'none'),
  mixBlendMode: reset(blendMode, 'normal'),
  isolation: reset(keyword('auto', 'isolate'), 'auto'),
  translate: reset(either(noItems, translate), []),
  rotate: reset(either(noItems, rotate), []),
  scale: reset(either(noItems, scale), []),
  transform: reset(either(noItems, transformList), []),
  transformOrigin: reset(transformOrigin, CENTRE),
  transformBox: reset(keyword('content-box', 'border-box', 'fill-box', 'stroke-box', 'view-box'), 'view-box'),
  objectFit: reset(keyword('fill', 'contain', 'cover', 'none', 'scale-down'), 'fill'),
  objectPosition: reset(position, CENTRE),
  appearance: reset(appearance, 'auto'),
  imageRendering: inherited(imageRendering, 'auto'),
  imageOrientation: inherited(keyword('from-image', 'none'), 'from-image'),
  imageResolution: inherited(imageResolution, 1),
};
