import type { ElementContent, Root } from 'hast';
import { placeContents } from './book/contents.ts';
import { type Structure, structure } from './book/structure.ts';
import { type Body, bodyOf, expand, parseBody, readPart } from './part.ts';
import { type Assembly, authorOf, type CheckedSource } from './settings.ts';
import { layoutStylesheets, layoutsOf, namedStylesheet, withLayoutDefaults } from './templates/layouts.ts';
import { isProvided } from './templates/lookup.ts';
import { scopeOf } from './templates/scope.ts';
import { fillSlots, Slot, usesSlot } from './templates/slots.ts';
import { element, find, isBlank, textIn } from './tree.ts';
import type { ContentContext } from './types.ts';

/** What stands in for a layout where Markdown has none. */
const BARE_PAGE = '<!DOCTYPE html><body><!--docgen-slot content-->';

const RIGHT_TO_LEFT = /^(ar|ckb|dv|fa|he|ps|sd|ug|ur|yi)(-|$)/i;

/** Puts a page together from a source, its chapters and its layouts. */
export async function assemble(own: CheckedSource, context: ContentContext): Promise<Assembly> {
  const layouts = await layoutsOf(own, context);
  const source = withLayoutDefaults(own, layouts);
  const { page, format } = source;
  const { tree, content } =
    format === 'html' && layouts.length === 0
      ? await inOwnPage(source, context)
      : await inLayouts(source, layouts, context);
  const needsElements = format === 'markdown' || page.chapters || page.toc;
  const elements = needsElements ? await namedStylesheet('docgen:elements', context) : undefined;
  const stylesheets = [...(elements ? [elements] : []), ...(await layoutStylesheets(layouts, context))];
  const titled = textIn(find(find(tree, 'head') ?? tree, 'title') ?? element('title', {})).trim() !== '';
  return { tree, source, stylesheets, heading: titled ? undefined : content.title };
}

/** HTML without a layout is its own page, whose body takes the chapters and the contents. */
async function inOwnPage(source: CheckedSource, context: ContentContext): Promise<{ tree: Root; content: Structure }> {
  const tree = parseBody(await bodyOf(source, context), 'document', context);
  const body = find(tree, 'body') ?? element('body', {});
  const content = await structure({ origin: source.origin, root: body }, source, context);
  body.children = slotsOf(content, source, () => false).content;
  return { tree, content };
}

async function inLayouts(
  source: CheckedSource,
  layouts: readonly CheckedSource[],
  context: ContentContext,
): Promise<{ tree: Root; content: Structure }> {
  const content = await structure(await readPart(source, context), source, context);
  const bodies = await renderLayouts(source, layouts, content, context);
  if (bodies.length === 0) bodies.push({ text: BARE_PAGE, origin: source.origin, line: undefined });
  const slots = slotsOf(content, source, (name) => bodies.some(({ text }) => usesSlot(text, name)));
  let tree: Root = { type: 'root', children: slots.content };
  for (const body of bodies) {
    const inner = tree.children as ElementContent[];
    tree = parseBody(body, body === bodies.at(-1) ? 'document' : 'fragment', context);
    fillSlots(tree, { ...slots, content: inner });
  }
  return { tree, content };
}

/** The HTML of each layout, innermost first, with marks where it puts out `content`, `heading` and `toc`. */
async function renderLayouts(
  source: CheckedSource,
  layouts: readonly CheckedSource[],
  { root, heading, contents, title, labels }: Structure,
  context: ContentContext,
): Promise<Body[]> {
  const page = { ...source.page, title: source.page.title ?? title };
  const variables = {
    heading: heading && new Slot('heading', () => [heading]),
    toc: contents && source.page.toc ? new Slot('toc', () => [contents]) : undefined,
    authors: authorOf(source.page),
    direction: RIGHT_TO_LEFT.test(source.page.lang ?? '') ? 'rtl' : 'ltr',
    labels,
  };
  const bodies: Body[] = [];
  let nodes = (): ElementContent[] => root.children;
  for (const layout of layouts) {
    const [inner, content] = [nodes, new Slot('content', nodes)];
    // A relative URL here most likely comes from the document's front matter.
    const origin = { ...layout.origin, baseUrl: source.origin.baseUrl };
    const body = await expand(
      { ...layout, origin },
      scopeOf({ ...source, page }, context, { ...variables, content }),
      context,
    );
    // What goes wrong in a provided layout's elements, such as a missing logo, is mended in the document.
    bodies.push(isProvided(layout) ? { ...body, origin: source.origin, line: undefined } : body);
    if (!content.wasRead && !usesSlot(body.text, 'content') && !inner().every(isBlank)) {
      const message = `The layout leaves out the text of ${source.origin.file ?? 'the document'}. Put {{ content }} in it.`;
      context.reporter.warn('unused-content', message, { file: origin.file });
    }
    nodes = (): ElementContent[] => {
      const tree = parseBody(body, 'fragment', context);
      fillSlots(tree, { content: inner(), heading: heading ? [heading] : [], toc: contents ? [contents] : [] });
      return tree.children as ElementContent[];
    };
  }
  return bodies;
}

/** The title and the contents go where a layout puts them, or else stay with the content. */
function slotsOf(
  { root, heading, contents }: Structure,
  { page }: CheckedSource,
  isUsed: (slot: string) => boolean,
): Record<'content' | 'heading' | 'toc', ElementContent[]> {
  const marked = placeContents(root, contents);
  const content = root.children.filter((node) => node !== heading || !isUsed('heading'));
  const toc = contents && page.toc && !marked ? [contents] : [];
  if (!isUsed('toc')) content.splice(heading ? content.indexOf(heading) + 1 : 0, 0, ...toc);
  return { content, heading: heading ? [heading] : [], toc };
}
