import { splitGrid, splitGridTemplate } from './grid-splitters.ts';
import {
  type Splitter,
  splitAnyOrder,
  splitBackground,
  splitBorderImage,
  splitBorders,
  splitColumns,
  splitFlex,
  splitFont,
  splitFontSynthesis,
  splitFontVariant,
  splitGridLines,
  splitKeywords,
  splitLayerPositions,
  splitListStyle,
  splitMask,
  splitPair,
  splitPlaceContent,
  splitRadius,
  splitSame,
  splitSides,
} from './splitters.ts';

/** The longhands, separated by spaces, where `a-{b,c}` stands for `a-b a-c`; and how they share the value. */
type Shorthand = readonly [longhands: string, split: Splitter];

const SIDES = '{top,right,bottom,left}';
const LINE = '{width,style,color}';
const BORDER_IMAGE = 'border-image-{source,slice,width,outset,repeat}';
const FONT_VARIANTS = 'font-variant-{ligatures,numeric,east-asian,alternates,position}';
const GRID_TEMPLATE = 'grid-template-{rows,columns,areas}';

const pageBreak = splitKeywords({
  auto: 'auto',
  always: 'page',
  avoid: 'avoid',
  left: 'left',
  right: 'right',
  recto: 'recto',
  verso: 'verso',
});
const columnBreak = splitKeywords({ auto: 'auto', always: 'column', avoid: 'avoid' });
const breakInside = splitKeywords({ auto: 'auto', avoid: 'avoid' });

const whiteSpace = splitKeywords(
  { normal: 'collapse|wrap', pre: 'preserve|nowrap', 'pre-wrap': 'preserve|wrap', 'pre-line': 'preserve-breaks|wrap' },
  splitAnyOrder,
);

function sideShorthands(): [string, Shorthand][] {
  const sides = ['top', 'right', 'bottom', 'left', 'block-start', 'block-end', 'inline-start', 'inline-end'];
  const lineParts = ['width', 'style', 'color'];
  const entry = (name: string, ...shorthand: Shorthand): [string, Shorthand] => [name, shorthand];
  return [
    ...sides.map((side) => entry(`border-${side}`, `border-${side}-${LINE}`, splitAnyOrder)),
    ...lineParts.map((part) => entry(`border-${part}`, `border-${SIDES}-${part}`, splitSides)),
    ...['block', 'inline'].flatMap((axis) => [
      ...['margin', 'padding', 'inset'].map((name) =>
        entry(`${name}-${axis}`, `${name}-${axis}-{start,end}`, splitPair),
      ),
      ...lineParts.map((part) => entry(`border-${axis}-${part}`, `border-${axis}-{start,end}-${part}`, splitPair)),
      entry(`border-${axis}`, `border-${axis}-{start,end}-${LINE}`, splitBorders(2)),
    ]),
  ];
}

