// The properties that apply to each pseudo-element (CSS Pseudo-Elements §2.1.2, §2.2.4 and §3.1).
import type { Declarations } from '../sheets/declarations.ts';

/** Inherited properties apply to all. */
const OTHER_KEYS: ReadonlyMap<string, RegExp> = new Map([
  ['marker', /^(?:content|unicodeBidi)$/],
  ['first-line', /^(?:background|textDecoration|opacity|verticalAlign)/],
  ['first-letter', /^(?:background|textDecoration|opacity|verticalAlign|margin|padding|border|boxShadow|float|clear)/],
]);

/** A rule's declarations without those that do not apply to its pseudo-element. */
export function applicableTo(pseudo: string, declarations: Declarations): Declarations {
  const keys = OTHER_KEYS.get(pseudo);
  if (!keys) return declarations;
  const longhands = declarations.longhands.filter(({ longhand }) => longhand.inherited || keys.test(longhand.key));
  return { ...declarations, longhands };
}
