import { type DomElement, placeOf } from '../dom/node.ts';
import type { Font } from '../fonts/types.ts';
import { graphemeEnd, HYPHENS, isInvisible, isPlain, visibleText } from './characters.ts';
import { synthesizesCaps } from './features.ts';
import { COMMON, scriptOf } from './scripts.ts';
import type { TextSetting } from './setting.ts';

/** A range of text in one setting and direction. The text around it is context for joining. */
export interface TextRange {
  readonly text: string;
  readonly start: number;
  readonly end: number;
  readonly setting: TextSetting;
  readonly rtl: boolean;
}

/** A range that is also of one font and script: what the shaper takes. */
export interface Segment extends TextRange {
  readonly font: Font;
  readonly script: string;
  /** Drawn as capitals, for synthetic small capitals. */
  readonly capitals: boolean;
}

/** Splits a range wherever its font or script changes. A missing glyph is reported at `element`. */
export function itemize(range: TextRange, element: DomElement | undefined): Segment[] {
  const { text, start, end, setting, rtl } = range;
  const { fonts, style } = setting;
  const content = text.slice(start, end);
  if (style.fontVariantCaps === 'normal' && isPlain(content) && fonts.primaryCovers(visibleText(content))) {
    return [{ text, start, end, setting, rtl, font: fonts.primary, script: 'Latn', capitals: false }];
  }
  return itemizeByCluster(range, element);
}

function itemizeByCluster({ text, start, end, setting, rtl }: TextRange, element: DomElement | undefined): Segment[] {
  const place = placeOf(element);
  const segments: { -readonly [K in keyof Segment]: Segment[K] }[] = [];
  let script = firstScript(text, start, end);
  for (let index = start, next = start; index < end; index = next) {
    const invisible = isInvisible(text.charCodeAt(index));
    next = invisible ? index + 1 : Math.min(end, graphemeEnd(text, index));
    if (invisible) continue;
    const cluster = text.slice(index, next);
    const own = scriptOf(cluster.codePointAt(0) ?? 0);
    if (own !== COMMON) script = own;
    let font = setting.fonts.fontFor(cluster.replace(HYPHENS, '-'), place);
    const small = synthesizesCaps(setting.style, font) && isDrawnSmall(cluster, setting);
    const capitals = small && setting.style.fontVariantCaps !== 'unicase';
    if (small) font = setting.smallFonts.fontFor(cluster.toUpperCase(), place);
    const last = segments.at(-1);
    if (last?.font === font && last.script === script) last.end = next;
    else segments.push({ text, start: index, end: next, setting, rtl, font, script, capitals });
  }
  return segments;
}

/** The script that leading punctuation belongs to. */
function firstScript(text: string, start: number, end: number): string {
  for (const character of text.slice(start, end)) {
    const script = scriptOf(character.codePointAt(0) ?? 0);
    if (script !== COMMON) return script;
  }
  return 'Latn';
}

function isDrawnSmall(cluster: string, { style }: TextSetting): boolean {
  if (style.fontVariantCaps.startsWith('all-')) return true;
  return cluster !== (style.fontVariantCaps === 'unicase' ? cluster.toLowerCase() : cluster.toUpperCase());
}
