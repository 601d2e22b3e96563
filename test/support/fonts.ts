import { Reporter } from '../../src/diagnostics/diagnostic.ts';
import { DEFAULT_LIMITS } from '../../src/diagnostics/limits.ts';
import { loadFonts } from '../../src/fonts/index.ts';
import { createLoader } from '../../src/resources/index.ts';

/** The options and services that `loadFonts` and `listFonts` take. Files may be read from `root`. */
export function fontSetUp({ root = import.meta.dirname, ...options } = {}) {
  const reporter = new Reporter();
  const loader = createLoader({ roots: [root], remote: false, limits: DEFAULT_LIMITS }, reporter);
  return [
    { fontFaces: [], fontFiles: [], systemFonts: false, defaultFont: 'serif', ...options },
    { loader, reporter, limits: DEFAULT_LIMITS },
  ];
}

/** A document's fonts, with `select('Arial, serif', { fontWeight: 700 })` and the warnings so far. */
export async function testFonts(settings = {}) {
  const [options, services] = fontSetUp(settings);
  const fonts = await loadFonts(options, services);
  const select = (families = 'serif', overrides = {}) =>
    fonts.select({
      fontFamily: families.split(', '),
      fontSize: 16,
      fontWeight: 400,
      fontStyle: 'normal',
      fontStretch: 100,
      fontVariationSettings: [],
      fontSynthesisWeight: 'auto',
      fontSynthesisStyle: 'auto',
      language: '',
      ...overrides,
    });
  return { fonts, select, diagnostics: services.reporter.diagnostics };
}

/** `text` shaped in one font, as layout would hand it to the painter. */
export function glyphRun(font, text, { rtl = false, features = [] } = {}) {
  const shaped = font.face.shape(text, 0, text.length, { rtl, script: undefined, language: undefined, features });
  const scale = font.size / font.face.unitsPerEm;
  const advances = Float32Array.from(shaped.advances, (advance) => advance * scale);
  return {
    font,
    glyphs: shaped.glyphs,
    advances,
    offsets: shaped.offsets && Float32Array.from(shaped.offsets, (offset, at) => offset * (at % 2 ? -scale : scale)),
    clusters: shaped.clusters,
    start: 0,
    end: shaped.glyphs.length,
    text,
    textEnd: text.length,
    rtl,
    width: advances.reduce((sum, advance) => sum + advance, 0),
  };
}
