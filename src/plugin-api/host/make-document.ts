import { composePlain } from '../../content/plain.ts';
import { withStylesheets } from '../../content/settings.ts';
import type { Data, Source } from '../../content/types.ts';
import { metadataOf } from '../../engine/metadata.ts';
import type { Typeset, TypesetOptions } from '../../engine/types.ts';
import { typeset } from '../../engine/typeset.ts';
import type { DocumentInfo } from '../types.ts';
import { runBeforeDocument } from './before-document.ts';
import { contextFor, documentInfo, guard } from './context.ts';
import type { Host } from './host.ts';
import type { Prepared } from './through-tree.ts';

/** Makes one document's PDF, running the plugins' hooks round it. `base` holds the site's options. */
export async function makeDocument(
  source: Source,
  host: Host,
  base: TypesetOptions,
): Promise<Typeset & { page: Data }> {
  const { document, options, info, rendered } = await prepare(source, host, base);
  let result = rendered
    ? { ...rendered, metadata: metadataOf(document, options.metadata), outline: [] }
    : await typeset(document, options, host);
  for (const plugin of host.plugins.filter(({ afterDocument }) => afterDocument)) {
    const { pdf, pages } = result;
    const context = contextFor(plugin, host);
    const changed = await guard(plugin, 'afterDocument', () => plugin.afterDocument?.({ pdf, pages }, info, context));
    if (changed instanceof Uint8Array) result = { ...result, pdf: changed };
  }
  return { ...result, page: info.page };
}

/** Plain HTML whose tree no plugin looks at goes straight to the engine. */
async function prepare(given: Source, host: Host, site: TypesetOptions): Promise<Prepared & { info: DocumentInfo }> {
  const { source, css } = await runBeforeDocument(given, host);
  const wantsTree =
    host.extensions.transforms.length > 0 || host.plugins.some(({ transformHtml, render }) => transformHtml ?? render);
  const added = css.map((text) => ({ text, ...source.origin }));
  const plain = wantsTree ? undefined : composePlain(source, site, host);
  const prepared = plain
    ? { ...plain, options: withStylesheets(plain.options, added) }
    : await (await import('./through-tree.ts')).throughTree(source, site, added, host);
  const info = documentInfo({ ...source, page: prepared.page });
  const draws = host.plugins.some(({ drawPage }) => drawPage);
  const overlay = draws ? (await import('./overlay.ts')).overlayOf(info, prepared.options, host) : site.overlay;
  return { ...prepared, info, options: { ...prepared.options, overlay } };
}
