import type { DomDocument } from '../dom/node.ts';
import type { DisplayList } from '../graphics/display-list.ts';
import { isEmpty } from '../graphics/geometry.ts';
import type { NaturalSize } from '../graphics/image.ts';
import { usedColor } from '../style/values.ts';
import { drawIsolated, drawWithEffects } from './draw.ts';
import { lengthOf, sizeOf } from './lengths.ts';
import type { Scope } from './scope.ts';
import { drawInViewport } from './structure.ts';
import { type View, viewBoxOf } from './view-box.ts';

/** The root's view, overridden by the `view` element or the `svgView()` that a fragment names (SVG 2 §16.3.2). */
export function viewOf({ root, ids }: DomDocument, fragment: string): View {
  const named = ids.get(fragment);
  if (named?.name === 'view') return new Map([...root.attributes, ...named.attributes]);
  if (!fragment.startsWith('svgView(')) return root.attributes;
  const parts = fragment.matchAll(/(viewBox|preserveAspectRatio)\(([^()]*)\)/g);
  return new Map([...root.attributes, ...Array.from(parts, ([, name, value]) => [name, value] as const)]);
}

/** An outermost `svg` element's natural dimensions (SVG 2 §8.12). A percentage gives none. */
export function naturalSize(root: Scope, view: View): NaturalSize {
  const [width, height] = ['width', 'height'].map((name) =>
    root.element.attributes.get(name)?.includes('%') ? undefined : sizeOf(root, name),
  );
  const shape = width && height ? { width, height } : viewBoxOf(view);
  return { width, height, ratio: shape && !isEmpty(shape) ? shape.width / shape.height : undefined };
}

/** A file's drawing for the scope's viewport, with its root's own background and effects. */
export function drawFile(root: Scope, view: View): DisplayList {
  const { style, viewport } = root;
  if (style.display === 'none') return [];
  const area = { x: 0, y: 0, ...viewport };
  const fitted = viewBoxOf(view) ? view : stretchedView(root);
  const { items } = drawWithEffects(root, (scope) => drawIsolated(scope, () => drawInViewport(scope, area, fitted)));
  const background = usedColor(style.backgroundColor, style);
  return background.alpha > 0 ? [{ kind: 'rect', ...area, fill: background }, ...items] : items;
}

/** The content of an `svg` element in a page. Its background and effects are those of its box. */
export function drawInline(root: Scope): DisplayList {
  if (root.style.display === 'contents') return [];
  const area = { x: 0, y: 0, ...root.viewport };
  return drawIsolated(root, (scope) => drawInViewport(scope, area, scope.element.attributes)).items;
}

/** As in browsers, a file without a `viewBox` stretches from its own size to the image's. */
function stretchedView(root: Scope): View {
  const width = lengthOf(root, 'width') ?? root.viewport.width;
  const height = lengthOf(root, 'height') ?? root.viewport.height;
  return new Map([
    ['viewBox', `0 0 ${width} ${height}`],
    ['preserveAspectRatio', 'none'],
  ]);
}
