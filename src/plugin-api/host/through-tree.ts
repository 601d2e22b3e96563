import { compose } from '../../content/compose.ts';
import { withStylesheets } from '../../content/settings.ts';
import type { Composition, Source } from '../../content/types.ts';
import { DocumentError } from '../../diagnostics/diagnostic.ts';
import { fromHast } from '../../dom/from-hast.ts';
import type { DomDocument } from '../../dom/node.ts';
import type { TypesetOptions } from '../../engine/types.ts';
import type { StylesheetSource } from '../../style/types.ts';
import type { DocumentInfo, Plugin, Rendered } from '../types.ts';
import { contextFor, documentInfo, guard } from './context.ts';
import type { Host } from './host.ts';

/** A document that is ready for the engine, or that a plugin has rendered. */
export interface Prepared extends Omit<Composition, 'tree'> {
  readonly document: DomDocument;
  readonly rendered?: Rendered | undefined;
}

/** Composes a source as a hast tree, which plugins may change or render, and which is freed before the engine runs. */
export async function throughTree(
  source: Source,
  base: TypesetOptions,
  added: readonly StylesheetSource[],
  host: Host,
): Promise<Prepared> {
  const { tree, page, options: own } = await compose(source, base, host);
  const options = withStylesheets(own, added);
  const info = documentInfo({ ...source, page });
  const composition = { page, options, tree: await runTransformHtml(tree, source, info, host) };
  const rendered = await runRender(composition, source, info, host);
  return { document: fromHast(composition.tree, source.origin, host.limits), options, page, rendered };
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
