import { describe, expect, test } from 'vitest';
import { CounterStyles } from '../../src/boxes/counters/counter-styles.ts';
import { boxesOf, textsOf } from './support.ts';

describe('lists', () => {
  test.each([
    ['count from one', '<ol><li>a<li>b</ol>', '1. a|2. b'],
    ['start where they are told', '<ol start=-1><li>a<li value=7>b<li>c</ol>', '-1. a|7. b|8. c'],
    ['count down', '<ol reversed><li>a<li>b<ol><li>x</ol><li>c</ol>', '3. a|2. b|1. x|1. c'],
    ['count down from a start', '<ol reversed start=9><li>a<li>b</ol>', '9. a|8. b'],
    ['count down to a value', '<ol reversed><li>a<li value=5>b<li>c</ol>', '6. a|5. b|4. c'],
    ['skip what is hidden', '<ol><li hidden>a<li>b</ol>', '1. b'],
    ['go on after a list that is not in an item', '<ol><li>a</li><ol><li>x<li>y</ol><li>b</ol>', '1. a|1. x|2. y|2. b'],
    [
      'keep their count under another reset',
      '<ol><li>a<ol style="counter-reset:n"><li>x</ol><li>b</ol>',
      '1. a|1. x|2. b',
    ],
    ['take a string', '<ul style=\'list-style:"- "\'><li>a</ul>', '- a'],
    ['take ::marker content', '<style>::marker{content:"(" counter(list-item) ")"}</style><ul><li>a</ul>', '(1)a'],
  ])('%s', async (_, html, expected) => {
    expect(await textsOf(html)).toBe(expected);
  });

  test('a marker hangs outside or stands inside', async () => {
    const html = '<ul><li>a<li style="list-style-position:inside">b<li style="list-style:none">c</ul>';
    expect(await boxesOf(html)).toBe('ul(li[• ]"a" li"<::marker>• </>b" li"c")');
  });
});

describe('counters', () => {
  const shown = '<style>p::before{content:counters(n,".")} p{counter-increment:n} div{counter-reset:n}</style>';

  test.each([
    ['nest', '<div><p></p><div><p></p></div><p></p></div>', '1|1.1|2'],
    ['reach later siblings', '<div></div><p></p><p></p>', '|1|2'],
    ['are replaced by a sibling', '<div><p></p></div><div><p></p></div>', '1|1'],
    ['are set after the increment', '<p style="counter-set:n 5"></p><p></p>', '5|6'],
    ['add up repeated increments', '<p style="counter-increment:n 2 n 3"></p>', '5'],
    ['stop at the largest integer', '<p style="counter-reset:n 2147483647"></p>', '2147483647'],
    ['stay inside style containment', '<p></p><nav style="contain:style"><p></p></nav><p></p>', '1|1.1|2'],
  ])('%s', async (_, html, expected) => {
    expect(await textsOf(shown + html)).toBe(expected);
  });
});

describe('counter styles', () => {
  const predefined = new CounterStyles(new Map());

  test.each([
    ['decimal-leading-zero', 7, '07'],
    ['decimal-leading-zero', -7, '-7'],
    ['upper-roman', 1994, 'MCMXCIV'],
    ['lower-roman', 4000, '4000'],
    ['lower-alpha', 28, 'ab'],
    ['lower-alpha', 0, '0'],
    ['lower-greek', 18, 'σ'],
    ['armenian', 1999, 'ՌՋՂԹ'],
    ['georgian', 10_001, 'ჵა'],
    ['hebrew', 5715, 'ה׳תשטו'],
    ['thai', 120, '๑๒๐'],
    ['japanese-informal', 1110, '千百十'],
    ['japanese-formal', -11, 'マイナス壱拾壱'],
    ['korean-hangul-formal', 20, '이십'],
    ['simp-chinese-informal', 12, '十二'],
    ['simp-chinese-informal', 1010, '一千零一十'],
    ['trad-chinese-formal', 6001, '陸仟零壹'],
    ['simp-chinese-informal', 10_001, '一万零一'],
    ['korean-hanja-informal', 10_001, '萬 一'],
    ['japanese-informal', 10_001, '一〇〇〇一'],
    ['cjk-heavenly-stem', 11, '一一'],
    ['ethiopic-numeric', 100, '፻'],
    ['ethiopic-numeric', 78_010_092, '፸፰፻፩፼፺፪'],
    ['unknown', 3, '3'],
    ['constructor', 3, '3'],
  ])('%s writes %d as %s', (name, value, expected) => {
    expect(predefined.format(value, name)).toBe(expected);
  });

  test.each([
    ['cyclic', 'system:cyclic;symbols:a b;suffix:" "', -1, 'a '],
    ['fixed, past its end', 'system:fixed 2;symbols:a;fallback:upper-roman', 3, 'III. '],
    ['symbolic', 'symbols:"*" "†"', 4, '††. '],
    ['symbolic, with a huge value', 'symbols:"*"', 2e9, '2000000000. '],
    ['padded and signed', 'system:extends decimal;pad:5 "0";negative:"(" ")";prefix:"§"', -4, '§(004). '],
    ['out of range', 'system:extends lower-alpha;range:1 2', 3, '3. '],
    ['extending itself', 'system:extends x;suffix:")"', 3, '3)'],
    ['falling back on itself', 'system:fixed;symbols:a;fallback:x', 3, '3. '],
  ])('@counter-style, %s', async (_, rule, start, expected) => {
    expect(
      await textsOf(`<style>@counter-style x{${rule}}</style><ol start=${start} style="list-style:x"><li></ol>`),
    ).toBe(expected);
  });
});
