import { Reporter } from '../../src/diagnostics/diagnostic.ts';
import { BLACK } from '../../src/graphics/color.ts';
import { createPdfWriter } from '../../src/pdf/index.ts';
import { glyphRun } from '../support/fonts.ts';
import { rawObjects } from '../support/pdf.ts';

/** A painted page, 400 by 300 pixels unless told otherwise. */
export function page(items, { width = 400, height = 300, ...rest } = {}) {
  const media = { x: 0, y: 0, width, height };
  return { width, height, media, bleed: 0, label: undefined, items, anchors: [], bookmarks: [], ...rest };
}

export async function write(pages, metadata = {}) {
  const reporter = new Reporter();
  const writer = await createPdfWriter({ metadata, tagged: false, standards: [], attachments: [] }, reporter);
  for (const [index, painted] of pages.entries())
    writer.addPage({ ...painted, label: painted.label ?? { number: index + 1, style: 'decimal' } });
  return { ...(await writer.finish()), diagnostics: reporter.diagnostics };
}

export function text(font, string, { rtl, features, ...rest } = {}) {
  return {
    kind: 'text',
    x: 10,
    y: 50,
    run: glyphRun(font, string, { rtl, features }),
    wordSpacing: 0,
    fill: BLACK,
    ...rest,
  };
}

/** The objects of a one-page PDF of these items, and the page's operators without the opening transform. */
export async function drawn(items) {
  const objects = rawObjects((await write([page(items)])).pdf);
  const having = (part) => objects.filter(({ body }) => body.includes(part));
  const id = Number(/\/Contents (\d+)/.exec(having('/Contents')[0].body)[1]);
  const content = objects.find((object) => object.id === id).stream.toString('latin1');
  return {
    having,
    content: content
      .slice(content.indexOf('\n') + 1)
      .replaceAll('\n', ' ')
      .trim(),
  };
}
