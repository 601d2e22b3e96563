import type { Size } from '../graphics/geometry.ts';
import type { Samples } from '../graphics/image.ts';

/** The pixels of a file, ready for PDF. */
export interface Decoded extends Size {
  readonly samples: Samples;
  /** EXIF orientation, 1 to 8. */
  readonly orientation: number;
  /** The file ends early, but what there is can be shown. */
  readonly cutShort?: boolean;
}

/** What a file says of itself, which is read before any memory is spent on its pixels. Both steps throw on damage. */
export interface Header extends Size {
  decode(): Promise<Decoded>;
}

/** A sound file of a kind that cannot be shown. The message names the kind. */
export class UnsupportedImage extends Error {}

/** An ICC profile, if it is whole, describes this colour space, and is of a class and version that PDF allows. */
export function fittingProfile(profile: Buffer | undefined, space: Samples['colorSpace']): Uint8Array | undefined {
  if (!profile || profile.length < 128 || profile.readUInt32BE(0) > profile.length) return undefined;
  if (profile[8] > 4 || !/^(?:scnr|mntr|prtr|spac)$/.test(profile.toString('latin1', 12, 16))) return undefined;
  return profile.toString('latin1', 16, 20).trim().toLowerCase() === space ? profile : undefined;
}
