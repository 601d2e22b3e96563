import type { Color } from '../graphics/color.ts';
import { absoluteColor } from './grammar/color.ts';
import { readAll, STANDARD } from './grammar/input.ts';
import { matchesMediaLists } from './sheets/conditions.ts';
import { Probe } from './sheets/declarations.ts';
import { defaultViewport, mediaEnvironment } from './sheets/environment.ts';
import { parseTokens } from './syntax/tokens.ts';
import type { StyleOptions } from './types.ts';

export { INITIAL_STYLE } from './cascade/adjust.ts';
export { computeStyles } from './cascade/document-styles.ts';
export { mixColors } from './grammar/color.ts';
export { loadStylesheets } from './sheets/load.ts';
export type { Stylesheets } from './sheets/types.ts';

/** Any CSS colour; undefined if the text is not one. */
export function parseColor(text: string): Color | undefined {
  return readAll(absoluteColor, parseTokens(text), new Probe(STANDARD));
}

/** Whether a media query list outside any stylesheet, as in `<source media>`, matches the default paper. */
export function matchesMedia(queries: string, options: StyleOptions): boolean {
  return matchesMediaLists([parseTokens(queries)], mediaEnvironment(options, defaultViewport(options))) === true;
}
