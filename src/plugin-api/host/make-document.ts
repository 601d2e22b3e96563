import { compose } from '../../content/compose.ts';
import type { Composition, Data, Source } from '../../content/types.ts';
import { DocumentError } from '../../diagnostics/diagnostic.ts';
import { fromHast } from '../../dom/from-hast.ts';
import type { DomDocument } from '../../dom/node.ts';
import { metadataOf } from '../../engine/metadata.ts';
import type { Typeset, TypesetOptions } from '../../engine/types.ts';
import { typeset } from '../../engine/typeset.ts';
import type { DocumentInfo, Plugin, Rendered } from '../types.ts';
import { runBeforeDocument } from './before-document.ts';
import { contextFor, documentInfo, guard } from './context.ts';
import type { Host } from './host.ts';

/** A document that is ready for the engine, or that a plugin has rendered. */
interface Prepared {
  readonly document: DomDocument;
  readonly options: TypesetOptions;
  readonly info: DocumentInfo;
  readonly rendered: Rendered | undefined;
}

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

/** A function of its own, so that the hast tree can be freed before the engine runs. */
async function prepare(given: Source, host: Host, base: TypesetOptions): Promise<Prepared> {
  const { source, css } = await runBeforeDocument(given, host);
  const { tree, page, options: own } = await compose(source, base, host);
  const info = documentInfo({ ...source, page });
  const added = css.map((text) => ({ text, ...source.origin }));
  const draws = host.plugins.some(({ drawPage }) => drawPage);
  const overlay = draws ? (await import('./overlay.ts')).overlayOf(info, own, host) : own.overlay;
  const options = { ...own, overlay, stylesheetsAfter: [...own.stylesheetsAfter, ...added] };
  const composition = { page, options, tree: await runTransformHtml(tree, source, info, host) };
  const rendered = await runRender(composition, source, info, host);
  return { document: fromHast(composition.tree, source.origin, host.limits), options, info, rendered };
}

async function runTransformHtml(
  tree: Composition['tree'],
  { origin }: Source,
  info: DocumentInfo,
  host: Host,
): Promise<Composition['tree']> {
  const plugins = host.plugins.filter(({ transformHtml }) => transformHtml);
  if (plugins.length === 0) return tree;
  const change = async (original: string): Promise<string> => {
    let html = original;
    for (const plugin of plugins) {
      const context = contextFor(plugin, host);
      html = (await guard(plugin, 'transformHtml', () => plugin.transformHtml?.(html, info, context))) ?? html;
    }
    return html;
  };
  return (await import('../../content/serialize.ts')).changeAsHtml(tree, change, origin, host);
}

async function runRender(
  composition: Composition,
  { origin }: Source,
  info: DocumentInfo,
  host: Host,
): Promise<Rendered | undefined> {
  const html = async (): Promise<string> =>
    (await import('../../content/serialize.ts')).standaloneHtml(composition, origin, host);
  for (const plugin of host.plugins) {
    const rendered = await guard(plugin, 'render', () => plugin.render?.({ ...info, html }, contextFor(plugin, host)));
    if (rendered) return checkRendered(rendered, plugin);
  }
  return undefined;
}

function checkRendered({ pdf, pages }: Rendered, { name }: Plugin): Rendered {
  if (pdf instanceof Uint8Array && Number.isInteger(pages)) return { pdf, pages };
  throw new DocumentError('plugin-error', `The plugin ${name} must give { pdf, pages } or undefined from render.`);
}
