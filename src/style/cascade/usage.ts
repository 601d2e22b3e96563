import type { Place, Reporter } from '../../diagnostics/diagnostic.ts';
import type { FontSet } from '../../fonts/types.ts';
import type { StyleKey } from '../properties/longhands.ts';
import type { ElementReference, ImageValue } from '../values.ts';
import type { StyleNode } from './compute.ts';
import { reportIgnored } from './faults.ts';

/** Takes note of the styles that end up on the page: the images and fonts that they name, and the CSS that they ignore. */
export class Usage {
  readonly imageUrls = new Map<string, Place | undefined>();
  readonly #fonts: FontSet;
  readonly #reporter: Reporter;
  readonly #seen = new Set<object>();
  readonly #reported = new Set<object>();

  constructor(fonts: FontSet, reporter: Reporter) {
    this.#fonts = fonts;
    this.#reporter = reporter;
  }

  isFirstUse(thing: object): boolean {
    if (this.#seen.has(thing)) return false;
    this.#seen.add(thing);
    return true;
  }

  note(node: StyleNode): void {
    if (!this.isFirstUse(node)) return;
    reportIgnored(node, this.#reported, this.#reporter);
    const { fontFamily } = node.style;
    if (this.isFirstUse(fontFamily))
      this.#fonts.noteDeclaration(fontFamily, () => placeOfDeclaration(node, 'fontFamily'));
    const { backgroundImage, maskImage, borderImageSource, listStyleImage, content } = node.style;
    for (const image of backgroundImage) this.#noteImage(image, node, 'backgroundImage');
    for (const image of maskImage) this.#noteImage(image, node, 'maskImage');
    this.#noteImage(borderImageSource, node, 'borderImageSource');
    this.#noteImage(listStyleImage, node, 'listStyleImage');
    for (const item of typeof content === 'string' ? [] : content) {
      if (item.kind === 'image') this.#noteImage(item.image, node, 'content');
    }
  }

  #noteImage(image: ImageValue | ElementReference | 'none', node: StyleNode, key: StyleKey): void {
    if (image === 'none' || image.kind !== 'url' || this.imageUrls.has(image.url)) return;
    this.imageUrls.set(image.url, placeOfDeclaration(node, key));
  }
}

function placeOfDeclaration(node: StyleNode, key: StyleKey): Place | undefined {
  const winner = node.matched.winners('ltr').longhands.get(key);
  return winner?.entry.source.placeAt(winner.declared.source.offset);
}

/** Whether `::before`, `::after` or a margin box makes a box. */
export function generatesBox({ style }: StyleNode): boolean {
  return typeof style.content !== 'string' && style.display !== 'none';
}
