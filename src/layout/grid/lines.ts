import type { ComputedStyle } from '../../style/computed-style.ts';
import type { GridLine } from '../../style/values.ts';
import type { GridAxis, Template } from './template.ts';

/** An item's lines on one axis. Without a start, only its span is known and it is placed automatically. */
export interface Lines {
  readonly start: number | undefined;
  readonly span: number;
}

type Given = Exclude<GridLine, 'auto'>;

/** The `count`th line of a name beyond `from`. All implicit lines have every name (CSS Grid 1 §8.3). */
function search(template: Template, name: string | undefined, from: number, count: number): number {
  if (name === undefined) return from + count;
  const forwards = count > 0;
  const found = (template.names.get(name) ?? []).filter((line) => (forwards ? line > from : line < from));
  const missing = Math.abs(count) - found.length;
  if (missing <= 0) return found[forwards ? count - 1 : found.length + count];
  return forwards ? Math.max(from, template.count) + missing : Math.min(from, 0) - missing;
}

function lineOf({ index, name }: Given, side: 'start' | 'end', template: Template): number {
  const ofArea = index === undefined ? template.names.get(`${name}-${side}`)?.[0] : undefined;
  const count = index ?? 1;
  return ofArea ?? search(template, name, count > 0 ? -1 : template.count + 1, count);
}

/** A box's start and end lines, where its properties determine them. A span counts from the other line. */
export function resolveEdges(
  style: ComputedStyle,
  axis: GridAxis,
  template: Template,
): readonly [number | undefined, number | undefined] {
  const [first, second] = placementOn(style, axis);
  const start = first === 'auto' || first.span ? undefined : lineOf(first, 'start', template);
  const end = second === 'auto' || second.span ? undefined : lineOf(second, 'end', template);
  if (start !== undefined && end !== undefined)
    return start === end ? [start, undefined] : [Math.min(start, end), Math.max(start, end)];
  if (start !== undefined && second !== 'auto') return [start, search(template, second.name, start, second.index ?? 1)];
  if (end !== undefined && first !== 'auto') return [search(template, first.name, end, -(first.index ?? 1)), end];
  return [start, end];
}

function placementOn(style: ComputedStyle, axis: GridAxis): readonly [GridLine, GridLine] {
  return axis === 'columns' ? [style.gridColumnStart, style.gridColumnEnd] : [style.gridRowStart, style.gridRowEnd];
}

/** An item's lines, after the conflicts of §8.3.1. */
export function resolveLines(style: ComputedStyle, axis: GridAxis, template: Template): Lines {
  const [start, end] = resolveEdges(style, axis, template);
  if (start !== undefined) return { start, span: end === undefined ? 1 : end - start };
  if (end !== undefined) return { start: end - 1, span: 1 };
  const span = placementOn(style, axis).find((line) => line !== 'auto');
  return { start: undefined, span: span && span.name === undefined ? (span.index ?? 1) : 1 };
}
