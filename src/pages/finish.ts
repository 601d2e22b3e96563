import type { BlockBox, Box, PageReference } from '../boxes/box.ts';
import type { PageFacts } from '../boxes/index.ts';
import type { LayoutContext } from '../layout/context.ts';
import { type BoxFragment, findPlaceholders, type Placed, type Placeholder, WAITING } from '../layout/fragment.ts';
import { withFixedBoxes } from '../layout/index.ts';
import type { ComputedStyle } from '../style/computed-style.ts';
import type { Draft } from './drafts.ts';
import { fragmentsOf } from './fill.ts';
import { frameOf } from './geometry.ts';
import { layOutMarginBoxes } from './margin-boxes.ts';
import { changedBy, printedStyle } from './numbering.ts';
import type { Page } from './page.ts';
import type { Pass } from './pass.ts';
import { answer } from './references.ts';
import { RunningValues } from './running.ts';
import { afresh, type Setup } from './setup.ts';
import { reportUnplaced } from './unplaced.ts';

/** What the finishing of one page hands on to the next. */
interface Finishing {
  readonly setup: Setup;
  readonly pass: Pass;
  readonly fixed: readonly Placed<Placeholder>[];
  readonly strings: RunningValues<string>;
  readonly elements: RunningValues<Box>;
  labelStyle: string;
}

/** Gives each draft what may need the whole document: its fixed boxes and margin boxes. */
export function* finishPages(pass: Pass, setup: Setup): Generator<Page> {
  const finishing: Finishing = {
    setup,
    pass,
    fixed: setup.tree.hasFixed ? fixedPlaceholders(pass.rest()) : [],
    strings: new RunningValues(),
    elements: new RunningValues(),
    labelStyle: 'decimal',
  };
  for (let draft = pass.take(); draft; draft = pass.take()) yield finishPage(draft, finishing);
  reportUnplaced(pass, setup);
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

function finishPage(draft: Draft, finishing: Finishing): Page {
  const { setup, pass, strings, elements } = finishing;
  const { query, style, geometry, content, survey, counters } = draft;
  const { frame, area } = geometry;
  const context: LayoutContext = {
    ...afresh(setup.context),
    resolve: (item) => answer(item, counters.page, pass.numbers()),
  };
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
    extentOf: (box) => pass.extentOf(box),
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

function factsFor(box: ComputedStyle, { counters }: Draft, { pass, strings, elements }: Finishing): PageFacts {
  return {
    counter: (name) => {
      if (name === 'pages') return pass.numbers().count;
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
