import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { setLines, textsOf } from './set-lines.ts';

const CJK = { lang: 'ja', warnings: ['missing-glyph'] };

describe('break opportunities', () => {
  it.each([
    ['after spaces', 'aa bb', ['aa', 'bb']],
    ['after a hyphen', 'well-made', ['well-', 'made']],
    ['not after a minus sign', 'a -5', ['a', '-5']],
    ['not inside an option', '--force', ['--force']],
    ['around an em dash', 'a—b', ['a', '—', 'b']],
    ['not at a slash between short words', 'and/or', ['and/or']],
    ['at the slashes of an address', 'example.org/docs/page', ['example.org/', 'docs/', 'page']],
    ['not at a no-break space', 'a&nbsp;b', ['a\u00a0b']],
    ['not at the edges of boxes', 'a<u>b</u><span></span>c', ['abc']],
    ['at a zero-width space', 'a&#x200b;b', ['a', 'b']],
    ['at wbr', 'a<wbr>b', ['a', 'b']],
    ['not at a word joiner', 'a-&#x2060;b', ['a-b']],
    ['not inside nowrap', '<nobr>a b</nobr> c', ['a b', 'c']],
    ['at a space that collapses into a nowrap one', '<nobr>a </nobr> b', ['a', 'b']],
    ['around an atomic inline', 'a<i></i>.', ['a', '', '.']],
    ['in Cyrillic', 'из-за', ['из-', 'за']],
  ])('are %s', async (_, content, expected) => {
    expect(await textsOf('width: 0', content)).toEqual(expected);
  });

  it.each([
    ['between ideographs', '', '日本語', ['日', '本', '語']],
    ['not before closing or after opening punctuation', '', '「日本」。', ['「日', '本」。']],
    ['before small kana', '', 'きょう', ['き', 'ょ', 'う']],
    ['not before small kana when strict', 'line-break: strict', 'きょう', ['きょ', 'う']],
    ['before an iteration mark only when loose', 'line-break: loose', '人々', ['人', '々']],
    ['not between letters under keep-all', 'word-break: keep-all', '한글 日本、語', ['한글', '日本、', '語']],
    ['between Thai words', '', 'ภาษาไทย', ['ภาษา', 'ไทย']],
  ])('are %s', async (_, style, content, expected) => {
    expect(await textsOf(`width: 0; ${style}`, content, CJK)).toEqual(expected);
  });

  it('are found all through a long Thai phrase', async () => {
    const texts = await textsOf('width: 0; line-height: 1px', 'ภาษาไทย'.repeat(200), CJK);
    expect(texts.join(' ')).toBe('ภาษา ไทย '.repeat(200).trim());
  });

  it('let the nearest common ancestor decide between boxes', async () => {
    expect(await textsOf('width: 0', '<nobr>a-</nobr><nobr>b</nobr>')).toEqual(['a-', 'b']);
  });
});

describe('long words', () => {
  it.each([
    ['overflow', '', ['a', 'bbbbbb.']],
    ['start a line and then break under overflow-wrap', 'overflow-wrap: break-word', ['a', 'bbbb', 'bb.']],
    ['fill the line under break-all', 'word-break: break-all', ['a bb', 'bbb', 'b.']],
    ['break even before punctuation under line-break: anywhere', 'line-break: anywhere', ['a bb', 'bbbb', '.']],
  ])('%s', async (_, style, expected) => {
    expect(await textsOf(`width: 40px; ${style}`, 'a bbbbbb.')).toEqual(expected);
  });

  it('do not break between signs under break-all', async () => {
    expect(await textsOf('width: 30px; word-break: break-all', 'aa$$')).toEqual(['aa', '$$']);
  });

  it('may break before a dash when loose, under break-all', async () => {
    expect(await textsOf('width: 20px; word-break: break-all; line-break: loose', 'aa–a')).toEqual(['aa', '–a']);
  });

  it('give a missing ideograph its full em', async () => {
    expect((await setLines('font-size: 20px', '日本', CJK)).runs[0].width).toBe(40);
  });

  it('keep their clusters whole', async () => {
    expect(await textsOf('width: 0; overflow-wrap: anywhere', 'q\u0301x\u0301')).toEqual(['q\u0301', 'x\u0301']);
  });
});

