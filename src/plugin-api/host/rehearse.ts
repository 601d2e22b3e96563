import { composePage } from '../../content/compose.ts';
import { fillWaiting, permalinkOf } from '../../content/instances.ts';
import { readSource } from '../../content/source.ts';
import type { Source } from '../../content/types.ts';
import { Reporter } from '../../diagnostics/diagnostic.ts';
import { runBeforeDocument } from './before-document.ts';
import { createHost, type Host } from './host.ts';

/** All of making a document that its data can break. Warnings are left for the real making to give. */
export async function rehearse(planned: Source, { plugins, site, loader, limits }: Host): Promise<Source> {
  const host = createHost(plugins, site, { loader, limits, reporter: new Reporter() });
  const { body } = await readSource({ url: planned.origin.baseUrl }, host);
  const filled = await fillWaiting({ ...planned, body }, host);
  await permalinkOf(filled, host);
  await composePage((await runBeforeDocument(filled, host)).source, host);
  return filled;
}
