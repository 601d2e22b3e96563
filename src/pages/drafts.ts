import type { PageReference } from '../boxes/box.ts';
import { checkLimit } from '../diagnostics/limits.ts';
import { placeOf } from '../dom/node.ts';
import { innermostBox } from '../layout/breaks/token.ts';
import { releaseParagraphs } from '../layout/index.ts';
import type { PageStyle } from '../style/types.ts';
import { fillPage, fragmentsOf, type PageContent, type Remainder } from './fill.ts';
import { type PageGeometry, pageGeometry } from './geometry.ts';
import { countPage, initialCounters, type PageCounters } from './numbering.ts';
import { Pass } from './pass.ts';
import { type Answers, answer, NO_NUMBERS, type Numbers, stillHold } from './references.ts';
import { isSameRemainder } from './same-remainder.ts';
import { type NextPage, nextPage } from './sequence.ts';
import { afresh, type Setup } from './setup.ts';
import { type Survey, surveyPage } from './survey.ts';

/** A page with its content, before its margin boxes and fixed boxes. */
export interface Draft extends NextPage {
  readonly style: PageStyle;
  readonly geometry: PageGeometry;
  readonly from: Remainder;
  readonly content: PageContent;
  readonly survey: Survey;
  readonly counters: PageCounters;
  readonly answers: Answers;
}

/** The drafts of the last pass, and the numbers that followed from them. */
interface Earlier {
  readonly drafts: readonly Draft[];
  readonly numbers: Numbers;
}

/** A number can move its own target by growing, so the passes need not settle. Two or three are usual. */
const MAX_PASSES = 8;

const START: Remainder = { token: undefined, ended: false, floats: [], notes: [] };

/** Breaks the document into pages, again and again until its page references agree with them. */
export function draftPages(setup: Setup): Pass {
  let pass = new Pass(runPass({ drafts: [], numbers: NO_NUMBERS }, setup));
  for (let count = 1; setup.tree.hasReferences && !isSettled(pass); count++) {
    if (count === MAX_PASSES) {
      const message =
        'Some page references may be wrong: each time they are corrected, the text that they refer to moves. Give them a fixed width.';
      setup.context.reporter.warn('unsettled-references', message);
      break;
    }
    const earlier = { drafts: pass.rest(), numbers: pass.numbers() };
    pass = new Pass(runPass(earlier, { ...setup, context: afresh(setup.context) }));
  }
  return pass;
}

function isSettled(pass: Pass): boolean {
  const numbers = pass.numbers();
  return pass.summaries.every(({ answers, counters }) => stillHold(answers, counters.page, numbers));
}

function* runPass(earlier: Earlier, setup: Setup): Generator<Draft> {
  let draft: Draft | undefined;
  for (let from = START, count = 1; !from.ended || from.floats.length + from.notes.length > 0; count++) {
    checkLimit(setup.context.limits, 'pages', count, placeOf(innermostBox(from.token)?.element));
    draft = draftPage(draft, from, earlier, setup);
    releaseParagraphs(setup.context);
    yield draft;
    from = draft.content.remainder;
  }
}

/** Keeps the earlier pass's page if nothing that it was made from has changed. */
function draftPage(previous: Draft | undefined, from: Remainder, earlier: Earlier, setup: Setup): Draft {
  const { reporter } = setup.context;
  const { query, takesFlow, flowName } = nextPage(previous, from, setup);
  const style = setup.styles.page(query);
  const before = previous?.counters ?? initialCounters(setup.startPage);
  const old = earlier.drafts.at(query.index);
  const expected = countPage(before, style, old?.survey);
  const isSameStart = old && old.style === style && old.takesFlow === takesFlow && isSameRemainder(old.from, from);
  if (isSameStart && stillHold(old.answers, expected.page, earlier.numbers))
    return { ...old, query, flowName, counters: expected };

  const answers: Answers = new Map();
  const resolve = (reference: PageReference): string => {
    const text = answers.get(reference) ?? answer(reference, expected.page, earlier.numbers);
    answers.set(reference, text);
    return text;
  };
  const geometry = pageGeometry(style, reporter);
  const context = { ...setup.context, resolve };
  const { root } = setup.tree;
  const filled = fillPage({ root, context, area: geometry.area, footnoteStyle: style.footnoteArea, from, takesFlow });
  const content = filled.remainder.ended ? withAnchors(filled, setup.tree.trailingAnchors) : filled;
  const survey = surveyPage(fragmentsOf(content));
  return {
    query,
    takesFlow,
    flowName,
    style,
    geometry,
    from,
    content,
    survey,
    counters: countPage(before, style, survey),
    answers,
  };
}

function withAnchors(content: PageContent, anchors: readonly string[]): PageContent {
  const { flow } = content;
  if (!flow || anchors.length === 0) return content;
  const box = {
    ...flow.fragment.box,
    landmarks: { anchors, strings: [], pageCounter: undefined, bookmark: undefined },
  };
  return { ...content, flow: { ...flow, fragment: { ...flow.fragment, box } } };
}
