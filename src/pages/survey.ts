import { type AnyBox, type Box, type NamedString, outOfFlowKind, type PageCounterChange } from '../boxes/box.ts';
import type { DomElement } from '../dom/node.ts';
import type { Placed } from '../layout/fragment.ts';

/** A value that a name takes on a page. */
export interface Assignment<Value> {
  readonly name: string;
  readonly value: Value;
  /** Whether nothing comes before it on the page. */
  readonly opensPage: boolean;
}

/** What begins on one page, in order. */
export interface Survey {
  readonly anchors: string[];
  readonly strings: Assignment<NamedString['parts']>[];
  readonly running: Assignment<Box>[];
  readonly pageCounter: PageCounterChange[];
  /** The footnotes that are called. */
  readonly notes: DomElement[];
  /** The innermost element round the first content. */
  start: DomElement | undefined;
}

/** Finds the landmarks among a page's fragments. */
export function surveyPage(fragments: readonly Placed[]): Survey {
  const survey: Survey = { anchors: [], strings: [], running: [], pageCounter: [], notes: [], start: undefined };
  let opensPage = true;

  const record = ({ landmarks }: AnyBox): void => {
    if (!landmarks) return;
    for (const anchor of landmarks.anchors) survey.anchors.push(anchor);
    for (const { name, parts } of landmarks.strings) survey.strings.push({ name, value: parts, opensPage });
    if (landmarks.pageCounter) survey.pageCounter.push(landmarks.pageCounter);
  };

  const recordLeaver = (box: Box): void => {
    const { position } = box.style;
    if (typeof position === 'object') {
      survey.running.push({ name: position.running, value: box, opensPage });
      record(box);
    } else if (box.element && outOfFlowKind(box.style) === 'footnote') survey.notes.push(box.element);
  };

  const visit = (children: readonly Placed[]): void => {
    for (const { fragment } of children) {
      if (fragment.kind === 'text') opensPage = false;
      else if (fragment.kind === 'placeholder') recordLeaver(fragment.box);
      else if (fragment.kind === 'line') visit(fragment.children);
      else if (fragment.kind === 'box' && !fragment.paint?.repeated) {
        const { box, slice } = fragment;
        if (opensPage && !box.role) survey.start = box.element;
        if (!slice || slice.first) record(box);
        if (box.kind === 'replaced') opensPage = false;
        visit(fragment.children);
        visit(fragment.positioned);
      }
    }
  };

  visit(fragments);
  return survey;
}
