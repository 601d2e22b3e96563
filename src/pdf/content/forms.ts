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

interface Form {
  /** What it is clipped to. */
  readonly bounds: Rect;
  readonly kind: FormKind;
  /** Where it has marked content: the reference that its tags know it by, and its key in the parent tree. */
  readonly marked?: { readonly ref: Ref; readonly key: number };
}

/** Makes a form of finished content. */
export function writeForm(file: PdfFile, content: ContentStream, { bounds, kind, marked }: Form): Ref {
  const { data, resources } = content.finish();
  return file.addStream(
    {
      Subtype: '/Form',
      BBox: array(corners(bounds)),
      Group: GROUPS[kind],
      Resources: resources,
      StructParents: marked?.key,
    },
    data,
    marked?.ref,
  );
}

/** The graphics state parameter that masks by a form. */
export function softMask(form: Ref, mode: 'luminance' | 'alpha'): Entries {
  return { SMask: dictionary({ S: mode === 'alpha' ? '/Alpha' : '/Luminosity', G: form }) };
}
