import type { RawItem } from '../syntax/rules.ts';
import type { SheetFault } from './types.ts';

/** `@` stands for the at-rule's name. */
const MESSAGES = {
  'too-deep': 'These rules are ignored: they are nested too deeply.',
  'stray-text': 'This text is ignored: it is not a rule. Check the braces before it.',
  unclosed: 'This rule is never closed, so all that follows is nested in it. Add the missing }.',
  unsupported: '@ is not supported, and is ignored.',
  uncompiled: '@ is for a preprocessor, and is ignored. Link the compiled stylesheet instead.',
  'no-block': 'This @ rule is ignored: check its name and its braces.',
  'too-late': 'This @ rule is ignored: it must come before all other rules.',
  'no-url': 'This @ rule is ignored: it needs a URL in quotes or in url().',
  'font-face': 'This @ rule is ignored: it needs a font-family and a src.',
  'counter-style': 'This @ rule is ignored: it needs a name of its own and symbols that suit its system.',
  property: 'This @ rule is ignored: it needs syntax, inherits and initial-value.',
  'page-selector': 'This @ rule is ignored: a page selector is a name, :first, :left, :right, :blank or :nth().',
  'page-area': 'This rule is ignored: a page holds only margin boxes, such as top-center, and footnote.',
} as const;

/** What can be wrong with the outline of a stylesheet. */
export type FaultKind = keyof typeof MESSAGES;

/** The warning for a fault in a rule. */
export function describeFault(kind: FaultKind, { name }: RawItem): SheetFault {
  const message = MESSAGES[kind].replace('@', () => `@${name}`);
  return { code: kind === 'unsupported' ? 'unsupported-css' : 'invalid-css', message };
}
