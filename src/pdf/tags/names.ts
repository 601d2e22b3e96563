// The text that stands for an element (Accessible Name Computation 1.2, in brief).
import { type DomDocument, type DomElement, type DomNode, textContent } from '../../dom/node.ts';
import { isDecoration } from './roles.ts';

/** Twice as many bytes are the longest string that PDF/A allows. */
const LONGEST_NAME = 16_000;

const tidy = (text: string | undefined): string | undefined =>
  text?.replace(/\s+/g, ' ').trim().slice(0, LONGEST_NAME) || undefined;

/** What `aria-labelledby` or `aria-label` says. */
export function labelOf({ attributes }: DomElement, { ids }: DomDocument): string | undefined {
  const labels = attributes
    .get('aria-labelledby')
    ?.split(/\s+/)
    .flatMap((id) => ids.get(id) ?? []);
  return tidy(labels?.map(spokenText).join(' ')) ?? tidy(attributes.get('aria-label'));
}

/** What is read in place of a picture, a formula or a link. */
export function nameOf(element: DomElement, document: DomDocument): string | undefined {
  return labelOf(element, document) ?? tidy(ownText(element)) ?? tidy(element.attributes.get('title'));
}

function ownText(element: DomElement): string {
  const { name, attributes, children } = element;
  if (name === 'svg') {
    const described = children.filter((child) => child.kind === 'element' && /^(?:title|desc)$/.test(child.name));
    return described.map(textContent).join(' ');
  }
  return attributes.get('alt') ?? attributes.get('alttext') ?? stateOf(element) ?? children.map(spokenText).join('');
}

/** What the picture of a form control shows, in no one language. */
function stateOf({ name, attributes }: DomElement): string | undefined {
  const control = name === 'input' ? attributes.get('type')?.toLowerCase() : name;
  if (control === 'checkbox' || control === 'radio') return attributes.has('checked') ? '☑' : '☐';
  if (!/^(?:range|color|progress|meter)$/.test(control ?? '')) return undefined;
  return [attributes.get('value') ?? '…', attributes.get('max')].filter(Boolean).join(' / ');
}

function spokenText(node: DomNode): string {
  if (node.kind === 'text') return node.text;
  if (isDecoration(node) || node.name === 'style' || node.name === 'script') return '';
  return node.name === 'br' ? ' ' : (node.attributes.get('aria-label') ?? ownText(node));
}
