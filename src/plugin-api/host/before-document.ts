import type { Source } from '../../content/types.ts';
import type { DraftDocument } from '../types.ts';
import { contextFor, documentInfo, guard } from './context.ts';
import type { Host } from './host.ts';

/** A source as the `beforeDocument` hooks leave it, and the CSS that they add. */
export async function runBeforeDocument(source: Source, host: Host): Promise<{ source: Source; css: string[] }> {
  const css: string[] = [];
  const { format, body } = source;
  const draft: DraftDocument = { ...documentInfo(source), format, body, addCss: (text) => void css.push(text) };
  for (const plugin of host.plugins)
    await guard(plugin, 'beforeDocument', () => plugin.beforeDocument?.(draft, contextFor(plugin, host)));
  return { source: { ...source, page: draft.page, item: draft.item, body: draft.body }, css };
}
