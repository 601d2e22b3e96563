import { expect } from 'vitest';
import { layOutDocument, styleDocument } from '../../src/engine/typeset.ts';
import { textOf } from '../../src/layout/fragment.ts';
import { setUp } from './engine.ts';

/** Every character of this font is 6px wide, and every line 10px tall. */
const BASE = 'body { margin: 0; font: 9.998373px/10px monospace }';

const round = (value) => Math.round(value * 100) / 100 + 0;

/** Every fragment at or below a placed one, with its offset on the page. */
export function* descendants({ x, y, fragment }) {
  yield { x, y, fragment };
  for (const child of [...(fragment.children ?? []), ...(fragment.positioned ?? [])]) {
    yield* descendants({ x: x + child.x, y: y + child.y, fragment: child.fragment });
  }
}

const textIn = (fragments) =>
  fragments.filter(({ fragment }) => fragment.kind === 'text').map(({ fragment }) => textOf(fragment.run));

/** Lays out HTML on pages without margins. Any warning fails the test, unless `warnings` is set. */
export async function layOut(html, { width = 200, height = 1000, warnings = false, ...overrides } = {}) {
  const { document, options, services } = setUp(
    `<style>@page { size: ${width}px ${height}px; margin: 0 } ${BASE}</style>${html}`,
    overrides,
  );
  const pages = [...layOutDocument(await styleDocument(document, options, services), options, services).pages];
  const { diagnostics } = services.reporter;
  if (!warnings) expect(diagnostics).toEqual([]);
  const fragments = pages.map((page) => page.content.flatMap((placed) => [...descendants(placed)]));
  /** The fragments of the element with an id, each with its page (from 1) and its offset there. */
  const find = (id) =>
    fragments.flatMap((all, index) =>
      all
        .filter(
          ({ fragment: { kind, box } }) => kind === 'box' && !box.role && box.element?.attributes.get('id') === id,
        )
        .map((placed) => ({ ...placed, page: index + 1 })),
    );
  const rectOf = ({ x, y, fragment }) => [x, y, fragment.width, fragment.height].map(round);
  return {
    pages,
    diagnostics,
    fragments,
    find,
    /** `[x, y, width, height]` of an element's first fragment. */
    rect: (id) => rectOf(find(id)[0]),
    /** `[page, x, y, width, height]` of each of its fragments. */
    rects: (id) => find(id).map((placed) => [placed.page, ...rectOf(placed)]),
    /** The text of each line, by page. */
    lines: fragments.map((all) =>
      all
        .filter(({ fragment }) => fragment.kind === 'line')
        .map((line) =>
          textIn([...descendants(line)])
            .join('')
            .trim(),
        )
        .filter(Boolean),
    ),
    /** The words on each page, in tree order. */
    words: fragments.map((all) => textIn(all).join(' ').split(/\s+/).filter(Boolean)),
  };
}
