import type { Reporter } from '../diagnostics/diagnostic.ts';
import type { Landmarks, OutOfFlowKind } from './box.ts';
import type { DocumentCounters } from './counters/count.ts';
import type { CounterStyles } from './counters/counter-styles.ts';
import type { Source } from './source.ts';

/** What building one document's boxes reads. */
export interface BoxContext extends Source {
  readonly reporter: Reporter;
  readonly counters: DocumentCounters;
  readonly counterStyles: CounterStyles;
  /** What has been met that pagination must look ahead for. */
  readonly met: { references: boolean; fixed: boolean };
}

/** What changes in the course of the walk through the document. */
export interface Walk extends BoxContext {
  readonly quotes: { depth: number };
  /** The landmarks of elements that made no box, which the next box takes. */
  readonly pendingLandmarks: Landmarks[];
  /** The kind of the nearest box around that a page places by itself. */
  within: Exclude<OutOfFlowKind, 'absolute'> | undefined;
}
