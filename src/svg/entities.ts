import type { Place } from '../diagnostics/diagnostic.ts';
import { checkLimit, type Limits } from '../diagnostics/limits.ts';

const DECLARATION = /<!ENTITY\s+([^\s%<>]+)\s+(?:"([^"]*)"|'([^']*)')/g;
/** A reference, or the start of a stretch in which `&` means nothing. */
const REFERENCE = /&([^\s&;#<]+);|<!--.*?(?:-->|$)|<!\[CDATA\[.*?(?:\]\]>|$)|<!ENTITY\s[^"'<>]*(?:"[^"]*"|'[^']*')/gs;

/**
 * Replaces references to the entities that a doctype declares by value, as Illustrator's do. Lines keep their
 * numbers. External entities are never read.
 */
export function expandEntities(xml: string, limits: Limits, place: Place): string {
  const declared = new Map<string, string>();
  for (const [, name, double, single] of xml.matchAll(DECLARATION)) {
    if (!declared.has(name)) declared.set(name, inlineValue(double ?? single));
  }
  if (declared.size === 0) return xml;

  const expanded = new Map<string, string>();
  let added = 0;
  const expand = (text: string, depth: number): string => {
    checkLimit(limits, 'nestingDepth', depth, place);
    return text.replace(REFERENCE, (match, name: string) => {
      const value = declared.get(name);
      if (value === undefined) return match;
      const result = expanded.get(name) ?? expand(value, depth + 1);
      expanded.set(name, result);
      added += result.length;
      checkLimit(limits, 'entityExpansion', added, place);
      return result;
    });
  };
  return expand(xml, 0);
}

/** A value without markup may land inside an attribute, where its quotes must not end it. */
function inlineValue(value: string): string {
  const line = value.replace(/[\r\n]/g, ' ');
  return line.includes('<') ? line : line.replaceAll('"', '&quot;').replaceAll("'", '&apos;');
}
