import type { Box } from '../../boxes/box.ts';
import type { Edges } from '../../graphics/geometry.ts';
import type { ComputedStyle } from '../../style/computed-style.ts';
import { type MaxSizeValue, resolveLength, type SizeValue } from '../../style/values.ts';
import { across, down } from './edges.ts';

/** A min-content and a max-content size, or a lower and an upper limit. */
export interface MinMax {
  readonly min: number;
  readonly max: number;
}

/** The minimum wins over the maximum (CSS 2.1 §10.4). */
export function clamp(size: number, min: number, max: number): number {
  return Math.max(min, Math.min(max, size));
}

/**
 * The border-box size that a length or percentage gives, where `insets` is border and padding on that axis.
 * Undefined for a keyword, and for a percentage without a basis.
 */
export function definiteSize(
  value: SizeValue | MaxSizeValue,
  basis: number | undefined,
  insets: number,
  style: ComputedStyle,
): number | undefined {
  if (typeof value === 'string' || (basis === undefined && typeof value !== 'number')) return undefined;
  const length = resolveLength(value, basis ?? 0);
  return style.boxSizing === 'border-box' ? Math.max(length, insets) : Math.max(0, length) + insets;
}

/** Whether a value is `min-content`, `max-content` or `fit-content`. */
export function isContentSize(value: SizeValue | MaxSizeValue): boolean {
  return value === 'min-content' || value === 'max-content' || value === 'fit-content';
}

/** A preferred aspect ratio, as conversions between the sides of the border box (CSS Sizing 4 §5). */
export interface AspectRatio {
  widthFor(height: number): number;
  heightFor(width: number): number;
}

/** Undefined for a box that has none. */
export function aspectRatioOf(box: Box, insets: Edges): AspectRatio | undefined {
  const { aspectRatio, boxSizing } = box.style;
  const natural = box.kind === 'replaced' ? box.ratio : undefined;
  const ratio = aspectRatio.auto ? (natural ?? aspectRatio.ratio) : (aspectRatio.ratio ?? natural);
  if (!ratio || !Number.isFinite(ratio)) return undefined;
  const ofBorderBox = boxSizing === 'border-box' && !aspectRatio.auto && aspectRatio.ratio !== undefined;
  const x = ofBorderBox ? 0 : across(insets);
  const y = ofBorderBox ? 0 : down(insets);
  return {
    widthFor: (height) => Math.max(across(insets), (height - y) * ratio + x),
    heightFor: (width) => Math.max(down(insets), (width - x) / ratio + y),
  };
}

/** Whether a replaced box has a ratio and no size, so that it takes whatever width there is. */
export function hasOnlyRatio(box: Box): boolean {
  return box.kind === 'replaced' && box.ratio !== undefined && box.width === undefined && box.height === undefined;
}
