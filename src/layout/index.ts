export { breakBeforeOf, firstPageOf } from './breaks/between.ts';
export { createFragmentainer } from './breaks/fragmentainer.ts';
export { dumpFragment } from './dump.ts';
export { releaseParagraphs } from './inline/prepare.ts';
export { layoutBox } from './modes.ts';
export { layoutPage, withFixedBoxes } from './page-area.ts';
export { contentWidths, contribution } from './sizing/intrinsic.ts';
export { createSpace } from './space.ts';
