import type { FontMetrics } from '../../fonts/types.ts';
import { resolveLength } from '../../style/values.ts';
import type { Scope } from '../scope.ts';

/** A span and the elements around it, out to the `text`, but for those with `display: contents`. */
export function spansAround(scope: Scope): Scope[] {
  const outer = scope.element.name === 'text' || !scope.caller ? [] : spansAround(scope.caller);
  return scope.style.display === 'contents' ? outer : [scope, ...outer];
}

/** The metrics of an element's first available font. */
export function metricsOf({ source, style }: Scope): FontMetrics {
  return source.fonts.select(style).primary.metrics;
}

/** How far below the current text position a span's alphabetic baseline lies (SVG 2 §11.10.2). */
export function baselineOffset(scope: Scope): number {
  const { alignmentBaseline, dominantBaseline } = scope.style;
  const isAligned = alignmentBaseline !== 'auto' && alignmentBaseline !== 'baseline';
  let offset = baselineHeight(isAligned ? alignmentBaseline : dominantBaseline, metricsOf(scope));
  for (const span of spansAround(scope)) offset -= shiftOf(span);
  return offset;
}

/** Few fonts have a baseline table, so these are the heights that browsers derive. */
function baselineHeight(baseline: string, { ascent, descent, xHeight }: FontMetrics): number {
  switch (baseline) {
    case 'before-edge':
    case 'text-before-edge':
    case 'text-top':
      return ascent;
    case 'hanging':
      return ascent * 0.8;
    case 'mathematical':
      return ascent / 2;
    case 'central':
      return (ascent - descent) / 2;
    case 'middle':
      return xHeight / 2;
    case 'after-edge':
    case 'text-after-edge':
    case 'text-bottom':
    case 'ideographic':
      return -descent;
    default:
      return 0;
  }
}

function shiftOf(span: Scope): number {
  const { baselineShift, fontSize } = span.style;
  if (typeof baselineShift !== 'string') return resolveLength(baselineShift, fontSize);
  const { ascent, descent } = metricsOf(span);
  return (ascent + descent) / (baselineShift === 'super' ? 2 : -2);
}
