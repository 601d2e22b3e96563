import type { TextStyle } from '../computed-style.ts';
import { color } from '../grammar/color.ts';
import {
  anyOrder,
  auto,
  commaList,
  either,
  keyword,
  keywordMap,
  keywordSet,
  map,
  named,
  noItems,
  normal,
  repeated,
  string,
} from '../grammar/combinators.ts';
import {
  familyName,
  featureSettings,
  fontSize,
  fontStretch,
  fontStyle,
  fontWeight,
  variationSettings,
} from '../grammar/font.ts';
import type { Grammar } from '../grammar/input.ts';
import {
  lengthOrAuto,
  lengthPercentage,
  multiple,
  positiveInteger,
  unsignedLength,
  unsignedLengthPercentage,
} from '../grammar/numeric.ts';
import { type LengthPercentage, resolveLength } from '../values.ts';
import { lineWidth } from './box.ts';
import { INTERNAL, inherited, reset, type Table } from './definition.ts';
import { shadows } from './paint.ts';

/** A length whose percentages are of the font size. */
function ofFontSize(source: Grammar<LengthPercentage>): Grammar<number> {
  return map(source, (value, { context }) =>
    typeof value === 'number' ? value : resolveLength(value, context.unit('em')),
  );
}

function variants(...groups: string[][]): Grammar<readonly string[]> {
  return either(keywordMap({ normal: [] }), keywordSet(...groups));
}

const ligatures = either(
  keywordMap({ none: ['none'] }),
  variants(
    ['common-ligatures', 'no-common-ligatures'],
    ['discretionary-ligatures', 'no-discretionary-ligatures'],
    ['historical-ligatures', 'no-historical-ligatures'],
    ['contextual', 'no-contextual'],
  ),
);

const numeric = variants(
  ['lining-nums', 'oldstyle-nums'],
  ['proportional-nums', 'tabular-nums'],
  ['diagonal-fractions', 'stacked-fractions'],
  ['ordinal'],
  ['slashed-zero'],
);

const eastAsian = variants(
  ['jis78', 'jis83', 'jis90', 'jis04', 'simplified', 'traditional'],
  ['full-width', 'proportional-width'],
  ['ruby'],
);

const caps = keyword(
  'normal',
  'small-caps',
  'all-small-caps',
  'petite-caps',
  'all-petite-caps',
  'unicase',
  'titling-caps',
);

const textAlign: Grammar<TextStyle['textAlign']> = either(
  keyword('start', 'end', 'left', 'right', 'center', 'justify'),
  keywordMap({ '-webkit-left': 'legacy-left', '-webkit-right': 'legacy-right', '-webkit-center': 'legacy-center' }),
  map(named('match-parent', keyword('match-parent', '-webkit-match-parent')), (_, { context }) => {
    const { textAlign: align, direction } = context.parent();
    if (align !== 'start' && align !== 'end') return align;
    return (align === 'start') === (direction === 'ltr') ? 'left' : 'right';
  }),
  // A header cell is centred unless it inherits an alignment (HTML §15.3.8).
  map(named('', keyword('-docgen-header-center')), (_, { context }) => {
    const align = context.parent().textAlign;
    return align === 'start' ? 'center' : align;
  }),
);

const textIndent = map(
  anyOrder(lengthPercentage, keyword('hanging'), keyword('each-line')),
  ([indent, hanging, eachLine]) =>
    indent === undefined
      ? undefined
      : { length: indent, hanging: hanging !== undefined, eachLine: eachLine !== undefined },
);

const hyphenateLimitChars = map(
  repeated(either(auto, positiveInteger), 3),
  ([word, before = 'auto', after = before]) => ({
    word: word === 'auto' ? 5 : word,
    before: before === 'auto' ? 2 : before,
    after: after === 'auto' ? 2 : after,
  }),
);

const decorationLine = map(keywordSet(['underline'], ['overline'], ['line-through'], ['blink']), (lines) =>
  lines.filter((line) => line !== 'blink'),
);

const verticalAlign = either(
  keyword('baseline', 'sub', 'super', 'text-top', 'text-bottom', 'middle', 'top', 'bottom'),
  keywordMap({ '-webkit-baseline-middle': 'middle' }),
  lengthPercentage,
);

