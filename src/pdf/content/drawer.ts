import type {
  Clip,
  DisplayItem,
  DisplayList,
  GroupItem,
  ImageItem,
  Mask,
  PathItem,
  RectItem,
  TextItem,
} from '../../graphics/display-list.ts';
import { passageOf } from '../../graphics/display-list.ts';
import { invert, isEmpty, outset, type Rect } from '../../graphics/geometry.ts';
import type { PdfFile } from '../file/pdf-file.ts';
import type { Ref } from '../file/syntax.ts';
import type { FontStore } from '../fonts/font-store.ts';
import type { Marker } from '../tags/marker.ts';
import { boundsOfAll, corners } from './bounds.ts';
import { ContentStream, decimalsAt } from './content-stream.ts';
import { type FormKind, softMask, writeForm } from './forms.ts';
import { ImageStore, placementOf } from './images.ts';
import { isVisible, Paints } from './paints.ts';
import { drawText } from './text.ts';

const blends = ({ blend }: GroupItem): boolean => blend !== undefined && blend !== 'normal';

function containsBlending(items: DisplayList): boolean {
  return items.some((item) => item.kind === 'group' && (blends(item) || containsBlending(item.items)));
}

/** Whether the items must be put together before they meet their backdrop (ISO 32000-1 §11.4). */
function needsCompositing(group: GroupItem): boolean {
  const { opacity = 1, mask, isolated, items } = group;
  return opacity < 1 || mask !== undefined || blends(group) || (isolated === true && containsBlending(items));
}

/** Whether an item is a group with parts that are the document's content, rather than all content or all decoration. */
function holdsContent(item: DisplayItem): item is GroupItem {
  if (item.kind !== 'group' || item.source || item.reusable) return false;
  return item.items.some((inner) => passageOf(inner) || holdsContent(inner));
}

/** `color-dodge` is `/ColorDodge`. */
const blendName = (mode: string): string =>
  `/${mode.replace(/(?:^|-)(.)/g, (_, letter: string) => letter.toUpperCase())}`;

function clipTo(content: ContentStream, { path, rule }: Clip): void {
  content.path(path);
  content.out.text(rule === 'evenodd' ? 'W* n\n' : 'W n\n');
}

/** Turns the display lists of one document into operators, and writes the objects that those refer to. */
export class Drawer {
  readonly #file: PdfFile;
  readonly #fonts: FontStore;
  readonly #images: ImageStore;
  readonly #paints: Paints;
  readonly #forms = new WeakMap<DisplayList, Map<string, Ref>>();

  constructor(file: PdfFile, fonts: FontStore) {
    this.#file = file;
    this.#fonts = fonts;
    this.#images = new ImageStore(file);
    this.#paints = new Paints(file, (items, bounds, scale) => this.#form(items, bounds, scale, 'plain'));
  }

  /** With a marker, all that is drawn is marked as content or as an artifact. */
  draw(content: ContentStream, items: DisplayList, marker?: Marker): void {
    for (const item of items) {
      if (item.kind === 'link') continue;
      if (marker && holdsContent(item)) {
        marker.close(content);
        this.#group(content, item, marker);
      } else {
        marker?.mark(content, item);
        this.#item(content, item);
      }
    }
    marker?.close(content);
  }

