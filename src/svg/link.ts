import { placeOf } from '../dom/node.ts';
import type { LinkItem, LinkTarget } from '../graphics/display-list.ts';
import type { Rect } from '../graphics/geometry.ts';
import { externalLink } from '../graphics/link-target.ts';
import type { Scope } from './scope.ts';
import { hrefOf, splitFragment } from './source.ts';

/** The link of an `a` element over an area, if it leads anywhere. */
export function linkOver(link: Scope, area: Rect): LinkItem[] {
  const target = targetOf(link);
  return target ? [{ kind: 'link', ...area, target }] : [];
}

function targetOf({ element, source, canvas }: Scope): LinkTarget | undefined {
  const href = hrefOf(element);
  if (!href) return undefined;
  if (!href.startsWith('#')) return externalLink(href, canvas.services.reporter, placeOf(element));
  // In a file, a fragment names a part of that file, which is no place in the PDF.
  const [, id] = splitFragment(href);
  return source.document.root.namespace === 'html' && source.document.ids.has(id) ? { kind: 'anchor', id } : undefined;
}
