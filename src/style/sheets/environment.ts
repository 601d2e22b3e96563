// What the options and the document's mode mean for its stylesheets.
import type { DomDocument, DomElement } from '../../dom/node.ts';
import type { Size } from '../../graphics/geometry.ts';
import type { Dialect } from '../grammar/input.ts';
import type { StyleOptions } from '../types.ts';
import type { MediaEnvironment } from './conditions.ts';

/** Twice the default page margin of 1.2cm. */
const PAGE_MARGINS = (2 * 1.2 * 96) / 2.54;
const DOMPDF_MEDIA = ['static', 'visual', 'bitmap', 'paged', 'dompdf'];

/** SVG takes a bare number as user units, whatever `dpi` is. */
const SVG_DIALECT: Dialect = { px: 1, unitless: 1, quirks: false };

/** The dialect of the CSS that an element holds or links. */
export function dialectOf(element: DomElement, document: DomDocument, options: StyleOptions): Dialect {
  if (element.namespace === 'svg') return SVG_DIALECT;
  return { px: 96 / options.dpi, unitless: options.compat === 'dompdf' ? 96 / 72 : 0, quirks: document.quirks };
}

/** The page area that there is without any `@page` rule. */
export function defaultViewport({ paper }: StyleOptions): Size {
  return { width: Math.max(1, paper.width - PAGE_MARGINS), height: Math.max(1, paper.height - PAGE_MARGINS) };
}

/** dompdf has media types of its own, which always match. */
export function mediaEnvironment(options: StyleOptions, viewport: Size | undefined): MediaEnvironment {
  return { types: [options.media.toLowerCase(), ...(options.compat === 'dompdf' ? DOMPDF_MEDIA : [])], viewport };
}

/** Keeps apart what is cached for different dialects. */
export function dialectKey({ px, unitless, quirks }: Dialect): string {
  return `${px} ${unitless} ${quirks} `;
}