  #item(content: ContentStream, item: DisplayItem): void {
    if (item.kind === 'text') this.#text(content, item);
    else if (item.kind === 'rect') this.#rect(content, item);
    else if (item.kind === 'path') this.#path(content, item);
    else if (item.kind === 'image') this.#image(content, item);
    else if (item.kind === 'group') this.#group(content, item);
  }

  #text(content: ContentStream, item: TextItem): void {
    const { font, start, end } = item.run;
    if (start === end || !(font.size > 0)) return;
    const outline = drawText(content, item, this.#fonts.codesOf(font.face), this.#paints);
    if (outline) this.#path(content, outline);
  }

  #rect(content: ContentStream, item: RectItem): void {
    // Viewers draw a rectangle without area as a hairline.
    if (isEmpty(item) || !isVisible(item.fill)) return;
    const saved = this.#paints.set(content, 'fill', item.fill, item);
    content.rectangle(item);
    content.out.text('f\n');
    if (saved) content.restore();
  }

  /** Fills and strokes in two steps: in one, the stroke would not blend with the fill beneath it. */
  #path(content: ContentStream, item: PathItem): void {
    const { path, fill, rule, stroke } = item;
    if (path.length < 2) return;
    if (isVisible(fill)) {
      const saved = this.#paints.set(content, 'fill', fill, item);
      content.path(path);
      content.out.text(rule === 'evenodd' ? 'f*\n' : 'f\n');
      if (saved) content.restore();
    }
    if (stroke && stroke.width > 0 && isVisible(stroke.paint)) {
      const saved = this.#paints.set(content, 'stroke', stroke.paint, item);
      content.setLine(stroke);
      content.path(path);
      content.out.text('S\n');
      if (saved) content.restore();
    }
  }

  #image(content: ContentStream, item: ImageItem): void {
    if (isEmpty(item)) return;
    content.save();
    content.transform(placementOf(item));
    content.invoke(this.#images.refOf(item.image));
    content.restore();
  }

  #group(content: ContentStream, group: GroupItem, marker?: Marker): void {
    const { items, transform, clip, reusable } = group;
    if (items.length === 0 || (transform && !invert(transform)) || (clip && clip.path.length < 2)) return;
    const isComposited = needsCompositing(group);
    const changesState = isComposited || transform !== undefined || clip !== undefined;
    if (changesState) content.save();
    if (transform) content.transform(transform);
    if (clip) clipTo(content, clip);
    if (isComposited) this.#composite(content, group, marker);
    else if (reusable) content.invoke(this.#form(items, reusable, content.state.scale, 'plain'));
    else this.draw(content, items, marker);
    if (changesState) content.restore();
  }

  #composite(content: ContentStream, group: GroupItem, marker: Marker | undefined): void {
    const { items, reusable, mask, blend, opacity = 1 } = group;
    const { scale } = content.state;
    if (mask) content.setParameters(softMask(this.#maskForm(mask, scale), mask.mode));
    if (blend && blends(group)) content.setParameters({ BM: blendName(blend) });
    // The margin keeps the form's edge off the smoothed edges of its content.
    const bounds = reusable ?? outset(boundsOfAll(items), 2 / scale);
    const form = marker
      ? this.#markedForm(content, items, bounds, marker)
      : this.#form(items, bounds, scale, 'isolated');
    content.invoke(form, opacity);
  }

  /** A form with marked content of its own, which may therefore be drawn only once. */
  #markedForm(outer: ContentStream, items: DisplayList, bounds: Rect, outerMarker: Marker): Ref {
    const ref = this.#file.reserve();
    const marker = outerMarker.within(outer, ref);
    const content = new ContentStream(this.#file, outer.state.scale);
    this.draw(content, items, marker);
    return writeForm(this.#file, content, { bounds, kind: 'isolated', marked: { ref, key: marker.key } });
  }

  #maskForm({ items, bounds }: Mask, scale: number): Ref {
    return this.#form(items, bounds, scale, 'rgb');
  }

  /** The same list is written once, unless it is later drawn so much larger that it needs more decimals. */
  #form(items: DisplayList, bounds: Rect, scale: number, kind: FormKind): Ref {
    const known = this.#forms.get(items) ?? new Map<string, Ref>();
    this.#forms.set(items, known);
    const key = `${kind} ${decimalsAt(scale)} ${corners(bounds)}`;
    let ref = known.get(key);
    if (!ref) {
      const content = new ContentStream(this.#file, scale);
      this.draw(content, items);
      ref = writeForm(this.#file, content, { bounds, kind });
      known.set(key, ref);
    }
    return ref;
  }
}
