import type { BoxTree } from '../boxes/index.ts';
import type { FontSet } from '../fonts/types.ts';
import { createLayoutContext } from '../layout/context.ts';
import type { Services } from '../resources/types.ts';
import type { Styles } from '../style/types.ts';
import { draftPages } from './drafts.ts';
import { finishPages } from './finish.ts';
import type { Page } from './page.ts';
import { answer, NO_NUMBERS } from './references.ts';
import { afresh } from './setup.ts';

export interface PaginationOptions {
  readonly styles: Styles;
  readonly fonts: FontSet;
  readonly quirks: boolean;
  /** The number of the first page. */
  readonly startPage: number;
}

/** A document's pages. They can be walked once: each is finished when it is asked for, and not kept. */
export interface Pagination {
  /** Asking before the walk has ended lays out all the pages that are left. */
  count(): number;
  readonly pages: Iterable<Page>;
}

/** Breaks a box tree into pages. */
export function paginate(tree: BoxTree, options: PaginationOptions, { reporter, limits }: Services): Pagination {
  const { styles, fonts, quirks, startPage } = options;
  const context = createLayoutContext({
    styles,
    fonts,
    quirks,
    reporter,
    limits,
    resolve: (reference) => answer(reference, startPage, NO_NUMBERS),
  });
  const setup = { tree, styles, context, startPage };
  const pass = draftPages(setup);
  return { count: () => pass.numbers().count, pages: finishPages(pass, { ...setup, context: afresh(context) }) };
}
