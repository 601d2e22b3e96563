import type { AnyBox, BlockBox, Box, PageReference } from '../boxes/box.ts';
import type { PageFacts } from '../boxes/index.ts';
import type { LayoutContext } from '../layout/context.ts';
import { type BoxFragment, findPlaceholders, type Placed, type Placeholder, WAITING } from '../layout/fragment.ts';
import { withFixedBoxes } from '../layout/index.ts';
import type { ComputedStyle } from '../style/computed-style.ts';
import type { Draft, Pass } from './drafts.ts';
import { fragmentsOf } from './fill.ts';
import { frameOf } from './geometry.ts';
import { layOutMarginBoxes } from './margin-boxes.ts';
import { changedBy, printedStyle } from './numbering.ts';
import type { Page } from './page.ts';
import { answer, type Numbers } from './references.ts';
import { RunningValues } from './running.ts';
import { afresh, type Setup } from './setup.ts';

/** What the finishing of one page hands on to the next. */
interface Finishing {
  readonly setup: Setup;
  readonly numbers: Numbers;
  readonly fixed: readonly Placed<Placeholder>[];
  readonly extents: Page['extents'];
  readonly strings: RunningValues<string>;
  readonly elements: RunningValues<Box>;
  labelStyle: string;
}

/** Gives each draft what needs the whole document: its fixed boxes and margin boxes. It empties `drafts` as it goes. */
export function* finishPages({ drafts, numbers }: Pass, setup: Setup): Generator<Page> {
  const finishing: Finishing = {
    setup,
    numbers,
    fixed: fixedPlaceholders(drafts),
    extents: extentsOfCutBoxes(drafts),
    strings: new RunningValues(),
    elements: new RunningValues(),
    labelStyle: 'decimal',
  };
  drafts.reverse();
  for (let draft = drafts.pop(); draft; draft = drafts.pop()) yield finishPage(draft, finishing);
}

/** A fixed box without offsets keeps, on every page, the place where it stands on its own. */
function fixedPlaceholders(drafts: readonly Draft[]): Placed<Placeholder>[] {
  const byBox = new Map<Box, Placed<Placeholder>>();
  for (const { content } of drafts) {
    for (const placed of findPlaceholders(fragmentsOf(content), WAITING.fixed)) {
      if (!byBox.has(placed.fragment.box)) byBox.set(placed.fragment.box, placed);
    }
  }
  return [...byBox.values()];
}

function extentsOfCutBoxes(drafts: readonly Draft[]): Page['extents'] {
  const extents = new Map<AnyBox, number>();
  const visit = (children: readonly Placed[], isPage: boolean): void => {
    for (const { fragment } of children) {
      if (fragment.kind !== 'box' || !(fragment.slice || isPage)) continue;
      const { box, slice, height } = fragment;
      if (slice) extents.set(box, Math.max(extents.get(box) ?? 0, slice.before + height));
      visit(fragment.children, false);
      visit(fragment.positioned, false);
    }
  };
  for (const { content } of drafts) visit(fragmentsOf(content), true);
  return extents;
}

function finishPage(draft: Draft, finishing: Finishing): Page {
  const { setup, numbers, strings, elements } = finishing;
  const { query, style, geometry, content, survey, counters } = draft;
  const { frame, area } = geometry;
  const context: LayoutContext = { ...afresh(setup.context), resolve: (item) => answer(item, counters.page, numbers) };
  const textOf = (part: string | PageReference): string => (typeof part === 'string' ? part : context.resolve(part));
  strings.turnPage(survey.strings.map((string) => ({ ...string, value: string.value.map(textOf).join('') })));
  elements.turnPage(survey.running);
  finishing.labelStyle = labelStyleOf(draft, finishing);
  const flow = { x: 0, y: 0, fragment: withFixedBoxes(wholeArea(draft, setup), finishing.fixed, area, context) };
  const makeBox = (box: ComputedStyle): BlockBox =>
    setup.tree.marginBox(box, factsFor(box, draft, finishing), survey.start);
  return {
    index: query.index,
    label: { number: counters.page, style: finishing.labelStyle },
    style,
    frame: { x: frame.x, y: frame.y, fragment: frameOf(style.style, frame, style.width, context) },
    area,
    content: fragmentsOf({ ...content, flow }).map(({ x, y, fragment }) => ({
      x: area.x + x,
      y: area.y + y,
      fragment,
    })),
    marginBoxes: layOutMarginBoxes(style, frame, makeBox, context),
    extents: finishing.extents,
  };
}

/** The flow in a fragment that starts at the corner of the page area, which fixed boxes are placed from. */
function wholeArea({ content: { flow }, geometry: { area } }: Draft, { tree, context }: Setup): BoxFragment {
  if (!flow) return frameOf(context.styles.anonymous(tree.root.style, 'flow-root'), area, area.width, context);
  const { fragment, y } = flow;
  if (y === 0) return fragment;
  const lower = <P extends Placed>(placed: P): P => ({ ...placed, y: placed.y + y });
  const { children, positioned, height } = fragment;
  return { ...fragment, height: height + y, children: children.map(lower), positioned: positioned.map(lower) };
}

function factsFor(box: ComputedStyle, { counters }: Draft, { numbers, strings, elements }: Finishing): PageFacts {
  return {
    counter: (name) => {
      if (name === 'pages') return numbers.count;
      return changedBy(box, name, name === 'page' ? counters.page : counters.others.get(name));
    },
    string: (name, pick) => strings.pick(name, pick) ?? '',
    element: (name, pick) => elements.pick(name, pick),
  };
}

/** A page that prints no number is labelled as the ordinary pages of its name are, and a blank one as the last was. */
function labelStyleOf({ query, style }: Draft, { setup, labelStyle }: Finishing): string {
  if (query.blank) return labelStyle;
  const ordinary = { ...query, index: query.index + 2, indexInGroup: query.indexInGroup + 2 };
  return printedStyle(style) ?? printedStyle(setup.styles.page(ordinary)) ?? 'decimal';
}
