/** The scripts whose letters join, by ISO 15924 tag. */
const CURSIVE = new Set('Arab Syrc Mong Nkoo Mand Phag Adlm Rohg'.split(' '));

/** The scripts told apart. The shaper guesses any other from the text. */
const SCRIPTS = [
  ...'Latn Hani Hira Kana Hang Cyrl Grek Hebr Deva Thai Beng Guru Gujr Orya Taml Telu Knda Mlym Sinh'.split(' '),
  ...'Laoo Tibt Mymr Khmr Armn Geor Ethi Thaa Bopo'.split(' '),
  ...CURSIVE,
];

/** Punctuation, digits and marks, which belong to the script around them. */
export const COMMON = 'Zyyy';
/** A script that is not told apart. */
export const UNLISTED = 'Zzzz';

let matcher: RegExp | undefined;
const known = new Map<number, string>();

/** The ISO 15924 tag of a code point's script. Kana count as Han, since they are shaped together. */
export function scriptOf(point: number): string {
  let script = known.get(point);
  if (script === undefined) {
    matcher ??= new RegExp(`([\\p{sc=Zyyy}\\p{sc=Zinh}])|${SCRIPTS.map((tag) => `(\\p{sc=${tag}})`).join('|')}`, 'u');
    const character = String.fromCodePoint(point);
    const group = matcher.exec(character)?.indexOf(character, 1);
    script = group === undefined ? UNLISTED : group === 1 ? COMMON : SCRIPTS[group - 2];
    if (script === 'Hira' || script === 'Kana') script = 'Hani';
    known.set(point, script);
  }
  return script;
}

/** Whether a letter's form depends on its neighbours, so that it must not be spaced out from them. */
export function isCursive(script: string): boolean {
  return script !== 'Latn' && CURSIVE.has(script);
}
