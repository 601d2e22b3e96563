import { DomBuilder } from '../../dom/builder.ts';
import type { DomDocument } from '../../dom/node.ts';
import type { TypesetOptions } from '../../engine/types.ts';
import { type StyledDocument, styleDocument } from '../../engine/typeset.ts';
import type { Image } from '../../graphics/image.ts';
import type { TextStyle } from '../../style/computed-style.ts';
import { INITIAL_STYLE } from '../../style/index.ts';
import type { FontOptions } from '../canvas.ts';
import { urlFromRoot } from './context.ts';
import type { Host } from './host.ts';

/** What the canvases of one document share. Sizes are in points. */
export interface Supplies {
  textStyle(options: FontOptions): TextStyle;
  /** Undefined, with a warning, where it cannot be read. */
  image(path: string): Promise<Image | undefined>;
}

/** Any text may be drawn, so the engine is shown a right-to-left letter and loads what that needs. */
const ALEF = '\u05d0';

/** The engine loads images, and support for text, by way of documents of one element. */
export async function createSupplies(options: TypesetOptions, host: Host): Promise<Supplies> {
  const bare = { ...options, stylesheetsBefore: [], stylesheetsAfter: [] };
  const style = (name: string, attributes: Record<string, string>): Promise<StyledDocument> =>
    styleDocument(documentOf(name, attributes, host), bare, host);
  await style('p', {});
  const styles = new Map<string, TextStyle>();
  const images = new Map<string, Promise<Image | undefined>>();
  return {
    textStyle({ font = 'sans-serif', size = 10, weight = 400, italic = false, letterSpacing = 0 }): TextStyle {
      const key = [font, size, weight, italic, letterSpacing].join();
      const made = styles.get(key) ?? {
        ...INITIAL_STYLE,
        language: options.metadata.lang ?? '',
        fontFamily: font.split(',').map((family) => family.replace(/^[\s"']+|[\s"']+$/g, '')),
        fontSize: size,
        fontWeight: typeof weight === 'number' ? weight : { normal: 400, bold: 700 }[weight],
        fontStyle: italic ? 'italic' : 'normal',
        letterSpacing,
      };
      styles.set(key, made);
      return made;
    },
    image(path): Promise<Image | undefined> {
      const image =
        images.get(path) ??
        style('img', { src: urlFromRoot(path, host) }).then((page) => page.images.byElement(page.document.root));
      images.set(path, image);
      return image;
    },
  };
}

function documentOf(name: string, attributes: Record<string, string>, { limits, site }: Host): DomDocument {
  const builder = new DomBuilder(limits);
  const origin = { baseUrl: site.layoutsUrl, file: undefined };
  builder.open(name, 'html', new Map(Object.entries(attributes)), origin, undefined);
  builder.text(ALEF);
  builder.close();
  return builder.finish(false);
}
