import type { PageOverlay, TypesetOptions } from '../../engine/types.ts';
import type { DocumentInfo } from '../types.ts';
import { contextFor, guard } from './context.ts';
import type { Host } from './host.ts';
import { PageCanvas } from './page-canvas.ts';
import { createSupplies } from './supplies.ts';

/** Lets each plugin draw on each page. */
export function overlayOf(document: DocumentInfo, options: TypesetOptions, host: Host): PageOverlay {
  const supplies = createSupplies(options, host);
  return async (page) => {
    const canvas = new PageCanvas(page, await supplies);
    for (const plugin of host.plugins) {
      await guard(plugin, 'drawPage', async () => {
        await plugin.drawPage?.(canvas, document, contextFor(plugin, host));
        await canvas.settle();
      });
    }
    return canvas.layers;
  };
}
