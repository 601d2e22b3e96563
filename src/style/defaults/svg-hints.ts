import type { DomElement } from '../../dom/node.ts';

/** SVG 2 §6.6, without `transform` and the geometry of shapes, which have a syntax of their own. */
const PRESENTATION_ATTRIBUTE =
  /^(?:(?:fill|stroke|stop|clip|marker)-[a-z]+|fill|stroke|color|opacity|display|visibility|overflow|mask|mask-type|filter|font-(?:family|size|stretch|style|variant|weight)|(?:letter|word)-spacing|text-(?:anchor|decoration|overflow)|white-space|direction|unicode-bidi|writing-mode|(?:alignment|dominant)-baseline|baseline-shift|paint-order|vector-effect|image-rendering|transform-origin)$/;

/** The declaration that an attribute of an SVG element stands for, if any. */
export function svgHint({ name, parent }: DomElement, attribute: string, value: string): string | undefined {
  const outermost = name === 'svg' && (parent?.namespace !== 'svg' || parent.name === 'foreignObject');
  const applies = attribute === 'width' || attribute === 'height' ? outermost : PRESENTATION_ATTRIBUTE.test(attribute);
  // An attribute holds one value, and cannot be important.
  return applies && !/^[^("']*[;!]/.test(value) ? `${attribute}:${value}` : undefined;
}
