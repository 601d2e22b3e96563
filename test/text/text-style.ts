import { styleDocument } from '../../src/engine/typeset.ts';
import { setUp } from '../support/engine.ts';

/** The computed style that some declarations give, with the document's fonts. */
export async function textStyle(declarations, lang = 'en') {
  const { document, options, services } = setUp(`<p id="text" lang="${lang}" style='${declarations}'>`);
  const { styles, fonts } = await styleDocument(document, options, services);
  return { style: styles.of(document.ids.get('text')), fonts };
}
