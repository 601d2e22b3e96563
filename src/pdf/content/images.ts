// Image XObjects (ISO 32000-1 §8.9). None sets /Interpolate: viewers disagree on it, and PDF/A forbids it.
import type { ImageItem } from '../../graphics/display-list.ts';
import { type Matrix, multiply } from '../../graphics/geometry.ts';
import type { RasterImage, Samples } from '../../graphics/image.ts';
import type { PdfFile } from '../file/pdf-file.ts';
import { array, dictionary, type Ref } from '../file/syntax.ts';

const COMPONENTS = { gray: 1, rgb: 3, cmyk: 4, indexed: 1 };
const DEVICE_SPACES = { gray: '/DeviceGray', rgb: '/DeviceRGB', cmyk: '/DeviceCMYK' };

/** By EXIF orientation: from image space, whose first row is at y = 1, to an upright unit square with y downwards. */
const ORIENTATIONS: readonly Matrix[] = [
  [1, 0, 0, -1, 0, 1],
  [-1, 0, 0, -1, 1, 1],
  [-1, 0, 0, 1, 1, 0],
  [1, 0, 0, 1, 0, 0],
  [0, 1, -1, 0, 1, 0],
  [0, 1, 1, 0, 0, 0],
  [0, -1, 1, 0, 0, 1],
  [0, -1, -1, 0, 1, 1],
];

/** From image space to the item's rectangle. */
export function placementOf({ x, y, width, height, image }: ImageItem): Matrix {
  return multiply([width, 0, 0, height, x, y], ORIENTATIONS[image.orientation - 1] ?? ORIENTATIONS[0]);
}

/** Writes each image and each colour profile of a document once. */
export class ImageStore {
  readonly #file: PdfFile;
  readonly #images = new Map<string, Ref>();
  readonly #profiles: { readonly bytes: Uint8Array; readonly ref: Ref }[] = [];

  constructor(file: PdfFile) {
    this.#file = file;
  }

  refOf(image: RasterImage): Ref {
    const ref = this.#images.get(image.key) ?? this.#write(image, image.samples);
    this.#images.set(image.key, ref);
    return ref;
  }

  #write(image: RasterImage, samples: Samples): Ref {
    const { encoding, data, bitsPerComponent, alpha } = samples;
    const components = COMPONENTS[samples.colorSpace];
    const entries = {
      Subtype: '/Image',
      Width: image.pixelWidth,
      Height: image.pixelHeight,
      BitsPerComponent: bitsPerComponent,
      ColorSpace: this.#colorSpace(samples),
      Decode: samples.inverted ? array(Array(components).fill('1 0')) : undefined,
      SMask: alpha && this.#write(image, alpha),
    };
    if (encoding === 'raw') return this.#file.addStream(entries, data);
    if (encoding === 'jpeg') return this.#file.addEncodedStream({ ...entries, Filter: '/DCTDecode' }, data);
    const rows = { Predictor: 15, Colors: components, BitsPerComponent: bitsPerComponent, Columns: image.pixelWidth };
    return this.#file.addEncodedStream({ ...entries, Filter: '/FlateDecode', DecodeParms: dictionary(rows) }, data);
  }

  #colorSpace({ colorSpace, iccProfile, palette = new Uint8Array(3) }: Samples): string {
    const model = colorSpace === 'indexed' ? 'rgb' : colorSpace;
    const unprofiled = model === 'cmyk' && !iccProfile ? this.#file.cmykSpace() : DEVICE_SPACES[model];
    const base = iccProfile ? array(['/ICCBased', this.#profile(iccProfile, model)]) : unprofiled;
    if (colorSpace !== 'indexed') return base;
    return array(['/Indexed', base, palette.length / 3 - 1, `<${Buffer.from(palette).toString('hex')}>`]);
  }

  #profile(bytes: Uint8Array, model: keyof typeof DEVICE_SPACES): Ref {
    const known = this.#profiles.find((profile) => Buffer.compare(profile.bytes, bytes) === 0);
    if (known) return known.ref;
    const ref = this.#file.addStream({ N: COMPONENTS[model], Alternate: DEVICE_SPACES[model] }, bytes);
    this.#profiles.push({ bytes, ref });
    return ref;
  }
}
