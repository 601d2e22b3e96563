import type { BoxReferences } from '../images/types.ts';
import type { ComputedStyle } from '../style/computed-style.ts';

/** The SVG elements that a style's `clip-path` and `mask` name, if any. Asking loads none of the code that draws SVG. */
export function referencesOf({ clipPath, maskImage }: ComputedStyle): BoxReferences | undefined {
  let mask: string | undefined;
  for (const image of maskImage) if (image !== 'none' && image.kind === 'reference') mask ??= image.url;
  const clip = clipPath !== 'none' && clipPath.kind === 'reference' ? clipPath.url : undefined;
  return (clip ?? mask) === undefined ? undefined : { clipPath: clip, mask };
}
