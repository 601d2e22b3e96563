// Link annotations (ISO 32000-1 §12.5.6.5). They are no part of a page's content, so transforms and clips are applied here.
import type { Reporter } from '../../diagnostics/diagnostic.ts';
import { type DomElement, placeOf } from '../../dom/node.ts';
import type { DisplayList, LinkItem } from '../../graphics/display-list.ts';
import {
  intersection,
  isEmpty,
  type Matrix,
  multiply,
  type Rect,
  transformPoint,
  transformRect,
} from '../../graphics/geometry.ts';
import { corners, hullOf } from '../content/bounds.ts';
import { roundTo } from '../file/byte-writer.ts';
import { array, byteString, dictionary, type Entries, textString } from '../file/syntax.ts';

/** A link with its area on the sheet. */
export interface PlacedLink extends Pick<LinkItem, 'target' | 'source'> {
  readonly area: Entries;
  /** In a tagged document: the element whose drawing holds the link. */
  readonly picture: DomElement | undefined;
}

/** Destinations by id. */
type Anchors = ReadonlyMap<string, string>;

const PRINTABLE = 4;
const rounded = (values: readonly number[]): string => array(values.map((value) => roundTo(value, 2)));

function quadrilateral({ x, y, width, height }: Rect, matrix: Matrix): string {
  const points = [0, height].flatMap((down) =>
    [0, width].map((across) => transformPoint(matrix, x + across, y + down)),
  );
  return rounded(points.flatMap((point) => [point.x, point.y]));
}

/** Where a list of items is drawn. */
interface Surroundings {
  /** To the sheet. */
  readonly matrix: Matrix;
  /** What can be seen of the sheet. */
  readonly visible: Rect;
  readonly picture?: DomElement;
}

/** The links among `items` that can be seen. */
export function collectLinks(items: DisplayList, around: Surroundings, links: PlacedLink[] = []): PlacedLink[] {
  const { matrix, visible, picture } = around;
  for (const item of items) {
    if (item.kind === 'group') {
      const inner = item.transform ? multiply(matrix, item.transform) : matrix;
      const shown = item.clip ? intersection(visible, transformRect(inner, hullOf(item.clip.path))) : visible;
      collectLinks(item.items, { matrix: inner, visible: shown, picture: item.source?.element ?? picture }, links);
    } else if (item.kind === 'link') {
      const rect = intersection(visible, transformRect(matrix, item));
      if (isEmpty(rect)) continue;
      const isUpright = matrix[1] === 0 && matrix[2] === 0;
      const area = { Rect: rounded(corners(rect)), QuadPoints: isUpright ? undefined : quadrilateral(item, matrix) };
      links.push({ area, target: item.target, source: item.source, picture });
    }
  }
  return links;
}

/** A URI action holds ASCII alone. */
export function toAscii(url: string): string {
  return url.replace(/[^!-~]+/g, (text) => Buffer.from(text).toString('hex').toUpperCase().replace(/../g, '%$&'));
}

function actionOf({ target, source }: PlacedLink, anchors: Anchors, reporter: Reporter): Entries | undefined {
  if (target.kind === 'url') return { A: dictionary({ S: '/URI', URI: byteString(toAscii(target.url)) }) };
  if (anchors.has(target.id)) return { Dest: textString(target.id) };
  const message = `The link to #${target.id} leads nowhere. Give an element that is shown this id, or correct the link.`;
  reporter.warn('broken-link', message, placeOf(source));
  return undefined;
}

/** The entries of a link's annotation. Undefined, with a warning, for one that cannot be followed. */
export function linkAnnotation(link: PlacedLink, anchors: Anchors, reporter: Reporter): Entries | undefined {
  const action = actionOf(link, anchors, reporter);
  return action && { Type: '/Annot', Subtype: '/Link', F: PRINTABLE, Border: '[0 0 0]', ...link.area, ...action };
}
