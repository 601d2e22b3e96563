import { placeOf } from '../dom/node.ts';
import type { PageQuery, PageStyle, Styles } from '../style/types.ts';
import type { Pass } from './pass.ts';
import type { Setup } from './setup.ts';

/** Warns of running elements that no margin box shows, and of page references to what is on no one page. */
export function reportUnplaced(pass: Pass, { styles, context: { reporter } }: Setup): void {
  const drafts = pass.summaries;
  const numbers = pass.numbers();
  const running = drafts.flatMap(({ survey }) => survey.running);
  const pages = running.length > 0 ? new Set(drafts.flatMap(({ query }) => stylesLike(query, styles))) : [];
  const shown = new Set([...pages].flatMap(runningNamesIn));
  for (const { name, value } of running) {
    if (shown.has(name)) continue;
    shown.add(name);
    const message = `The running element "${name}" appears on no page. Add a rule such as @page { @top-center { content: element(${name}) } }.`;
    reporter.warn('unused-running-element', message, placeOf(value.element));
  }
  for (const { answers } of drafts) {
    for (const { target } of answers.keys()) {
      if (target === undefined || numbers.anchors.has(target)) continue;
      const message = `The cross-reference to "#${target}" has no one page to name. Point it at an element in the flow of the text.`;
      reporter.warn('missing-target', message);
    }
  }
}

/** A short document may end before the pages that were meant to show a running element. */
function stylesLike(query: PageQuery, styles: Styles): PageStyle[] {
  const later = { ...query, index: query.index + 2, indexInGroup: query.indexInGroup + 2 };
  return [styles.page(query), styles.page({ ...later, side: 'left' }), styles.page({ ...later, side: 'right' })];
}

function runningNamesIn({ marginBoxes }: PageStyle): string[] {
  const items = [...marginBoxes.values()].flatMap(({ content }) => (typeof content === 'string' ? [] : content));
  return items.flatMap((item) => (item.kind === 'element' ? item.name : []));
}
