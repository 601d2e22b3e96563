import type { DomDocument, DomElement, DomNode } from '../dom/node.ts';
import type { ImageSet } from '../images/types.ts';
import type { ComputedStyle } from '../style/computed-style.ts';
import type { Styles } from '../style/types.ts';
import type { ContentItem, ImageValue } from '../style/values.ts';

/** What boxes are made from. */
export interface Source {
  readonly document: DomDocument;
  readonly styles: Styles;
  readonly images: ImageSet;
}

/** How an element is shown, where that is not by its children. */
export type Rendering = 'children' | 'embedded' | 'control' | 'line-break' | 'break-opportunity';

const RENDERINGS: ReadonlyMap<string, Rendering> = new Map([
  ['img', 'embedded'],
  ['embed', 'embedded'],
  ['iframe', 'embedded'],
  ['video', 'embedded'],
  ['audio', 'embedded'],
  ['canvas', 'embedded'],
  ['input', 'control'],
  ['select', 'control'],
  ['textarea', 'control'],
  ['progress', 'control'],
  ['meter', 'control'],
  ['br', 'line-break'],
  ['wbr', 'break-opportunity'],
]);

const NO_NODES: readonly DomNode[] = [];

/** Whether the element is HTML's, rather than SVG's or MathML's. */
export function isHtml(element: DomElement): boolean {
  return element.namespace === 'html';
}

/** Whether the box's content goes on its parent's lines. */
export function isInlineBox({ display }: ComputedStyle): boolean {
  return display === 'inline' || display === 'inline-list-item';
}

/** An attribute by HTML's rules for parsing integers. */
export function integerAttribute(element: DomElement, name: string): number | undefined {
  const value = Number.parseInt(element.attributes.get(name) ?? '', 10);
  return Number.isFinite(value) ? value : undefined;
}

/** The first child element of this name. */
export function childNamed(element: DomElement, name: string): DomElement | undefined {
  return element.children.find((child): child is DomElement => child.kind === 'element' && child.name === name);
}

/** An `object` that has nothing to show falls back on its children. */
export function renderingOf(element: DomElement, { images }: Source): Rendering {
  if (!isHtml(element)) return element.namespace === 'svg' ? 'embedded' : 'children';
  if (element.name === 'object') return images.byElement(element) ? 'embedded' : 'children';
  if (element.name === 'input' && element.attributes.get('type')?.toLowerCase() === 'image') return 'embedded';
  return RENDERINGS.get(element.name) ?? 'children';
}

/** Whether the image can be drawn. One that failed to load has been reported. */
export function isAvailable(image: ImageValue, { images }: Source): boolean {
  return image.kind === 'gradient' || images.byUrl(image.url) !== undefined;
}

/** The image that `content` puts in an element's place (CSS Content 3 §1). */
export function replacingImage({ content }: ComputedStyle, source: Source): ImageValue | undefined {
  const only = typeof content === 'object' && content.length === 1 ? content[0] : undefined;
  return only?.kind === 'image' && isAvailable(only.image, source) ? only.image : undefined;
}

/**
 * The `content` that stands in for an element's children. Browsers ignore a list there and stylesheets rely on that,
 * so it counts only where it asks for something that only paged media have.
 */
export function replacingContent({ content }: ComputedStyle): readonly ContentItem[] | undefined {
  return typeof content === 'object' && content.some(isPagedItem) ? content : undefined;
}

function isPagedItem(item: ContentItem): boolean {
  if (item.kind === 'counter') return item.name === 'page' || item.name === 'pages';
  return item.kind === 'target-counter' || item.kind === 'target-text' || item.kind === 'leader';
}

/** The child nodes that make boxes, in the order in which they are shown. */
export function renderedChildren(element: DomElement, source: Source): readonly DomNode[] {
  const { children } = element;
  if (children.length === 0 || renderingOf(element, source) !== 'children') return NO_NODES;
  const style = source.styles.of(element);
  if (replacingImage(style, source) || replacingContent(style)) return NO_NODES;
  if (style.display === 'table-column') return NO_NODES;
  if (style.display === 'table-column-group') {
    return children.filter((child) => child.kind === 'element' && source.styles.of(child).display === 'table-column');
  }
  if (element.name !== 'details' || !isHtml(element)) return children;
  const summary = childNamed(element, 'summary');
  const rest = element.attributes.has('open') ? children.filter((child) => child !== summary) : NO_NODES;
  return summary ? [summary, ...rest] : rest;
}

/** The style of `::before` or `::after`, if it makes a box. */
export function generatedStyle(
  element: DomElement,
  name: 'before' | 'after',
  source: Source,
): ComputedStyle | undefined {
  const style = source.styles.pseudo(element, name);
  if (!style || typeof style.content === 'string' || style.display === 'none') return undefined;
  const rendering = renderingOf(element, source);
  const hasInside =
    (rendering === 'children' || rendering === 'control') && !replacingImage(source.styles.of(element), source);
  return hasInside ? style : undefined;
}
