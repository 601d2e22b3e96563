import type { DomNode } from '../../dom/node.ts';
import { asciiLower, splitTokens, type Token } from '../syntax/tokens.ts';
import {
  canBeDisabled,
  isChecked,
  isDisabled,
  isEditable,
  isField,
  isLink,
  lacksValue,
  languageOf,
  showsPlaceholder,
} from './element-state.ts';
import type { Grouping } from './matcher.ts';
import type { Test } from './types.ts';

/** What `:nth-child()` counts. */
export const ALL_SIBLINGS: Grouping = () => '';

/** What `:nth-of-type()` counts. */
export const SAME_TYPE: Grouping = (element) => element.name;

/** For states that paper does not have. */
export const NEVER: Test = () => false;

/** `:root`. */
export const IS_ROOT: Test = (element) => !element.parent;

/** States that need a reader, a script or a shadow tree. */
const INTERACTIVE =
  /^(?:hover|active|focus(?:-visible|-within)?|visited|target(?:-within)?|(?:-webkit-)?autofill|user-(?:in)?valid|(?:in|out-of)-range|fullscreen|modal|popover-open|picture-in-picture|playing|paused|current|past|future|host|-webkit-full-screen|-webkit-drag)$/;

const first = (grouping: Grouping, fromEnd: boolean): Test => {
  return (element, matcher) => matcher.position(element, grouping, fromEnd) === 1;
};
const only = (grouping: Grouping): Test => {
  return (element, matcher) =>
    matcher.position(element, grouping, false) + matcher.position(element, grouping, true) === 2;
};

/** What HTML calls a substantial node, for the margins of quirks mode. */
const isContent = (node: DomNode): boolean => node.kind === 'element' || /[^ \t\n]/.test(node.text);

const PSEUDO_CLASSES: ReadonlyMap<string, Test> = new Map<string, Test>([
  ['root', IS_ROOT],
  ['scope', IS_ROOT],
  ['empty', (element) => element.children.length === 0],
  ['first-child', (element) => !element.previous],
  ['last-child', first(ALL_SIBLINGS, true)],
  ['only-child', only(ALL_SIBLINGS)],
  ['first-of-type', first(SAME_TYPE, false)],
  ['last-of-type', first(SAME_TYPE, true)],
  ['only-of-type', only(SAME_TYPE)],
  ['-docgen-first-content', (element) => element.parent?.children.find(isContent) === element],
  ['-docgen-last-content', (element) => element.parent?.children.findLast(isContent) === element],
  ['link', isLink],
  ['any-link', isLink],
  ['-webkit-any-link', isLink],
  ['checked', isChecked],
  ['default', isChecked],
  ['indeterminate', (element) => element.name === 'progress' && !element.attributes.has('value')],
  ['disabled', isDisabled],
  ['enabled', (element) => canBeDisabled(element) && !isDisabled(element)],
  ['required', (element) => isField(element) && element.attributes.has('required')],
  ['optional', (element) => isField(element) && !element.attributes.has('required')],
  ['valid', (element) => isField(element) && !lacksValue(element)],
  ['invalid', lacksValue],
  ['read-write', isEditable],
  ['read-only', (element) => !isEditable(element)],
  ['placeholder-shown', showsPlaceholder],
  ['open', ({ name, attributes }) => (name === 'details' || name === 'dialog') && attributes.has('open')],
  ['defined', (element) => element.namespace !== 'html' || !element.name.includes('-')],
]);

/** A pseudo-class that takes no arguments. */
export function plainPseudoClass(name: string): Test | undefined {
  return INTERACTIVE.test(name) ? NEVER : PSEUDO_CLASSES.get(name);
}

/** Whether a position is one of `An+B` (CSS Syntax §6). */
export function parseNth(tokens: readonly Token[]): ((position: number) => boolean) | undefined {
  if (tokens.some(({ kind }) => !/^(?:ident|number|dimension|delim)$/.test(kind))) return undefined;
  const written = asciiLower(tokens.map((token) => (token.spaced ? ' ' : '') + token.text).join('')).trim();
  const text = written === 'odd' ? '2n+1' : written === 'even' ? '2n' : written;
  const match = /^(?:([+-]?)(\d*)n(?: ?([+-]) ?(\d+))?|([+-]?\d+))$/.exec(text);
  if (!match) return undefined;
  const [, sign, digits, offsetSign = '', offsetDigits = '0', constant] = match;
  if (constant) return (position) => position === Number(constant);
  const step = Number(sign + (digits || '1'));
  const offset = Number(offsetSign + offsetDigits);
  return (position) => position === offset || ((position - offset) % step === 0 && (position - offset) / step > 0);
}

/** Extended filtering (RFC 4647 §3.3.2). */
function inLanguageRange(language: string, range: string): boolean {
  const [primary, ...subtags] = language.split('-');
  const [wanted, ...rest] = range.split('-');
  let next = 0;
  const found = (subtag: string): boolean => {
    next = subtags.indexOf(subtag, next) + 1;
    return next > 0;
  };
  return (
    (wanted === '*' ? primary !== '' : wanted === primary) && rest.every((subtag) => subtag === '*' || found(subtag))
  );
}

/** `:lang()`. */
export function languageTest(args: readonly Token[]): Test | undefined {
  const parts = splitTokens(args);
  if (parts.some((part) => part.length !== 1 || (part[0].kind !== 'ident' && part[0].kind !== 'string')))
    return undefined;
  const ranges = parts.map(([token]) => asciiLower(token.text));
  return (element, { document }) =>
    ranges.some((range) => inLanguageRange(asciiLower(languageOf(element, document)), range));
}
