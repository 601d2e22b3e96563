export type ImageType = 'PNG' | 'JPEG' | 'GIF' | 'BMP' | 'WebP' | 'SVG' | 'AVIF' | 'HEIC' | 'JPEG XL' | 'TIFF' | 'PDF';

const SIGNATURES: readonly (readonly [ImageType, RegExp])[] = [
  ['PNG', /^\x89PNG/],
  ['JPEG', /^\xff\xd8\xff/],
  ['GIF', /^GIF8[79]a/],
  ['BMP', /^BM/],
  ['WebP', /^RIFF.{4}WEBP/s],
  ['AVIF', /^.{4}ftypavi[fs]/s],
  ['HEIC', /^.{4}ftyp(hei[cx]|m[is]f1)/s],
  ['JPEG XL', /^(\xff\n|.{4}JXL )/s],
  ['TIFF', /^(II\*\0|MM\0\*)/],
  ['PDF', /^%PDF-/],
  // Markup after any byte-order mark, other than a web page; or gzip, as in `.svgz`.
  ['SVG', /^(\xef\xbb\xbf|\xff\xfe|\xfe\xff)?[\s\0]*<(?!!doctype html|html)|^.\x8b/is],
];

/** An image's type, from its first bytes. File names and declared types are often wrong. */
export function sniffImage(bytes: Uint8Array): ImageType | undefined {
  const start = String.fromCharCode(...bytes.subarray(0, 512));
  return SIGNATURES.find(([, signature]) => signature.test(start))?.[0];
}
