import type { ComputedStyle } from '../style/computed-style.ts';
import type { Styles } from '../style/types.ts';
import type { BlockBox, InlineBox, InlineItem } from './box.ts';
import { changeFirstParagraph } from './flow.ts';
import { inlineBox } from './pieces.ts';

/** The box with `::first-line` applied. Those of nested blocks nest inside the paragraph (CSS 2.1 §5.12.1). */
export function applyFirstLine(box: BlockBox, styles: Styles): BlockBox {
  const nest = (parent: ComputedStyle, { element, role }: BlockBox): ComputedStyle =>
    (element && !role && styles.pseudo(element, 'first-line', parent)) || parent;
  const change = (paragraph: BlockBox, path: readonly BlockBox[]): BlockBox =>
    withFirstLine(paragraph, path.reduce(nest, paragraph.style), styles);
  return changeFirstParagraph(box, change) ?? box;
}

/** The paragraph with a second set of items, styled as they would be on its first line. */
export function withFirstLine(paragraph: BlockBox, style: ComputedStyle, styles: Styles): BlockBox {
  const { inline } = paragraph;
  if (!inline) return paragraph;
  const open: InlineBox[] = [];
  const items = inline.items.map((item): InlineItem => {
    const parent = open.at(-1)?.style ?? style;
    if ('style' in item) return item.kind === 'line-break' ? item : { ...item, style: parent };
    if (item.kind === 'close') return { ...item, box: open.pop() ?? item.box };
    if (item.kind !== 'open') return item;
    const box = inlineBox({ ...item.box, style: styleUnder(item.box, parent, styles) });
    open.push(box);
    return { ...item, box };
  });
  return { ...paragraph, inline: { ...inline, firstLine: { style, items } } };
}

function styleUnder({ element, role, style }: InlineBox, parent: ComputedStyle, styles: Styles): ComputedStyle {
  if (!element) return style;
  // An anonymous inline box stands for an element with `display: contents`.
  if (role === 'anonymous') return styles.anonymous(styles.under(element, parent), 'inline');
  return role ? (styles.pseudo(element, role, parent) ?? style) : styles.under(element, parent);
}