const textTransform = keywordSet(['capitalize', 'uppercase', 'lowercase'], ['full-width'], ['full-size-kana']);
const spacing = inherited(either(keywordMap({ normal: 0 }), ofFontSize(lengthPercentage)), 0);
const synthesis = inherited(keyword('auto', 'none'), 'auto');

/** Fonts and the setting of text. */
export const TEXT_PROPERTIES: Table<TextStyle> = {
  fontFamily: inherited(commaList(familyName), ['serif']),
  fontSize: inherited(fontSize, 16),
  fontWeight: inherited(fontWeight, 400),
  fontStyle: inherited(fontStyle, 'normal'),
  fontStretch: inherited(fontStretch, 100),
  fontVariationSettings: inherited(variationSettings, []),
  fontSynthesisWeight: synthesis,
  fontSynthesisStyle: synthesis,
  language: inherited(INTERNAL, ''),
  fontKerning: inherited(keyword('auto', 'normal', 'none'), 'auto'),
  fontVariantLigatures: inherited(ligatures, []),
  fontVariantNumeric: inherited(numeric, []),
  fontVariantEastAsian: inherited(eastAsian, []),
  fontVariantAlternates: inherited(variants(['historical-forms']), []),
  fontVariantCaps: inherited(caps, 'normal'),
  fontVariantPosition: inherited(keyword('normal', 'sub', 'super'), 'normal'),
  fontFeatureSettings: inherited(featureSettings, []),
  lineHeight: inherited(either(normal, multiple, ofFontSize(unsignedLengthPercentage)), 'normal'),
  verticalAlign: reset(verticalAlign, 'baseline'),
  direction: inherited(keyword('ltr', 'rtl'), 'ltr'),
  unicodeBidi: reset(keyword('normal', 'embed', 'isolate', 'bidi-override', 'isolate-override', 'plaintext'), 'normal'),
  textAlign: inherited(textAlign, 'start'),
  textAlignLast: inherited(keyword('auto', 'start', 'end', 'left', 'right', 'center', 'justify'), 'auto'),
  textJustify: inherited(
    either(
      keyword('auto', 'none', 'inter-word', 'inter-character'),
      // Word writes the values of an early draft.
      keywordMap({
        distribute: 'inter-character',
        'inter-ideograph': 'auto',
        'inter-cluster': 'auto',
        kashida: 'auto',
      }),
    ),
    'auto',
  ),
  textIndent: inherited(textIndent, { length: 0, hanging: false, eachLine: false }),
  textTransform: inherited(either(noItems, textTransform), []),
  textOverflow: reset(keyword('clip', 'ellipsis'), 'clip'),
  whiteSpaceCollapse: inherited(keyword('collapse', 'preserve', 'preserve-breaks', 'break-spaces'), 'collapse'),
  textWrapMode: inherited(keyword('wrap', 'nowrap'), 'wrap'),
  textWrapStyle: inherited(keyword('auto', 'balance', 'pretty', 'stable'), 'auto'),
  overflowWrap: inherited(keyword('normal', 'break-word', 'anywhere'), 'normal'),
  wordBreak: inherited(keyword('normal', 'break-all', 'keep-all', 'break-word'), 'normal'),
  lineBreak: inherited(keyword('auto', 'loose', 'normal', 'strict', 'anywhere'), 'auto'),
  hyphens: inherited(keyword('none', 'manual', 'auto'), 'manual'),
  hyphenateCharacter: inherited(either(keywordMap({ auto: null }), string), undefined),
  hyphenateLimitChars: inherited(hyphenateLimitChars, { word: 5, before: 2, after: 2 }),
  letterSpacing: spacing,
  wordSpacing: spacing,
  tabSize: inherited(either(multiple, unsignedLength), { times: 8 }),
  textDecorationLine: reset(either(noItems, decorationLine), []),
  textDecorationStyle: reset(keyword('solid', 'double', 'dotted', 'dashed', 'wavy'), 'solid'),
  textDecorationColor: reset(color, 'currentcolor'),
  textDecorationThickness: reset(either(lengthOrAuto, keyword('from-font')), 'auto'),
  textUnderlineOffset: inherited(lengthOrAuto, 'auto'),
  textFillColor: inherited(color, 'currentcolor'),
  textStrokeWidth: inherited(lineWidth, 0),
  textStrokeColor: inherited(color, 'currentcolor'),
  textShadow: inherited(shadows('text'), []),
};