describe('hyphens', () => {
  it.each([
    ['show at a soft hyphen that breaks', '', 'aa&shy;bb&shy;cc', ['aabb-', 'cc']],
    ['need room', '', 'aa&shy;bbb&shy;cc', ['aa-', 'bbbcc']],
    ['are off under none', 'hyphens: none', 'aaa&shy;bbb', ['aaabbb']],
    ['take hyphenate-character', 'hyphenate-character: "="', 'aaa&shy;bbb', ['aaa=', 'bbb']],
    ['follow the language', 'hyphens: auto', 'hyphenation', ['hy-', 'phen-', 'ation']],
    ['span inline boxes', 'hyphens: auto', 'hyp<u>hena</u>tion', ['hy-', 'phen-', 'ation']],
    ['give way to soft hyphens', 'hyphens: auto', 'hyphena&shy;tion', ['hyphena-', 'tion']],
    ['honour the limits', 'hyphens: auto; hyphenate-limit-chars: 5 3 3', 'hyphenation', ['hyphen-', 'ation']],
    ['skip text that turns them off', 'hyphens: auto', '<u style="hyphens: manual">hyphenation</u>', ['hyphenation']],
  ])('%s', async (_, style, content, expected) => {
    expect(await textsOf(`width: 50px; ${style}`, content)).toEqual(expected);
  });

  it('need a language', async () => {
    expect(await textsOf('width: 50px; hyphens: auto', 'hyphenation', { lang: '' })).toEqual(['hyphenation']);
  });

  it('undo a ligature that they cut', async () => {
    const { runs } = await setLines('width: 0; font-family: DejaVu Serif', 'of&shy;fice');
    expect(runs.map(({ text, run }) => [text, run.end - run.start])).toEqual([
      ['of', 2],
      ['-', 1],
      ['fice', 3],
    ]);
  });
});

describe('text-wrap', () => {
  it('balance evens out the lines', async () => {
    expect(await textsOf('width: 140px; text-wrap: balance', 'aa bb cc dd ee ff')).toEqual(['aa bb cc', 'dd ee ff']);
  });

  it('pretty shortens one line for the good of the next', async () => {
    const text = 'aaaaaa bb cc ddd eeeeeeeeeeeee';
    expect(await textsOf('width: 130px', text)).toEqual(['aaaaaa bb cc', 'ddd', 'eeeeeeeeeeeee']);
    expect(await textsOf('width: 130px; text-wrap: pretty', text)).toEqual(['aaaaaa', 'bb cc ddd', 'eeeeeeeeeeeee']);
  });

  it('pretty avoids one short word on the last line', async () => {
    expect(await textsOf('width: 170px; text-wrap: pretty', 'aa bb cc dd ee ff gg')).toEqual([
      'aa bb cc dd ee',
      'ff gg',
    ]);
  });

  it('pretty does not end on part of a hyphenated word', async () => {
    const texts = await textsOf('width: 170px; text-wrap: pretty; text-align: justify', 'aaa bbb cc dd ee&shy;ffffff');
    expect(texts.at(-1).replace('\u00ad', '')).toBe('eeffffff');
  });

  it('pretty squeezes the spaces of justified text', async () => {
    const { texts, runs } = await setLines(
      'width: 135px; text-wrap: pretty; text-align: justify',
      'aa bb cc dd ee ff gg hh',
    );
    expect(texts).toEqual(['aa bb cc dd ee', 'ff gg hh']);
    expect(runs[0].width).toBe(135);
  });

  it('pretty carries on past a word that is too long', async () => {
    const texts = await textsOf('width: 50px; text-wrap: pretty; overflow-wrap: anywhere', 'aa bb ccccccc dd ee ff');
    expect(texts).toEqual(['aa bb', 'ccccc', 'cc dd', 'ee ff']);
  });

  it('pretty keeps punctuation with an atomic inline', async () => {
    expect(await textsOf('width: 0; text-wrap: pretty', '(<i></i>), a')).toEqual(['(),', 'a']);
  });
});

it('keeps every letter once and in order, inside the line, however it breaks', async () => {
  const word = fc.constantFrom(
    'a',
    'office',
    'hyphenation',
    'x-ray',
    '<u>in box</u>',
    'so&shy;ft',
    '<br>',
    '\t',
    '<b>b</b>c',
  );
  const style = fc.tuple(
    fc.constantFrom('auto', 'pretty', 'balance'),
    fc.constantFrom('collapse', 'preserve', 'break-spaces'),
    fc.constantFrom('start', 'justify', 'right'),
    fc.integer({ min: 30, max: 200 }),
  );
  const property = fc.asyncProperty(
    fc.array(word, { maxLength: 30 }),
    style,
    async (words, [wrap, spaces, align, width]) => {
      const { texts, runs } = await setLines(
        `width: ${width}px; text-wrap-style: ${wrap}; white-space-collapse: ${spaces}; text-align: ${align}; tab-size: 2;
       hyphens: auto; overflow-wrap: anywhere; font-family: DejaVu Serif`,
        words.join(' '),
      );
      expect(texts.join('').replace(/[^a-z]/g, '')).toBe(words.join('').replace(/<.*?>|&shy;|[^a-z]/g, ''));
      // A word that is cut loses its kerning, which may add a little.
      for (const run of runs) if (run.text.trim()) expect(run.x + run.width).toBeLessThan(width + 1);
    },
  );
  await fc.assert(property, { seed: 7, numRuns: 60 });
});
