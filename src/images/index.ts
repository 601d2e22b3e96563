import { DocumentError, type Place } from '../diagnostics/diagnostic.ts';
import { checkLimit } from '../diagnostics/limits.ts';
import type { RasterImage } from '../graphics/image.ts';
import { BoundedCache } from '../resources/bounded-cache.ts';
import type { Resource, Services } from '../resources/types.ts';
import { type Decoded, type Header, UnsupportedImage } from './header.ts';
import { readJpeg } from './jpeg.ts';
import { readPng } from './png.ts';
import { type ImageType, sniffImage } from './sniff.ts';
import { readBmp, readGif, readWebp } from './transcode.ts';

export { sniffImage };

const READERS: Partial<Record<ImageType, (file: Buffer) => Header>> = {
  PNG: readPng,
  JPEG: readJpeg,
  GIF: readGif,
  BMP: readBmp,
  WebP: readWebp,
};

/** By the file's hash, weighed in bytes. */
const cache = new BoundedCache<string, Decoded>(64 * 1024 * 1024);

/** A raster file as an image. Undefined, with a warning, where it is damaged or of a kind that cannot be shown. */
export async function decodeImage(
  resource: Resource,
  services: Services,
  place?: Place,
): Promise<RasterImage | undefined> {
  const warn = (code: string, fault: string): void =>
    services.reporter.warn(code, `The image ${services.loader.describe(resource.url)} ${fault}`, place);
  try {
    const decoded = await decodeWithinLimits(resource, services, place);
    if (decoded.cutShort) warn('damaged-image', 'is cut short, so part of it may be missing. Export it again.');
    return rasterImage(resource.hash, decoded);
  } catch (error) {
    if (error instanceof DocumentError) throw error;
    if (error instanceof UnsupportedImage)
      warn('unsupported-image', `is ${error.message}. Convert it to PNG, JPEG, GIF, BMP, WebP or SVG.`);
    else warn('damaged-image', `is a damaged ${sniffImage(resource.bytes)} file. Export it again.`);
    return undefined;
  }
}

async function decodeWithinLimits({ bytes, hash }: Resource, { limits }: Services, place?: Place): Promise<Decoded> {
  const type = sniffImage(bytes);
  const read = type && READERS[type];
  if (!read) throw new UnsupportedImage(type ? `in ${type} format, which is not supported` : 'in no known format');
  const header = read(Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length));
  if (header.width <= 0 || header.height <= 0) throw new Error('no pixels');
  checkLimit(limits, 'imagePixels', header.width * header.height, place);
  const known = cache.get(hash);
  if (known) return known;
  const decoded = await header.decode();
  const { data, alpha, iccProfile } = decoded.samples;
  return cache.set(hash, decoded, 1024 + data.length + (alpha?.data.length ?? 0) + (iccProfile?.length ?? 0));
}

function rasterImage(
  key: string,
  { width: pixelWidth, height: pixelHeight, samples, orientation }: Decoded,
): RasterImage {
  const [width, height] = orientation > 4 ? [pixelHeight, pixelWidth] : [pixelWidth, pixelHeight];
  return { kind: 'raster', key, width, height, ratio: width / height, pixelWidth, pixelHeight, orientation, samples };
}
