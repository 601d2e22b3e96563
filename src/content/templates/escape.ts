import { Drop, toValue } from 'liquidjs';
import { escapeCss, escapeHtml, Markup } from '../markup.ts';

/** What a template's output is read as. */
export type Language = 'html' | 'markdown' | 'text';

/** Output that is escaped already. Filters and comparisons see its text. */
export class Safe extends Drop {
  readonly #text: string;

  constructor(text: string) {
    super();
    this.#text = text;
  }

  override valueOf(): string {
    return this.#text;
  }

  override toString(): string {
    return this.valueOf();
  }

  /** What a template gets where it puts this out unfiltered. */
  output(): string {
    return this.valueOf();
  }
}

/** All that can be markup in Markdown. Each has a stand-in among the 32 noncharacters from U+FDD0, or U+FFFE. */
const PUNCTUATION = '!"#$%&\'()*+,-./:;<=>?@[\\]^_`{|}~';
const STAND_INS = /[\ufdd0-\ufdef\ufffe]/g;

/** A value as a template prints it, unescaped. */
export function printed(value: unknown): string {
  if (value instanceof Safe) return value.output();
  const plain = toValue(value);
  if (plain instanceof Date) return plain.toISOString();
  return Array.isArray(plain) ? plain.map(printed).join('') : String(plain ?? '');
}

/** A value as text that the language cannot take for markup. */
export function escapeOutput(value: unknown, language: Language): string {
  const text = printed(value);
  if (value instanceof Safe || value instanceof Markup || language === 'text') return text;
  if (language === 'html') return escapeHtml(text);
  // Neither backslashes nor entities would do: in code they stay as they are.
  return text.replace(/[!-/:-@[-`{-~\n]/g, (character) =>
    character === '\n' ? '\ufffe' : String.fromCharCode(0xfdd0 + PUNCTUATION.indexOf(character)),
  );
}

/** Puts back the characters that `escapeOutput` hid from Markdown, each through `spell`. */
export function revealStandIns(text: string, spell: (character: string) => string): string {
  return text.replace(STAND_INS, (standIn) => spell(PUNCTUATION[standIn.charCodeAt(0) - 0xfdd0] ?? '\n'));
}

/** The filter that `escapeWithinStyle` adds. */
export const CSS_FILTER = { css_escape: (value: unknown): Safe => new Safe(escapeCss(printed(value))) };

/** Within `<style>`, entities mean nothing and other characters are dangerous, so output is escaped as CSS. */
export function escapeWithinStyle(template: string): string {
  const escapeOne = (output: string, value: string, end: string): string =>
    /\|\s*raw\s*$/.test(value) ? output : `{{${value} | css_escape ${end}`;
  return template.replace(/\{%-?\s*raw\b.*?endraw|<style[\s>].*?<\/style/gis, (part) =>
    part.startsWith('<') ? part.replace(/\{\{(.+?)(-?\}\})/gs, escapeOne) : part,
  );
}
