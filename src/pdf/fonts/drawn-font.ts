// A Type 3 font (ISO 32000-1 §9.6.5), for colour glyphs and for faces in a format that PDF cannot embed.
import type { Face } from '../../fonts/types.ts';
import { ContentStream } from '../content/content-stream.ts';
import type { PdfFile } from '../file/pdf-file.ts';
import { array, dictionary, type Ref } from '../file/syntax.ts';
import type { Code, PdfFont } from './face-codes.ts';
import { writeToUnicode } from './to-unicode.ts';

function drawGlyph(content: ContentStream, face: Face, { glyph, width }: Code): void {
  const scale = 1000 / face.unitsPerEm;
  content.out.text(`${width} 0 d0\n`);
  content.save();
  content.transform([scale, 0, 0, scale, 0, 0]);
  for (const { glyph: layer, color } of face.colorLayers(glyph) ?? [{ glyph, color: undefined }]) {
    const outline = face.outline(layer);
    if (outline.length === 0) continue;
    // A later layer may need the text's colour again.
    content.save();
    if (color) content.setColor('fill', color);
    content.path(outline);
    content.out.text('f\n');
    content.restore();
  }
  content.restore();
}

/** Writes a font of one-byte codes, each with a drawing of its glyph. */
export function writeDrawnFont(file: PdfFile, font: PdfFont): void {
  const { face, codes } = font;
  // The glyphs share a resource dictionary, so they are drawn into one stream and cut apart.
  const content = new ContentStream(file, 1 / 1000);
  const procedures: Record<string, Ref> = {};
  for (const code of codes) {
    const start = content.out.bytes.length;
    drawGlyph(content, face, code);
    procedures[`g${code.value}`] = file.addStream({}, content.out.bytes.subarray(start));
  }
  const entries = {
    Type: '/Font',
    Subtype: '/Type3',
    FontBBox: array(face.program.bounds.map((units) => Math.round((units * 1000) / face.unitsPerEm))),
    FontMatrix: '[.001 0 0 .001 0 0]',
    CharProcs: dictionary(procedures),
    Encoding: dictionary({ Differences: array([1, ...Object.keys(procedures).map((name) => `/${name}`)]) }),
    FirstChar: 1,
    LastChar: codes.length,
    Widths: array(codes.map(({ width }) => width)),
    Resources: content.finish().resources,
    ToUnicode: writeToUnicode(file, font),
  };
  file.add(dictionary(entries), font.ref);
}