/** By name, with the legacy properties whose keywords differ from those of their longhand. */
export const SHORTHANDS: ReadonlyMap<string, Shorthand> = new Map<string, Shorthand>([
  ['margin', [`margin-${SIDES}`, splitSides]],
  ['padding', [`padding-${SIDES}`, splitSides]],
  ['inset', [SIDES, splitSides]],
  ['overflow', ['overflow-{x,y}', splitPair]],
  ['border', [`border-${SIDES}-${LINE} ${BORDER_IMAGE}`, splitBorders(4)]],
  ...sideShorthands(),
  ['border-radius', ['border-{top-left,top-right,bottom-right,bottom-left}-radius', splitRadius]],
  ['border-image', [BORDER_IMAGE, splitBorderImage]],
  ['outline', [`outline-${LINE}`, splitAnyOrder]],
  [
    'background',
    ['background-{image,position-x,position-y,size,repeat,origin,clip,attachment,color}', splitBackground],
  ],
  ['background-position', ['background-position-{x,y}', splitLayerPositions]],
  [
    'font',
    [
      `font-{style,variant-caps,weight,stretch,size} line-height font-{family,kerning,feature-settings,variation-settings} ${FONT_VARIANTS}`,
      splitFont,
    ],
  ],
  ['mask', ['mask-{image,position-x,position-y,size,repeat,origin,clip,mode,composite}', splitMask]],
  ['mask-position', ['mask-position-{x,y}', splitLayerPositions]],
  ['font-variant', [`${FONT_VARIANTS} font-variant-caps`, splitFontVariant]],
  ['font-synthesis', ['font-synthesis-{weight,style}', splitFontSynthesis]],
  ['white-space', ['white-space-collapse text-wrap-mode', whiteSpace]],
  ['text-wrap', ['text-wrap-{mode,style}', splitAnyOrder]],
  ['text-decoration', ['text-decoration-{line,style,color,thickness}', splitAnyOrder]],
  ['text-stroke', ['text-stroke-{width,color}', splitAnyOrder]],
  ['list-style', ['list-style-{position,image,type}', splitListStyle]],
  ['flex', ['flex-{grow,shrink,basis}', splitKeywords({ none: '0|0|auto' }, splitFlex)]],
  ['flex-flow', ['flex-{direction,wrap}', splitAnyOrder]],
  ['gap', ['{row,column}-gap', splitPair]],
  ['place-content', ['{align,justify}-content', splitPlaceContent]],
  ['place-items', ['{align,justify}-items', splitPair]],
  ['place-self', ['{align,justify}-self', splitPair]],
  ['grid', [`${GRID_TEMPLATE} grid-auto-{flow,rows,columns}`, splitGrid]],
  ['grid-template', [GRID_TEMPLATE, splitGridTemplate]],
  ['grid-area', ['grid-{row,column}-start grid-{row,column}-end', splitGridLines]],
  ['grid-row', ['grid-row-{start,end}', splitGridLines]],
  ['grid-column', ['grid-column-{start,end}', splitGridLines]],
  ['columns', ['column-{count,width}', splitColumns]],
  ['column-rule', [`column-rule-${LINE}`, splitAnyOrder]],
  ['marker', ['marker-{start,mid,end}', splitSame]],
  ['page-break-before', ['break-before', pageBreak]],
  ['page-break-after', ['break-after', pageBreak]],
  ['page-break-inside', ['break-inside', breakInside]],
  ['-webkit-column-break-before', ['break-before', columnBreak]],
  ['-webkit-column-break-after', ['break-after', columnBreak]],
  ['-webkit-column-break-inside', ['break-inside', breakInside]],
  ['-webkit-box-orient', ['flex-direction', splitKeywords({ horizontal: 'row', vertical: 'column' })]],
  ['-webkit-box-pack', ['justify-content', splitKeywords({ justify: 'space-between' }, splitSame)]],
]);

/** The names that a pattern of a shorthand's longhands stands for. */
export function expandNames(pattern: string): string[] {
  return pattern.split(' ').flatMap((name) => {
    const match = /\{(.*?)\}/.exec(name);
    return match ? match[1].split(',').flatMap((choice) => expandNames(name.replace(match[0], choice))) : name;
  });
}

/** Other names for properties. */
export const ALIASES: ReadonlyMap<string, string> = new Map([
  ['word-wrap', 'overflow-wrap'],
  ['grid-gap', 'gap'],
  ['grid-row-gap', 'row-gap'],
  ['grid-column-gap', 'column-gap'],
  ['font-width', 'font-stretch'],
  ['background-image-resolution', 'image-resolution'],
  ['-dompdf-image-resolution', 'image-resolution'],
  ['-dompdf-background-image-resolution', 'image-resolution'],
  ['-webkit-box-align', 'align-items'],
  ['-webkit-box-flex', 'flex-grow'],
  ['-webkit-margin-before', 'margin-block-start'],
  ['-webkit-margin-after', 'margin-block-end'],
  ['-webkit-margin-start', 'margin-inline-start'],
  ['-webkit-margin-end', 'margin-inline-end'],
  ['-webkit-padding-before', 'padding-block-start'],
  ['-webkit-padding-after', 'padding-block-end'],
  ['-webkit-padding-start', 'padding-inline-start'],
  ['-webkit-padding-end', 'padding-inline-end'],
]);

/** The properties that browsers also take with `-webkit-` before them. */
export const WEBKIT_PREFIXED =
  /^-webkit-(transform(?:-origin)?|box-(?:sizing|shadow|decoration-break)|border-(?:.*radius|image)|background-(?:size|clip|origin)|flex.*|mask.*|order|appearance|align-.*|justify-content|column.*|clip-path|opacity|hyphens|hyphenate-character|font-feature-settings|line-break|text-(?:fill-color|stroke.*|decoration))$/;
