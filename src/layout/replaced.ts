import type { ReplacedBox } from '../boxes/box.ts';
import { FITS } from './breaks/appeal.ts';
import { type Contents, finishBox } from './finish.ts';
import { NONE } from './fragment.ts';
import { openFrame } from './frame.ts';
import type { LayoutResult } from './result.ts';
import { replacedSize } from './sizing/replaced.ts';
import { widthInputsIn } from './sizing/stretch.ts';
import { changeSpace, type Space } from './space.ts';

const EMPTY: Contents = {
  children: NONE,
  bottom: 0,
  firstBaseline: undefined,
  lastBaseline: undefined,
  fit: FITS,
  rest: undefined,
};

/** A replaced box has a size and no children. */
export function layoutReplaced(box: ReplacedBox, space: Space): LayoutResult {
  const size = replacedSize(box, widthInputsIn(box, space), space.width);
  return finishBox(openFrame(box, changeSpace(space, size), undefined), EMPTY);
}
