import type { Typeface } from './face.ts';
import type { Traits } from './formats/describe.ts';
import type { FontFaceRule, FontRequest, NumberRange } from './types.ts';

/** A member of a family, which can be matched without opening its file. */
export interface Candidate extends Traits {
  /** The file's name, for listings. */
  readonly file: string;
  /** What `local()` matches. */
  readonly localNames: readonly string[];
  readonly rule?: FontFaceRule;
  /** False rules a character out without opening the file. */
  mayCover(codePoint: number): boolean;
  /** Undefined, with a warning, if the file cannot be used. */
  open(): Typeface | undefined;
}

/** The faces that share a name. */
export interface Family {
  readonly name: string;
  readonly members: readonly Candidate[];
}

/** The part of a request that chooses among a family's members. */
export type Wanted = Pick<FontRequest, 'fontWeight' | 'fontStyle' | 'fontStretch'>;

/** The upright face of normal weight and width. */
export const REGULAR: Wanted = { fontWeight: 400, fontStyle: 'normal', fontStretch: 100 };

const STYLE_ORDER = {
  normal: ['normal', 'oblique', 'italic'],
  italic: ['italic', 'oblique', 'normal'],
  oblique: ['oblique', 'italic', 'normal'],
};

/** More than any distance in the preferred direction. */
const DETOUR = 10_000;

/** The value of the range that is nearest. */
export function clamp(value: number, [min, max]: NumberRange): number {
  return Math.min(Math.max(value, min), max);
}

function distance(wanted: number, range: NumberRange, prefersLower: boolean): number {
  const step = clamp(wanted, range) - wanted;
  return Math.abs(step) + (step === 0 || step < 0 === prefersLower ? 0 : DETOUR);
}

function weightDistance(wanted: number, range: NumberRange): number {
  const nearest = clamp(wanted, range);
  if (wanted >= 400 && nearest >= wanted && nearest <= 500) return nearest - wanted;
  return nearest === wanted ? 0 : DETOUR + distance(wanted, range, wanted <= 500);
}

function nearest(members: readonly Candidate[], distanceOf: (member: Candidate) => number): readonly Candidate[] {
  const least = Math.min(...members.map(distanceOf));
  return members.filter((member) => distanceOf(member) === least);
}

/** CSS Fonts 4 §5.2, step 4. Members that tie form a composite face, to be tried in order. */
export function matchStyle(members: readonly Candidate[], wanted: Wanted): readonly Candidate[] {
  const { fontStretch, fontStyle, fontWeight } = wanted;
  const byStretch = nearest(members, ({ stretch }) => distance(fontStretch, stretch, fontStretch <= 100));
  const byStyle = nearest(byStretch, ({ style }) => STYLE_ORDER[fontStyle].indexOf(style));
  return nearest(byStyle, ({ weight }) => weightDistance(fontWeight, weight));
}

/** The form in which family names are compared. */
export function familyKey(name: string): string {
  return name.normalize().toLowerCase();
}

/** Sorts faces into families by each of their names. */
export function groupFamilies(faces: Iterable<readonly [names: readonly string[], Candidate]>): Map<string, Family> {
  const families = new Map<string, { name: string; members: Candidate[] }>();
  for (const [names, candidate] of faces) {
    for (const name of names) {
      const family = families.get(familyKey(name)) ?? { name, members: [] };
      family.members.push(candidate);
      families.set(familyKey(name), family);
    }
  }
  return families;
}
