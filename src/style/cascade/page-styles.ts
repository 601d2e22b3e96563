// CSS Paged Media §3 to §7.
import type { Size } from '../../graphics/geometry.ts';
import type { ComputedStyle } from '../computed-style.ts';
import { orient } from '../paper.ts';
import type { MarginBoxName, PageQuery, PageStyle } from '../types.ts';
import { type LengthOrAuto, resolveLength } from '../values.ts';
import { type ActiveRules, entryOf } from './active-rules.ts';
import { type Entry, LEVELS, MatchSet } from './cascade.ts';
import { childStyle, type Environment, type StyleNode } from './compute.ts';
import { generatesBox, type Usage } from './usage.ts';

/** The bleed that crop marks bring with them: 6pt. */
const AUTO_BLEED = 8;

/** The page whose area is the viewport. */
export const FIRST_PAGE: PageQuery = { index: 0, name: '', indexInGroup: 0, side: 'right', blank: false };

interface PageCandidate {
  readonly area: string;
  readonly entry: Entry;
  readonly matches: (page: PageQuery) => boolean;
}

/** The size of a page inside its margins. */
export function pageArea({ width, height, style }: PageStyle): Size {
  const inside = (size: number, ...margins: LengthOrAuto[]): number =>
    Math.max(
      1,
      margins.reduce<number>((left, margin) => left - (margin === 'auto' ? 0 : resolveLength(margin, size)), size),
    );
  return {
    width: inside(width, style.marginLeft, style.marginRight),
    height: inside(height, style.marginTop, style.marginBottom),
  };
}

/** Cascades `@page` rules. */
export class PageStyles {
  readonly #environment: Environment;
  readonly #paper: Size;
  readonly #candidates: PageCandidate[];
  readonly #nothing = new MatchSet();
  readonly #styles = new Map<MatchSet, PageStyle>();

  constructor(rules: ActiveRules, environment: Environment, paper: Size) {
    this.#environment = environment;
    this.#paper = paper;
    this.#candidates = rules
      .select((sheet) => sheet.pages)
      .flatMap((active) =>
        active.rule.selectors.map(({ specificity, matches }) => ({
          area: active.rule.area,
          entry: entryOf(active, specificity),
          matches,
        })),
      );
  }

  /** In dompdf the root element is the page box, so the margins that it is given are the page's. */
  takeMarginsOf(root: StyleNode): void {
    for (const entry of root.matched.entries().filter(({ level }) => level !== LEVELS.default)) {
      const all = entry.declarations();
      const margins = {
        ...all,
        longhands: all.longhands.filter(({ longhand }) => longhand.key.startsWith('margin')),
        ignored: [],
      };
      const raised = { ...entry, level: LEVELS.attribute, declarations: () => margins };
      this.#candidates.push({ area: '', entry: raised, matches: () => true });
    }
  }

  /** The style of the page box alone. */
  context(query: PageQuery, parent: StyleNode): StyleNode {
    return this.#styleOf(
      '',
      this.#candidates.filter(({ matches }) => matches(query)),
      parent,
    );
  }

  of(query: PageQuery, root: StyleNode): PageStyle {
    const matching = this.#candidates.filter(({ matches }) => matches(query));
    const all = this.#setOf(matching);
    const style = this.#styles.get(all) ?? this.#compute(matching, root);
    this.#styles.set(all, style);
    return style;
  }

  /** Notes each of the author's rules, as which pages there will be is not yet known. */
  noteUsage(root: StyleNode, usage: Usage): void {
    const page = this.context(FIRST_PAGE, root);
    for (const candidate of this.#candidates) {
      const { area, entry } = candidate;
      if (entry.level !== LEVELS.default) usage.note(this.#styleOf(area, [candidate], area ? page : root));
    }
  }

  #setOf(candidates: readonly PageCandidate[]): MatchSet {
    return candidates.reduce((set, { entry }) => set.with(entry), this.#nothing);
  }

  #styleOf(area: string, matching: readonly PageCandidate[], parent: StyleNode): StyleNode {
    return childStyle(parent, this.#setOf(matching.filter((candidate) => candidate.area === area)), this.#environment);
  }

  #compute(matching: readonly PageCandidate[], root: StyleNode): PageStyle {
    const page = this.#styleOf('', matching, root);
    const marginBoxes = new Map<MarginBoxName, ComputedStyle>();
    for (const { area, entry } of matching) {
      if (area === '' || area === 'footnote' || entry.level === LEVELS.default) continue;
      const box = this.#styleOf(area, matching, page);
      if (generatesBox(box)) marginBoxes.set(area as MarginBoxName, box.style);
    }
    const { size, bleed, marks } = page.style;
    const { width, height } = typeof size === 'object' ? size : orient(this.#paper, size === 'auto' ? undefined : size);
    const usedBleed = bleed === 'auto' ? (marks.includes('crop') ? AUTO_BLEED : 0) : Math.max(0, bleed);
    const footnoteArea = this.#styleOf('footnote', matching, page).style;
    return { width, height, style: page.style, bleed: usedBleed, marks, marginBoxes, footnoteArea };
  }
}
