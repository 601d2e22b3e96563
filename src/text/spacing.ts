import { isWordSeparator } from './characters.ts';
import type { Segment } from './itemize.ts';
import { isCursive } from './scripts.ts';

/** What to add to the advance of the cluster at an offset of the text. */
export type Spacing = (cluster: number) => number;

const OPENING = '〈《「『【〔〖〘〚〝（［｛｟';
const BRACKETS_CLOSING = '〉》」』】〕〗〙〛〞〟）］｝｠';
const STOPS = '、。，．';
const CENTRED = '・\u3000';

/** Letter and word spacing (CSS Text 3 §7), and the kerning of full-width punctuation; undefined if there is none. */
export function spacingOf(segment: Segment): Spacing | undefined {
  const { text, script, setting } = segment;
  const { letterSpacing, wordSpacing } = setting.style;
  const trim = punctuationTrim(segment);
  if (letterSpacing === 0 && wordSpacing === 0) return trim;
  // Letters that join are not spaced apart.
  const afterLetter = isCursive(script) ? 0 : letterSpacing;
  return (cluster) =>
    isWordSeparator(text.charCodeAt(cluster)) ? letterSpacing + wordSpacing : afterLetter + (trim?.(cluster) ?? 0);
}

/** Half of a full-width bracket or stop is blank, and where two meet one blank goes (CSS Text 4 §8.5.1). */
function punctuationTrim({ text, script, font, setting }: Segment): Spacing | undefined {
  // A font with `halt` says that its punctuation is built in that way.
  if (script !== 'Hani' || !font.face.hasFeature('halt')) return undefined;
  if (setting.style.fontFeatureSettings.some(([tag]) => tag === 'halt' || tag === 'palt')) return undefined;
  const traditional = /^zh-(hant|tw|hk|mo)/i.test(setting.style.language);
  const closing = traditional ? BRACKETS_CLOSING : BRACKETS_CLOSING + STOPS;
  const centred = traditional ? CENTRED + STOPS : CENTRED;
  const all = OPENING + closing + centred;
  return (cluster) => {
    const [first, second] = [text[cluster], text[cluster + 1]];
    if (!all.includes(first) || second === undefined) return 0;
    return OPENING.includes(second) || (closing.includes(first) && all.includes(second)) ? -font.size / 2 : 0;
  };
}
