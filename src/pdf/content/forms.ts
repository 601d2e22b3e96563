// Form XObjects and soft masks (ISO 32000-1 §8.10, §11.6.5).
import type { Rect } from '../../graphics/geometry.ts';
import type { PdfFile } from '../file/pdf-file.ts';
import { array, dictionary, type Entries, type Ref } from '../file/syntax.ts';
import { corners } from './bounds.ts';
import type { ContentStream } from './content-stream.ts';

/** A plain form draws straight onto its backdrop; the others are isolated groups, a mask's with its colour space. */
const GROUPS = {
  plain: undefined,
  isolated: dictionary({ S: '/Transparency', I: 'true' }),
  rgb: dictionary({ S: '/Transparency', I: 'true', CS: '/DeviceRGB' }),
  grey: dictionary({ S: '/Transparency', I: 'true', CS: '/DeviceGray' }),
};

/** How a form meets its backdrop. */
export type FormKind = keyof typeof GROUPS;

/** Makes a form of finished content, clipped to `bounds`. */
export function writeForm(file: PdfFile, content: ContentStream, bounds: Rect, kind: FormKind): Ref {
  const { data, resources } = content.finish();
  return file.addStream(
    { Subtype: '/Form', BBox: array(corners(bounds)), Group: GROUPS[kind], Resources: resources },
    data,
  );
}

/** The graphics state parameter that masks by a form. */
export function softMask(form: Ref, mode: 'luminance' | 'alpha'): Entries {
  return { SMask: dictionary({ S: mode === 'alpha' ? '/Alpha' : '/Luminosity', G: form }) };
}
