import type { Parents, Root } from 'hast';
import { toHtml } from 'hast-util-to-html';
import type { Origin } from '../dom/node.ts';
import type { Services } from '../resources/types.ts';
import type { StylesheetSource } from '../style/types.ts';
import { parseHtml } from './html.ts';
import { element, find, setOrigin, walk } from './tree.ts';
import type { Composition } from './types.ts';

/** Lets `change` work on a page as text. Elements keep their files, and so their base URLs, but not their lines. */
export async function changeAsHtml(
  tree: Root,
  change: (html: string) => Promise<string | undefined>,
  origin: Origin,
  { limits }: Services,
): Promise<Root> {
  const origins: Origin[] = [];
  const marked = structuredClone(tree);
  walk(marked, ({ data, properties }) => {
    if (data?.origin && data.origin.baseUrl !== origin.baseUrl) properties.dataOrigin = origins.push(data.origin) - 1;
  });
  const html = toHtml(marked);
  const changed = await change(html);
  if (changed === undefined || changed === html) return tree;
  const parsed = parseHtml(changed, 'document', origin, limits);
  walk(parsed, (node) => {
    const own = origins[Number(node.properties.dataOrigin)];
    node.position = undefined;
    if (!own) return;
    setOrigin(node, own);
    node.properties.dataOrigin = undefined;
  });
  return parsed;
}

/** A page that another renderer can take: with all its stylesheets, its paper, and absolute URLs for what it loads. */
export function standaloneHtml({ tree, options }: Composition, origin: Origin, { loader }: Services): string {
  const page = structuredClone(tree);
  const resolveBelow = (parent: Parents, inherited: Origin): void => {
    for (const node of parent.children) {
      if (node.type !== 'element') continue;
      const own = node.data?.origin ?? inherited;
      const key = node.tagName === 'link' ? 'href' : 'src';
      if (typeof node.properties[key] === 'string')
        node.properties[key] = loader.resolve(node.properties[key], own.baseUrl);
      resolveBelow(node, own);
    }
  };
  resolveBelow(page, origin);
  const { stylesheetsBefore, stylesheetsAfter, paper } = options;
  const size = element('style', {}, [`@page { size: ${paper.width}px ${paper.height}px }`]);
  const elementOf = (sheet: StylesheetSource): ReturnType<typeof element> =>
    'url' in sheet ? element('link', { rel: ['stylesheet'], href: sheet.url }) : element('style', {}, [sheet.text]);
  find(page, 'head')?.children.unshift(
    element('meta', { charSet: 'utf-8' }),
    size,
    ...stylesheetsBefore.map(elementOf),
  );
  find(page, 'head')?.children.push(...stylesheetsAfter.map(elementOf));
  return toHtml(page);
}
