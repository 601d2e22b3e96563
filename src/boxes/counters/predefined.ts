import type { CounterStyleRule } from '../../style/types.ts';
import { ethiopicNumerals, type Longhand, longhandNumerals } from './longhand.ts';

/** A rule, or a style whose algorithm no rule can state (CSS Counter Styles 3 §7). */
export interface CounterStyleDefinition extends Omit<CounterStyleRule, 'system'> {
  readonly system: CounterStyleRule['system'] | ((value: number) => string);
}

type Weights = NonNullable<CounterStyleRule['additiveSymbols']>;

const IDEOGRAPHIC_COMMA = '、';

const run = (first: number, length: number): string[] =>
  Array.from({ length }, (_, offset) => String.fromCodePoint(first + offset));

const digitsFrom = (zero: number): CounterStyleDefinition => ({ system: 'numeric', symbols: run(zero, 10) });
const bullet = (symbol: string): CounterStyleDefinition => ({ system: 'cyclic', symbols: [symbol], suffix: ' ' });
const alias = (name: string): CounterStyleDefinition => ({ system: { extends: name } });

function alphabet(letters: Iterable<string>, suffix?: string): CounterStyleDefinition {
  return { system: 'alphabetic', symbols: [...letters], suffix };
}

function cjkSeries(symbols: string): CounterStyleDefinition {
  return { system: { fixed: 1 }, symbols: [...symbols], suffix: IDEOGRAPHIC_COMMA, fallback: 'cjk-decimal' };
}

function additive(weights: Weights, max: number): CounterStyleDefinition {
  return { system: 'additive', additiveSymbols: weights.toSorted((a, b) => b[0] - a[0]), range: [[1, max]] };
}

/** Symbols for 1 to 9, then 10 to 90, and so on. */
function byDecades(symbols: Iterable<string>): Weights {
  return [...symbols].map((symbol, index) => [((index % 9) + 1) * 10 ** Math.floor(index / 9), symbol]);
}

function roman(numerals: string): CounterStyleDefinition {
  const weights = [1000, 900, 500, 400, 100, 90, 50, 40, 10, 9, 5, 4, 1];
  return additive(
    numerals.split(' ').map((symbol, index) => [weights[index], symbol]),
    3999,
  );
}

function hebrew(): CounterStyleDefinition {
  const letters = byDecades('אבגדהוזחטיכלמנסעפצקרשת');
  const thousands: Weights = letters.slice(0, 10).map(([weight, letter]) => [weight * 1000, `${letter}׳`]);
  const teens: Weights = ['טו', 'טז', 'יז', 'יח', 'יט'].map((symbol, index) => [15 + index, symbol]);
  return additive([...letters, ...thousands, ...teens], 10_999);
}

function longhand(style: Longhand, minus: string): CounterStyleDefinition {
  return {
    system: (value) => longhandNumerals(value, style),
    negative: [minus, ''],
    suffix: style.script === 'korean' ? ', ' : IDEOGRAPHIC_COMMA,
    // Going past four digits is optional, and browsers do so for Chinese and Korean only.
    range: style.script === 'japanese' ? [[-9999, 9999]] : 'auto',
    fallback: 'cjk-decimal',
  };
}

const japanese = (symbols: string, informal: boolean): CounterStyleDefinition =>
  longhand({ script: 'japanese', informal, symbols }, 'マイナス');
const korean = (symbols: string, informal: boolean): CounterStyleDefinition =>
  longhand({ script: 'korean', informal, symbols }, '마이너스 ');
const chinese = (symbols: string, informal: boolean, minus: string): CounterStyleDefinition =>
  longhand({ script: 'chinese', informal, symbols }, minus);

