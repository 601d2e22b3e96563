// From a matched face to a font: variations (CSS Fonts 4 §7.2), synthesis (§2.8) and size.
import type { Typeface } from './face.ts';
import { type Candidate, clamp } from './matching.ts';
import type { Face, Font, FontFaceRule, FontMetrics, FontRequest, FontSetting, NumberRange } from './types.ts';

/** The slant of `font-style: oblique`, which the `slnt` axis counts anticlockwise. */
const OBLIQUE_ANGLE = -14;
const BOLD = 600;

function variationsFor({ description }: Typeface, rule: FontFaceRule | undefined, request: FontRequest): FontSetting[] {
  const { axes } = description;
  if (axes.size === 0) return [];
  const within = (value: number, range: NumberRange | undefined): number => (range ? clamp(value, range) : value);
  const values = new Map([
    ['wght', within(request.fontWeight, rule?.weight)],
    ['wdth', within(request.fontStretch, rule?.stretch)],
    ['opsz', request.fontSize],
  ]);
  if (request.fontStyle !== 'normal') {
    if (axes.has('ital') && (request.fontStyle === 'italic' || !axes.has('slnt'))) values.set('ital', 1);
    else values.set('slnt', OBLIQUE_ANGLE);
  }
  for (const [tag, value] of [...(rule?.variations ?? []), ...request.fontVariationSettings]) values.set(tag, value);
  return [...axes].flatMap(([tag, range]): FontSetting[] => {
    const value = values.get(tag);
    return value === undefined ? [] : [[tag, Math.round(clamp(value, range) * 100) / 100]];
  });
}

function scaleMetrics({ metrics, unitsPerEm }: Face, size: number, rule: FontFaceRule | undefined): FontMetrics {
  const scale = size / unitsPerEm;
  const overridden = (units: number, override: number | undefined): number =>
    override === undefined ? units * scale : override * size;
  return {
    ascent: overridden(metrics.ascent, rule?.ascentOverride),
    descent: overridden(metrics.descent, rule?.descentOverride),
    lineGap: overridden(metrics.lineGap, rule?.lineGapOverride),
    xHeight: metrics.xHeight * scale,
    capHeight: metrics.capHeight * scale,
    underlineOffset: metrics.underlineOffset * scale,
    underlineThickness: metrics.underlineThickness * scale,
    strikeoutOffset: metrics.strikeoutOffset * scale,
    strikeoutThickness: metrics.strikeoutThickness * scale,
  };
}

/** Makes the fonts of one document, each once. */
export class FontMaker {
  readonly #fonts = new Map<Candidate, Map<string, Font>>();

  /** Undefined where the candidate's file cannot be used. */
  make(candidate: Candidate, request: FontRequest): Font | undefined {
    const typeface = candidate.open();
    if (!typeface) return undefined;
    const { rule } = candidate;
    const { axes, weight, style } = typeface.description;
    const variations = variationsFor(typeface, rule, request);
    const heaviest = axes.has('wght') ? (rule?.weight ?? weight)[1] : Math.max(candidate.weight[1], weight[1]);
    const canSlant = style !== 'normal' || candidate.style !== 'normal' || axes.has('ital') || axes.has('slnt');
    const syntheticBold = request.fontSynthesisWeight === 'auto' && request.fontWeight >= BOLD && heaviest < BOLD;
    const syntheticItalic = request.fontSynthesisStyle === 'auto' && request.fontStyle !== 'normal' && !canSlant;
    const size = request.fontSize * (rule?.sizeAdjust ?? 1);

    const fonts = this.#fonts.get(candidate) ?? new Map<string, Font>();
    this.#fonts.set(candidate, fonts);
    const key = [size, syntheticBold, syntheticItalic, variations].join();
    let font = fonts.get(key);
    if (!font) {
      const face = typeface.instance(variations);
      const metrics = scaleMetrics(face, size, rule);
      font = { face, size, metrics, syntheticBold, syntheticItalic, features: rule?.features ?? [] };
      fonts.set(key, font);
    }
    return font;
  }
}
