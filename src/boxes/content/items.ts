import type { ContentItem } from '../../style/values.ts';
import type { BoxContext } from '../context.ts';
import { backInFlow, type FlowPiece } from '../pieces.ts';
import { imageBox } from '../replaced.ts';
import { type ContentScope, evaluateContent } from './evaluate.ts';

/** The text, images, leaders, page references and running elements that a content list generates. */
export function contentPieces(items: readonly ContentItem[], scope: ContentScope, context: BoxContext): FlowPiece[] {
  const { element, style } = scope;
  const pieces: FlowPiece[] = [];
  for (const value of evaluateContent(items, scope, context)) {
    if (typeof value === 'string') {
      const last = pieces.at(-1);
      if (last?.kind === 'text') pieces[pieces.length - 1] = { kind: 'text', text: last.text + value, style };
      else if (value !== '') pieces.push({ kind: 'text', text: value, style });
    } else if ('format' in value) {
      context.met.references = true;
      pieces.push({ kind: 'reference', reference: value, style });
    } else if (value.kind === 'leader') {
      pieces.push({ kind: 'leader', text: value.text, style });
    } else if (value.kind === 'running') {
      const box = backInFlow(value.box);
      pieces.push(box.style.wasInline ? { kind: 'atomic', box } : box);
    } else {
      const inline = context.styles.anonymous(style, 'inline');
      const box = imageBox({ style: inline, element, role: 'anonymous', landmarks: undefined }, value.image, context);
      if (box) pieces.push({ kind: 'atomic', box });
    }
  }
  return pieces;
}