/** CSS Counter Styles 3 §6 and §7. Each is made when it is first wanted. */
const PREDEFINED: Readonly<Record<string, () => CounterStyleDefinition>> = {
  decimal: () => ({ system: String }),
  'decimal-leading-zero': () => ({ ...alias('decimal'), pad: [2, '0'] }),
  'arabic-indic': () => digitsFrom(0x660),
  bengali: () => digitsFrom(0x9e6),
  cambodian: () => digitsFrom(0x17e0),
  khmer: () => alias('cambodian'),
  devanagari: () => digitsFrom(0x966),
  gujarati: () => digitsFrom(0xae6),
  gurmukhi: () => digitsFrom(0xa66),
  kannada: () => digitsFrom(0xce6),
  lao: () => digitsFrom(0xed0),
  malayalam: () => digitsFrom(0xd66),
  mongolian: () => digitsFrom(0x1810),
  myanmar: () => digitsFrom(0x1040),
  oriya: () => digitsFrom(0xb66),
  persian: () => digitsFrom(0x6f0),
  tamil: () => digitsFrom(0xbe6),
  telugu: () => digitsFrom(0xc66),
  thai: () => digitsFrom(0xe50),
  tibetan: () => digitsFrom(0xf20),
  'cjk-decimal': () => ({
    system: 'numeric',
    symbols: [...'〇一二三四五六七八九'],
    range: [[0, Infinity]],
    suffix: IDEOGRAPHIC_COMMA,
  }),
  'lower-roman': () => roman('m cm d cd c xc l xl x ix v iv i'),
  'upper-roman': () => roman('M CM D CD C XC L XL X IX V IV I'),
  armenian: () => additive(byDecades(run(0x531, 36)), 9999),
  'upper-armenian': () => alias('armenian'),
  'lower-armenian': () => additive(byDecades(run(0x561, 36)), 9999),
  georgian: () => additive(byDecades('აბგდევზჱთიკლმნჲოპჟრსტჳფქღყშჩცძწჭხჴჯჰჵ'), 19_999),
  hebrew,
  'lower-alpha': () => alphabet(run(0x61, 26)),
  'lower-latin': () => alias('lower-alpha'),
  'upper-alpha': () => alphabet(run(0x41, 26)),
  'upper-latin': () => alias('upper-alpha'),
  'lower-greek': () => alphabet('αβγδεζηθικλμνξοπρστυφχψω'),
  hiragana: () =>
    alphabet(
      'あいうえおかきくけこさしすせそたちつてとなにぬねのはひふへほまみむめもやゆよらりるれろわゐゑをん',
      IDEOGRAPHIC_COMMA,
    ),
  'hiragana-iroha': () =>
    alphabet(
      'いろはにほへとちりぬるをわかよたれそつねならむうゐのおくやまけふこえてあさきゆめみしゑひもせす',
      IDEOGRAPHIC_COMMA,
    ),
  katakana: () =>
    alphabet(
      'アイウエオカキクケコサシスセソタチツテトナニヌネノハヒフヘホマミムメモヤユヨラリルレロワヰヱヲン',
      IDEOGRAPHIC_COMMA,
    ),
  'katakana-iroha': () =>
    alphabet(
      'イロハニホヘトチリヌルヲワカヨタレソツネナラムウヰノオクヤマケフコエテアサキユメミシヱヒモセス',
      IDEOGRAPHIC_COMMA,
    ),
  disc: () => bullet('•'),
  circle: () => bullet('◦'),
  square: () => bullet('▪'),
  'disclosure-open': () => bullet('▾'),
  'disclosure-closed': () => bullet('▸'),
  'cjk-earthly-branch': () => cjkSeries('子丑寅卯辰巳午未申酉戌亥'),
  'cjk-heavenly-stem': () => cjkSeries('甲乙丙丁戊己庚辛壬癸'),
  'japanese-informal': () => japanese('〇一二三四五六七八九十百千万億', true),
  'japanese-formal': () => japanese('零壱弐参四伍六七八九拾百阡萬億', false),
  'korean-hangul-formal': () => korean('영일이삼사오육칠팔구십백천만억', false),
  'korean-hanja-informal': () => korean('零一二三四五六七八九十百千萬億', true),
  'korean-hanja-formal': () => korean('零壹貳參四五六七八九拾百仟萬億', false),
  'simp-chinese-informal': () => chinese('零一二三四五六七八九十百千万亿', true, '负'),
  'simp-chinese-formal': () => chinese('零壹贰叁肆伍陆柒捌玖拾佰仟万亿', false, '负'),
  'trad-chinese-informal': () => chinese('零一二三四五六七八九十百千萬億', true, '負'),
  'trad-chinese-formal': () => chinese('零壹貳參肆伍陸柒捌玖拾佰仟萬億', false, '負'),
  'cjk-ideographic': () => alias('trad-chinese-informal'),
  'ethiopic-numeric': () => ({ system: ethiopicNumerals, range: [[1, Infinity]], suffix: '/ ' }),
};

/** The predefined counter style of this name, in any letter case. */
export function predefinedStyle(name: string): CounterStyleDefinition | undefined {
  const key = name.toLowerCase();
  return Object.hasOwn(PREDEFINED, key) ? PREDEFINED[key]() : undefined;
}
