// HTML's microsyntaxes (§2.3), each giving CSS text, or undefined where the attribute is to be ignored.
import { isColorName } from '../grammar/color.ts';
import { asciiLower } from '../syntax/tokens.ts';

/** §2.3.4.2, as a number. */
export function nonNegativeInteger(value: string | undefined): number | undefined {
  const digits = /^\s*(?:\+|-(?=0+(?!\d)))?(\d+)/.exec(value ?? '')?.[1];
  return digits === undefined ? undefined : Math.min(Number(digits), 1e9);
}

/** A non-negative integer as a length. */
export function pixels(value: string | undefined): string | undefined {
  const count = nonNegativeInteger(value);
  return count === undefined ? undefined : `${count}px`;
}

/** A length or a percentage (§2.3.4.4). */
export function dimension(value: string | undefined, unit = 'px'): string | undefined {
  const match = /^\s*(\d+(?:\.\d+)?)\.?([%*]?)/.exec(value ?? '');
  return match && match[2] !== '*' ? match[1] + (match[2] || unit) : undefined;
}

/** §2.3.4.5. */
export function nonZeroDimension(value: string, unit = 'px'): string | undefined {
  return Number.parseFloat(value) === 0 ? undefined : dimension(value, unit);
}

/** §2.3.6, under which any text at all is a colour. */
export function legacyColor(value: string): string | undefined {
  const text = asciiLower(value.trim());
  if (value === '' || text === 'transparent') return undefined;
  if (isColorName(text) || /^#[\da-f]{3}$/.test(text)) return text;
  const digits = text
    .slice(0, 128)
    .replace(/^#/, '')
    .replace(/[^\da-f]/g, '0');
  const width = Math.max(1, Math.ceil(digits.length / 3));
  let parts = [0, 1, 2].map((index) =>
    digits
      .padEnd(width * 3, '0')
      .slice(index * width, (index + 1) * width)
      .slice(-8),
  );
  while (parts[0].length > 2 && parts.every((part) => part[0] === '0')) parts = parts.map((part) => part.slice(1));
  return `#${parts.map((part) => part.slice(0, 2).padStart(2, '0')).join('')}`;
}

/** Any text as a quoted string. */
export function cssString(text: string): string {
  return `"${text.replace(/["\\\n\r\f]/g, (char) => `\\${char.charCodeAt(0).toString(16)} `)}"`;
}

/** A declaration for each of the properties, if there is a value. */
export function declare(properties: string, value: string | undefined): string {
  return value === undefined ? '' : `${properties.replaceAll(' ', `:${value};`)}:${value};`;
}
