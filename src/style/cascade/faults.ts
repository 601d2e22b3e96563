// Reports the CSS that was ignored, where it applies to the document and would have changed the page.
import type { Reporter } from '../../diagnostics/diagnostic.ts';
import { nearestName } from '../../diagnostics/nearest.ts';
import { WIDE_KEYWORDS } from '../grammar/combinators.ts';
import { physicalNames } from '../properties/longhands.ts';
import { findProperty, type Property } from '../properties/lookup.ts';
import { SHORTHANDS } from '../properties/shorthands.ts';
import { NO_EFFECT_ON_PAPER, UNSUPPORTED } from '../properties/unsupported.ts';
import type { SheetFault, Source, StyleRule } from '../sheets/types.ts';
import type { RawDeclaration } from '../syntax/rules.ts';
import { parseTokens } from '../syntax/tokens.ts';
import { compareEntries, type Entry } from './cascade.ts';
import type { StyleNode } from './compute.ts';

/** Vendor prefixes, and the hacks that aim a declaration at an old browser. */
const FOREIGN_NAME = /^(?:-[a-z]|_)/;
const FOREIGN_VALUE =
  /(?:^|[\s,(])-(?:webkit|moz|ms|o|khtml|apple|dompdf|prince|weasy|epub)-|\\[09]|progid:|^\s*(?:expression|alpha)\(|^\s*[*_#$]+[a-z-]+\s*:/i;

/** A prefixed property that browsers honour and that has no standard twin beside it. */
const NOTICED_PREFIXED = /^-webkit-line-clamp$/;

function excerpt(text: string): string {
  const line = text.trim().replace(/\s+/g, ' ');
  return line.length > 60 ? `${line.slice(0, 57)}...` : line;
}

/** A rule whose selector is invalid. One that names a vendor's pseudo-class is meant for that browser alone. */
export function reportSelector({ prelude, offset }: StyleRule, source: Source, reporter: Reporter): void {
  if (/:-[a-z]/i.test(prelude)) return;
  const message = `The rule for "${excerpt(prelude)}" is ignored: its selector is invalid or not supported.`;
  reporter.warn('invalid-css', message, source.placeAt(offset));
}

/** Whether other declarations decide all that this one would have: a fallback beside it, or a stronger rule. */
function isCovered(
  property: Property,
  declaration: RawDeclaration,
  entry: Entry,
  { matched, style }: StyleNode,
): boolean {
  const { longhands } = matched.winners(style.direction);
  const beside = entry.declarations().longhands.some(({ source }) => source.name === declaration.name);
  const loses = ({ key, rtlKey }: Property['longhands'][number]): boolean => {
    const winner = longhands.get(style.direction === 'ltr' ? key : rtlKey);
    return winner !== undefined && !declaration.important && compareEntries(winner.entry, entry) >= 0;
  };
  return beside || property.longhands.every(loses);
}

function invalidValue({ name, value }: RawDeclaration, { longhands }: Property): SheetFault {
  const syntax = SHORTHANDS.has(name) || name === 'all' ? '' : longhands[0].grammar.syntax;
  const advice =
    /^\s*-?[\d.]+\s*$/.test(value) && syntax.includes('<length') && Number(value) > 0
      ? ' Give it a unit, such as px.'
      : syntax && ` It takes ${syntax}.`;
  return {
    code: 'invalid-css',
    message: `"${name}: ${excerpt(value)}" is ignored: the value is invalid or not supported.${advice}`,
  };
}

function unknownProperty(declaration: RawDeclaration, node: StyleNode): SheetFault | undefined {
  const { name } = declaration;
  const tokens = node.variables?.substitute(parseTokens(declaration.value), () => undefined) ?? [];
  const value = tokens.map((token) => token.text.toLowerCase()).join(' ');
  if (value === '' || WIDE_KEYWORDS.has(value)) return undefined;
  const harmless = NOTICED_PREFIXED.test(name) ? /^none$/ : UNSUPPORTED.get(name);
  if (harmless) {
    return harmless.test(value)
      ? undefined
      : { code: 'unsupported-css', message: `${name} is not supported, so the page is set without it.` };
  }
  const nearest = nearestName(name, [...physicalNames(), ...SHORTHANDS.keys()]);
  const advice = nearest && !name.includes(nearest) ? ` Did you mean ${nearest}?` : '';
  return {
    code: 'unsupported-css',
    message: `The property ${name} is unknown or not supported, and is ignored.${advice}`,
  };
}

function faultOf(declaration: RawDeclaration, entry: Entry, node: StyleNode): SheetFault | undefined {
  const { name, value } = declaration;
  if (FOREIGN_NAME.test(name) && !NOTICED_PREFIXED.test(name)) return undefined;
  if (NO_EFFECT_ON_PAPER.test(name) || FOREIGN_VALUE.test(value) || value.trim() === '') return undefined;
  if (!name)
    return { code: 'invalid-css', message: `"${excerpt(value)}" is ignored: a declaration is written "name: value;".` };
  const property = findProperty(name);
  if (!property) return unknownProperty(declaration, node);
  return isCovered(property, declaration, entry, node) ? undefined : invalidValue(declaration, property);
}

/** Reports what was ignored among the declarations of a style that is displayed. */
export function reportIgnored(node: StyleNode, reported: Set<object>, reporter: Reporter): void {
  const ignored = node.matched
    .entries()
    .flatMap((entry) => entry.declarations().ignored.map((each) => [each, entry] as const));
  for (const [index, [declaration, entry]] of ignored.entries()) {
    const { name } = declaration;
    const overridden = name !== '' && ignored.some(([other], at) => at > index && other.name === name);
    const fault = overridden || reported.has(declaration) ? undefined : faultOf(declaration, entry, node);
    if (!fault) continue;
    reported.add(declaration);
    reporter.warn(fault.code, fault.message, entry.source.placeAt(declaration.offset));
  }
}
