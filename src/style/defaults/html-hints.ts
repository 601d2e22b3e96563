// HTML's presentational attributes (§15), as CSS declarations.
import type { DomDocument, DomElement } from '../../dom/node.ts';
import { isLink, keywordAttribute, ownDirection } from '../selectors/element-state.ts';
import { asciiLower } from '../syntax/tokens.ts';
import type { StyleOptions } from '../types.ts';
import {
  cssString,
  declare,
  dimension,
  legacyColor,
  nonNegativeInteger,
  nonZeroDimension,
  pixels,
} from './legacy-values.ts';
import { tableHints, tablePartHints } from './table-hints.ts';

type Hint = (value: string, element: DomElement, dompdf: boolean) => string;

const EMBEDDED = /^(?:img|object|embed|iframe|video|input|marquee)$/;
const TABLE_PART = /^(?:thead|tbody|tfoot|tr|td|th|col|colgroup)$/;
const CELL = /^t[dh]$/;
const COLORED = /^(?:body|table|thead|tbody|tfoot|tr|td|th|col|colgroup|marquee)$/;
const FONT = /^font$/;
const BODY = /^body$/;

const FONT_SIZES = ['x-small', 'small', 'medium', 'large', 'x-large', 'xx-large', 'xxx-large'];
const DOMPDF_FONT_SIZES = ['8pt', '10pt', '12pt', '14pt', '18pt', '24pt', '34pt'];

type Keywords = Readonly<Record<string, string>>;

const lookUp = (values: Keywords, keyword: string): string | undefined =>
  Object.hasOwn(values, keyword) ? values[keyword] : undefined;

const to = (properties: string, parse: (value: string) => string | undefined): Hint => {
  return (value) => declare(properties, parse(value));
};
const keywords = (property: string, values: Keywords): Hint =>
  to(property, (value) => lookUp(values, asciiLower(value)));

const VERTICAL = { top: 'top', middle: 'middle', bottom: 'bottom', baseline: 'baseline' };
const FLOAT = keywords('float', { left: 'left', right: 'right' });
const BLOCK_ALIGN = keywords('text-align', {
  left: '-webkit-left',
  right: '-webkit-right',
  center: '-webkit-center',
  middle: '-webkit-center',
  absmiddle: 'center',
  justify: 'justify',
});
const TEXT_ALIGN = keywords('text-align', {
  left: 'left',
  right: 'right',
  center: 'center',
  middle: 'center',
  justify: 'justify',
});
const EMBEDDED_ALIGN = keywords('vertical-align', {
  top: 'top',
  texttop: 'text-top',
  middle: 'middle',
  center: 'middle',
  absmiddle: 'middle',
  abscenter: 'middle',
  absbottom: 'bottom',
  bottom: 'baseline',
  baseline: 'baseline',
});

/** An `input` is embedded content only as an image button. */
function embedded(hint: Hint): Hint {
  return (value, element, dompdf) =>
    element.name !== 'input' || keywordAttribute(element, 'type') === 'image' ? hint(value, element, dompdf) : '';
}

const alignByMargins: Hint = (value) => {
  const side = asciiLower(value);
  if (!/^(?:left|right|center)$/.test(side)) return '';
  return `margin-left:${side === 'left' ? 0 : 'auto'};margin-right:${side === 'right' ? 0 : 'auto'};`;
};

const alignTable: Hint = (value, element, dompdf) =>
  (!dompdf && FLOAT(value, element, dompdf)) || alignByMargins(value, element, dompdf);

/** dompdf reads the sizes of tables as points. */
const tableSize = (property: string, parse: typeof nonZeroDimension): Hint => {
  return (value, _, dompdf) => declare(property, parse(value, dompdf ? 'pt' : 'px'));
};

const fontSize: Hint = (value, _, dompdf) => {
  const match = /^\s*([+-]?)(\d+)/.exec(value);
  if (!match) return '';
  const size = match[1] ? 3 + Number(match[1] + match[2]) : Number(match[2]);
  return declare('font-size', (dompdf ? DOMPDF_FONT_SIZES : FONT_SIZES)[Math.min(Math.max(size, 1), 7) - 1]);
};

