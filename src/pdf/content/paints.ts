// Makes a colour, gradient or tiling pattern the current one (ISO 32000-1 §8.7).
import { TRANSPARENT } from '../../graphics/color.ts';
import type { DisplayItem, DisplayList, Gradient, Paint, Pattern } from '../../graphics/display-list.ts';
import { invert, isEmpty, multiply, outset, type Rect } from '../../graphics/geometry.ts';
import { withoutTransform } from '../../graphics/gradient-transform.ts';
import type { PdfFile } from '../file/pdf-file.ts';
import { array, dictionary, type Ref } from '../file/syntax.ts';
import { boundsOf, corners } from './bounds.ts';
import { ContentStream, type Side, scaleOf } from './content-stream.ts';
import { softMask, writeForm } from './forms.ts';
import { writeShading } from './shadings.ts';

/** Gives the form that draws a list at a scale. */
type FormOf = (items: DisplayList, bounds: Rect, scale: number) => Ref;

/** Whether painting with it would leave a mark. */
export function isVisible(paint: Paint | undefined): paint is Paint {
  if (paint === undefined) return false;
  if (paint.kind === 'color') return paint.alpha > 0;
  if (!invert(paint.transform)) return false;
  if (paint.kind === 'gradient') return paint.stops.some(({ color }) => color.alpha > 0);
  return !isEmpty(paint.tile) && !isEmpty(paint.step);
}

/** Sets the paints of one document. */
export class Paints {
  readonly #file: PdfFile;
  readonly #formOf: FormOf;
  readonly #tilings = new Map<string, Ref>();

  constructor(file: PdfFile, formOf: FormOf) {
    this.#file = file;
    this.#formOf = formOf;
  }

  /** Sets the paint for drawing `item`. If this returns true it saved the state, which the caller must restore. */
  set(content: ContentStream, side: Side, paint: Paint, item: DisplayItem): boolean {
    if (paint.kind === 'color') {
      content.setColor(side, paint);
      return false;
    }
    content.save();
    if (paint.kind === 'pattern') {
      content.setAlpha(side, 1);
      content.setPattern(side, this.#tiling(content, paint));
      return true;
    }
    const { alpha } = paint.stops[0]?.color ?? TRANSPARENT;
    const isEven = paint.stops.every(({ color }) => color.alpha === alpha);
    if (!isEven)
      content.setParameters(softMask(this.#opacityForm(content, paint, outset(boundsOf(item), 1)), 'luminance'));
    content.setAlpha(side, isEven ? alpha : 1);
    content.setPattern(side, this.#shadingPattern(content, paint, 'color'));
    return true;
  }

  /** A pattern's matrix leads to the coordinates that its stream started with, not to the present ones. */
  #shadingPattern(content: ContentStream, gradient: Gradient, channel: 'color' | 'alpha'): Ref {
    const placed = withoutTransform({ ...gradient, transform: multiply(content.state.matrix, gradient.transform) });
    const Matrix = array(placed.transform);
    return this.#file.share(dictionary({ PatternType: 2, Shading: writeShading(this.#file, placed, channel), Matrix }));
  }

  #opacityForm({ state }: ContentStream, gradient: Gradient, bounds: Rect): Ref {
    const mask = new ContentStream(this.#file, state.scale);
    mask.setPattern('fill', this.#shadingPattern(mask, gradient, 'alpha'));
    mask.rectangle(bounds);
    mask.out.text('f\n');
    return writeForm(this.#file, mask, { bounds, kind: 'grey' });
  }

  #tiling({ state }: ContentStream, { tile, step, items, transform }: Pattern): Ref {
    const scale = state.scale * scaleOf(transform);
    const form = this.#formOf(items, tile, scale);
    const entries = {
      PatternType: 1,
      PaintType: 1,
      TilingType: 2,
      BBox: array(corners(tile)),
      XStep: step.width,
      YStep: step.height,
      Matrix: array(multiply(state.matrix, transform)),
    };
    const key = form + dictionary(entries);
    let ref = this.#tilings.get(key);
    if (!ref) {
      const cell = new ContentStream(this.#file, scale);
      // Some viewers start a tile with the opacity of the group around it, which would then count twice.
      cell.setParameters({ ca: 1, CA: 1 });
      cell.invoke(form);
      const { data, resources } = cell.finish();
      ref = this.#file.addStream({ ...entries, Resources: resources }, data);
      this.#tilings.set(key, ref);
    }
    return ref;
  }
}
