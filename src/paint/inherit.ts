// What passes from a box to the content inside it without being inherited: text decoration and links.
import { type AnyBox, isInFlow } from '../boxes/box.ts';
import type { DomElement } from '../dom/node.ts';
import type { FontSet } from '../fonts/types.ts';
import { type BoxFragment, NONE, type Placed } from '../layout/fragment.ts';
import type { ComputedStyle } from '../style/computed-style.ts';
import type { Styles } from '../style/types.ts';
import { isLink } from './navigation.ts';
import type { Scope } from './scope.ts';
import type { Decorator } from './text-decoration.ts';

/** The decorators with one more, if the style draws lines and is not among them. */
export function withDecorator(
  decorators: readonly Decorator[],
  style: ComputedStyle,
  fonts: FontSet,
  baseline?: number,
): readonly Decorator[] {
  if (style.textDecorationLine.length === 0 || decorators.some((known) => known.style === style)) return decorators;
  return [...decorators, { style, font: fonts.select(style).primary, baseline }];
}

/** The scope in which a box is painted, given its parent's box and whether it stands in a line. */
export function scopeOfBox(fragment: BoxFragment, parent: AnyBox, inLine: boolean, outer: Scope): Scope {
  const { box, shift } = fragment;
  const link = boxlessLink(box, parent, outer.context.styles);
  let scope = link ? { ...outer, link } : outer;
  if (fragment.paint?.repeated) scope = { ...scope, furniture: true };
  if (scope.decorators.length === 0) return scope;
  // CSS Text Decoration 4 §2.1.
  const apart = !isInFlow(box.style) || (box.kind !== 'inline' && (inLine || box.role === 'marker'));
  if (apart) return { ...scope, decorators: NONE };
  return shift ? onBaseline(scope, (baseline) => (baseline === undefined ? undefined : baseline + shift.y)) : scope;
}

/** A link that has no box round this one: it is an inline box that this block splits, or `display: contents`. */
function boxlessLink({ element }: AnyBox, parent: AnyBox, styles: Styles): DomElement | undefined {
  if (!element || element === parent.element) return undefined;
  if (element.parent === parent.element && parent.role === undefined) return undefined;
  for (let ancestor = element.parent; ancestor; ancestor = ancestor.parent) {
    const { display } = styles.of(ancestor);
    if (display !== 'inline' && display !== 'contents') break;
    if (isLink(ancestor)) return ancestor;
  }
  return undefined;
}

/** The link under `display: contents` that an inline box stands directly in, or carries the text of. */
export function contentsLink({ element, role }: AnyBox, styles: Styles): DomElement | undefined {
  let outer = role === undefined ? element?.parent : element;
  for (; outer && styles.of(outer).display === 'contents'; outer = outer.parent) if (isLink(outer)) return outer;
  return undefined;
}

/** The link whose element made this box. */
export function ownLink({ element, role }: AnyBox): DomElement | undefined {
  return element && role === undefined && isLink(element) ? element : undefined;
}

/** The scope of a box's contents. */
export function scopeOfContents({ y, fragment }: Placed<BoxFragment>, scope: Scope): Scope {
  const { box, firstBaseline } = fragment;
  const inline = box.kind === 'inline';
  const baseline = inline && firstBaseline !== undefined ? y + firstBaseline : undefined;
  const decorators = withDecorator(scope.decorators, box.style, scope.context.fonts, baseline);
  const link = inline ? (ownLink(box) ?? scope.link) : undefined;
  return decorators === scope.decorators && link === scope.link ? scope : { ...scope, decorators, link };
}

/** The scope with its decorators moved to other baselines. */
export function onBaseline(scope: Scope, move: (baseline: number | undefined) => number | undefined): Scope {
  return { ...scope, decorators: scope.decorators.map((known) => ({ ...known, baseline: move(known.baseline) })) };
}
