// What HTML says of an element's language, direction and form state. A printed page is as it first loads.
import type { DomDocument, DomElement, DomNode } from '../../dom/node.ts';
import { asciiLower } from '../syntax/tokens.ts';

const RTL_LETTER = /[\u0590-\u08ff\ufb1d-\ufdff\ufe70-\ufefc\u200f\u{10800}-\u{10fff}\u{1e800}-\u{1efff}]/u;
const TEXT_INPUT = /^(?:text|search|url|tel|email|password|date|month|week|time|datetime-local|number)$/;

/** An attribute whose value is a keyword, in lower case. */
export function keywordAttribute(element: DomElement, name: string): string {
  return asciiLower(element.attributes.get(name) ?? '');
}

/** HTML §4.2.5.3. */
function pragmaLanguage({ root }: DomDocument): string | undefined {
  const head = root.children.find((node) => node.kind === 'element');
  const metas = head?.children.filter((node) => node.kind === 'element').filter(({ name }) => name === 'meta');
  const content = metas
    ?.findLast((meta) => keywordAttribute(meta, 'http-equiv') === 'content-language')
    ?.attributes.get('content');
  return content?.includes(',') ? undefined : content;
}

/** The language that the element itself declares; for the root, that of the document. */
export function ownLanguage({ attributes, parent }: DomElement, document: DomDocument): string | undefined {
  return (
    attributes.get('xml:lang') ??
    attributes.get('lang') ??
    (parent ? undefined : pragmaLanguage(document))
  )?.trim();
}

/** The nearest declared language, or the empty string. */
export function languageOf(element: DomElement, document: DomDocument): string {
  return ownLanguage(element, document) ?? (element.parent ? languageOf(element.parent, document) : '');
}

function firstStrongLetter(node: DomNode): string | undefined {
  if (node.kind === 'text') return /[\p{L}\u200e\u200f]/u.exec(node.text)?.[0];
  for (const child of node.children) {
    const isolated =
      child.kind === 'element' && (/^(?:bdi|script|style|textarea)$/.test(child.name) || child.attributes.has('dir'));
    const letter = isolated ? undefined : firstStrongLetter(child);
    if (letter) return letter;
  }
  return undefined;
}

/** The directionality that the element itself declares (HTML §3.2.6.4). */
export function ownDirection(element: DomElement): 'ltr' | 'rtl' | undefined {
  const dir = keywordAttribute(element, 'dir');
  if (dir === 'ltr' || dir === 'rtl') return dir;
  if (dir !== 'auto' && element.name !== 'bdi') return undefined;
  const source: DomNode =
    element.name === 'input' ? { kind: 'text', text: element.attributes.get('value') ?? '' } : element;
  return RTL_LETTER.test(firstStrongLetter(source) ?? '') ? 'rtl' : 'ltr';
}

/** The nearest declared directionality. */
export function directionOf(element: DomElement): 'ltr' | 'rtl' {
  return ownDirection(element) ?? (element.parent ? directionOf(element.parent) : 'ltr');
}

function inputType(element: DomElement): string {
  return element.name === 'input' ? keywordAttribute(element, 'type') || 'text' : '';
}

/** Whether `:enabled` and `:disabled` concern it. */
export const canBeDisabled = ({ name }: DomElement): boolean =>
  /^(?:button|input|select|textarea|optgroup|option|fieldset)$/.test(name);

/** Whether it holds a value that a reader would enter. */
export const isField = ({ name }: DomElement): boolean => /^(?:input|select|textarea)$/.test(name);

/** By its own attribute, or that of a fieldset or group around it. */
export function isDisabled(element: DomElement): boolean {
  for (let at: DomElement | undefined = element; at && canBeDisabled(element); at = at.parent) {
    const counts = at === element || at.name === 'fieldset' || at.name === 'optgroup';
    if (counts && at.attributes.has('disabled')) return true;
  }
  return false;
}

/** A ticked box or button, or a selected option. */
export function isChecked(element: DomElement): boolean {
  if (element.name === 'option') return element.attributes.has('selected');
  return /^(?:checkbox|radio)$/.test(inputType(element)) && element.attributes.has('checked');
}

/** `:read-write`. */
export function isEditable(element: DomElement): boolean {
  if (element.name !== 'textarea' && !TEXT_INPUT.test(inputType(element))) {
    return element.attributes.has('contenteditable') && keywordAttribute(element, 'contenteditable') !== 'false';
  }
  return !element.attributes.has('readonly') && !isDisabled(element);
}

function isBlank(element: DomElement): boolean {
  if (/^(?:checkbox|radio)$/.test(inputType(element))) return !isChecked(element);
  return element.name === 'input' ? !element.attributes.get('value') : element.children.length === 0;
}

/** `:placeholder-shown`. */
export const showsPlaceholder = (element: DomElement): boolean =>
  isField(element) && element.attributes.has('placeholder') && isBlank(element);

/** Only `required` is checked. */
export const lacksValue = (element: DomElement): boolean =>
  isField(element) && element.attributes.has('required') && isBlank(element);

/** `:any-link`. */
export const isLink = ({ name, attributes }: DomElement): boolean =>
  (name === 'a' || name === 'area') && (attributes.has('href') || attributes.has('xlink:href'));
