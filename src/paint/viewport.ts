import type { AnyBox } from '../boxes/box.ts';
import type { DomDocument, DomElement } from '../dom/node.ts';
import type { ComputedStyle } from '../style/computed-style.ts';
import type { Styles } from '../style/types.ts';
import { hasBackground } from './background.ts';

/** The elements that hand their background and `overflow` to the page as a whole. */
export interface Propagation {
  readonly root: DomElement;
  /** CSS Backgrounds 3 §2.11. */
  readonly background: DomElement | undefined;
  /** CSS Overflow 3 §3.3. */
  readonly overflow: DomElement | undefined;
}

/** Each comes from the root element or, where that has none, from `body`. */
export function propagationOf({ root }: DomDocument, styles: Styles): Propagation {
  const passes = (element: DomElement): boolean => {
    const { display, contain } = styles.of(element);
    return display !== 'none' && display !== 'contents' && contain.length === 0;
  };
  const body = root.children.find((child) => child.kind === 'element' && child.name === 'body');
  const givers = styles.of(root).display === 'none' ? [] : [root];
  if (body?.kind === 'element' && passes(root) && passes(body)) givers.push(body);
  const first = (has: (style: ComputedStyle) => boolean): DomElement | undefined =>
    givers.find((element) => has(styles.of(element)));
  return {
    root,
    background: first(hasBackground),
    overflow: first(({ overflowX, overflowY }) => overflowX !== 'visible' || overflowY !== 'visible'),
  };
}

/** Whether this is the element's own box, and not one made for it. */
export function isPrincipalBox(box: AnyBox, element: DomElement | undefined): boolean {
  return element !== undefined && box.element === element && box.role === undefined;
}
