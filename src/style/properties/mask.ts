import type { MaskStyle } from '../computed-style.ts';
import { commaList, either, keyword, keywordMap, map } from '../grammar/combinators.ts';
import { elementReference, imageOrNone } from '../grammar/image.ts';
import { reset, type Table } from './definition.ts';
import { boxArea, PAINT_PROPERTIES } from './paint.ts';

const maskElement = map(elementReference, (reference) =>
  /^(?!data:).*#/i.test(reference.url) ? reference : undefined,
);
const maskArea = either(
  boxArea,
  keywordMap({ 'fill-box': 'content-box', 'stroke-box': 'border-box', 'view-box': 'border-box' }),
);

const composite = either(
  keyword('add', 'subtract', 'intersect', 'exclude'),
  keywordMap({ 'source-over': 'add', 'source-out': 'subtract', 'source-in': 'intersect', xor: 'exclude' }),
);

/** One layer of each longhand that is not a background's too. */
export const MASK_LAYER = {
  image: either(maskElement, imageOrNone),
  origin: maskArea,
  clip: either(maskArea, keywordMap({ 'no-clip': 'border-box' })),
  mode: keyword('match-source', 'alpha', 'luminance'),
  composite,
};

/** CSS Masking §7. */
export const MASK_PROPERTIES: Table<MaskStyle> = {
  maskImage: reset(commaList(MASK_LAYER.image), ['none']),
  maskPositionX: PAINT_PROPERTIES.backgroundPositionX,
  maskPositionY: PAINT_PROPERTIES.backgroundPositionY,
  maskSize: PAINT_PROPERTIES.backgroundSize,
  maskRepeat: PAINT_PROPERTIES.backgroundRepeat,
  maskOrigin: reset(commaList(MASK_LAYER.origin), ['border-box']),
  maskClip: reset(commaList(MASK_LAYER.clip), ['border-box']),
  maskMode: reset(commaList(MASK_LAYER.mode), ['match-source']),
  maskComposite: reset(commaList(composite), ['add']),
};