function fontFace(value: string): string | undefined {
  const names = value.split(',').map((name) => name.trim().replace(/^["']|["']$/g, ''));
  const family = (name: string): string =>
    /^(?:serif|sans-serif|monospace|cursive|fantasy)$/i.test(name) ? name : cssString(name);
  return names.filter(Boolean).map(family).join() || undefined;
}

const listType: Hint = (value, { name }) => {
  const numbered = lookUp(
    { 1: 'decimal', a: 'lower-alpha', A: 'upper-alpha', i: 'lower-roman', I: 'upper-roman' },
    value,
  );
  const bullet = lookUp({ none: 'none', disc: 'disc', circle: 'circle', square: 'square' }, asciiLower(value));
  return declare('list-style-type', name === 'ol' ? numbered : name === 'ul' ? bullet : (numbered ?? bullet));
};

const ruleSize: Hint = (value) => {
  const size = nonNegativeInteger(value);
  return size === undefined ? '' : size <= 1 ? 'border-bottom-width:0;' : `height:${size - 2}px;`;
};

const solidRule = (color: string): string => `border-style:solid;border-color:${color};background-color:${color};`;

const cellSpacing: Hint = (value, _, dompdf) =>
  declare('border-spacing', pixels(value)) +
  (dompdf && nonNegativeInteger(value) === 0 ? 'border-collapse:collapse;' : '');

const imageBorder: Hint = (value) =>
  nonNegativeInteger(value) ? `border-style:solid;border-width:${pixels(value)};` : '';

/** The width and height of an image give its ratio until it loads, or if it does not. */
const imageRatio: Hint = (value, element) => {
  const sizes = [dimension(value, ''), dimension(element.attributes.get('height'), '')];
  return sizes.every((size) => Number(size) > 0) ? `aspect-ratio:auto ${sizes.join('/')};` : '';
};

/** For each attribute, the elements that it applies to and what it declares. */
const HINTS: ReadonlyMap<string, readonly (readonly [RegExp, Hint])[]> = new Map<string, [RegExp, Hint][]>([
  [
    'align',
    [
      [/^(?:div|p|thead|tbody|tfoot|tr|td|th)$/, BLOCK_ALIGN],
      [/^(?:h[1-6]|legend|caption|address|blockquote|li|pre|section|header|footer)$/, TEXT_ALIGN],
      [/^caption$/, keywords('caption-side', { top: 'top', bottom: 'bottom' })],
      [/^table$/, alignTable],
      [/^hr$/, alignByMargins],
      [EMBEDDED, embedded(FLOAT)],
      [EMBEDDED, embedded(EMBEDDED_ALIGN)],
    ],
  ],
  ['valign', [[TABLE_PART, keywords('vertical-align', VERTICAL)]]],
  [
    'width',
    [
      [EMBEDDED, embedded(to('width', dimension))],
      [/^(?:img|video)$/, imageRatio],
      [/^(?:hr|col|colgroup)$/, to('width', dimension)],
      [/^(?:table|td|th)$/, tableSize('width', nonZeroDimension)],
    ],
  ],
  [
    'height',
    [
      [EMBEDDED, embedded(to('height', dimension))],
      [/^(?:table|thead|tbody|tfoot|tr)$/, tableSize('height', dimension)],
      [CELL, tableSize('height', nonZeroDimension)],
    ],
  ],
  ['hspace', [[EMBEDDED, embedded(to('margin-left margin-right', dimension))]]],
  ['vspace', [[EMBEDDED, embedded(to('margin-top margin-bottom', dimension))]]],
  ['border', [[/^(?:img|object|input)$/, embedded(imageBorder)]]],
  ['frameborder', [[/^iframe$/, (value) => (nonNegativeInteger(value) ? '' : 'border-width:0;')]]],
  ['bgcolor', [[COLORED, to('background-color', legacyColor)]]],
  [
    'background',
    [[COLORED, to('background-image', (url) => (url.trim() ? `url(${cssString(url.trim())})` : undefined))]],
  ],
  ['bordercolor', [[/^table$/, to('border-color', legacyColor)]]],
  ['cellspacing', [[/^table$/, cellSpacing]]],
  ['nowrap', [[CELL, () => 'white-space:nowrap;']]],
  ['text', [[BODY, to('color', legacyColor)]]],
  ['marginwidth', [[BODY, to('margin-left margin-right', pixels)]]],
  ['marginheight', [[BODY, to('margin-top margin-bottom', pixels)]]],
  ['leftmargin', [[BODY, to('margin-left margin-right', pixels)]]],
  ['topmargin', [[BODY, to('margin-top margin-bottom', pixels)]]],
  [
    'color',
    [
      [FONT, to('color', legacyColor)],
      [/^hr$/, (value) => solidRule(legacyColor(value) ?? 'gray')],
    ],
  ],
  ['noshade', [[/^hr$/, (_, { attributes }) => (attributes.has('color') ? '' : solidRule('gray'))]]],
  ['face', [[FONT, to('font-family', fontFace)]]],
  [
    'size',
    [
      [FONT, fontSize],
      [/^hr$/, ruleSize],
    ],
  ],
  ['type', [[/^(?:ol|ul|li)$/, listType]]],
  ['clear', [[/^br$/, keywords('clear', { left: 'left', right: 'right', all: 'both', both: 'both' })]]],
  ['wrap', [[/^pre$/, () => 'white-space:pre-wrap;']]],
]);

/** `<body link>` colours the links below it. */
function linkHints(document: DomDocument): string {
  const body = document.root.children.find((node) => node.kind === 'element' && node.name === 'body');
  return declare('color', body?.kind === 'element' ? legacyColor(body.attributes.get('link') ?? '') : undefined);
}

/** The declarations that an HTML element's attributes, and those of its table, stand for. */
export function htmlHints(element: DomElement, document: DomDocument, options: StyleOptions): string {
  const { name, attributes } = element;
  let hints = name === 'table' ? tableHints(element) : tablePartHints(element);
  if (name === 'bdi' || attributes.has('dir')) hints += declare('direction', ownDirection(element));
  if (attributes.size === 0) return hints;
  if (isLink(element)) hints += linkHints(document);
  for (const [attribute, value] of attributes) {
    for (const [elements, hint] of HINTS.get(attribute) ?? []) {
      if (elements.test(name)) hints += hint(value, element, options.compat === 'dompdf');
    }
  }
  return hints;
}
