import type { Element, ElementContent, Parents, RootContent } from 'hast';
import { addClass, classesOf, element, hasClass, isBlank, isTag, textIn, walk } from '../tree.ts';
import { measureTable } from './tables.ts';

/** GitHub's alerts, and the names that other tools give to containers of each kind. */
const ALERTS: ReadonlyMap<string, string> = new Map([
  ...['note', 'tip', 'important', 'warning', 'caution'].map((kind): [string, string] => [kind, kind]),
  ['info', 'note'],
  ['hint', 'tip'],
  ['danger', 'caution'],
]);

const PAGE_BREAK = /^(\\(new|clear)page|\\pagebreak|\[\[page-?break\]\])$/i;
const NUMBERED_CAPTION = /^(Fig(ur[ae]|\.)|Abbildung|Listing|Tab(le|leau|elle|la)) [A-Z\d]+([-.–]\d+)*[:.](?=\s)/;
const FILE_NAME = /^(File(name)?: )?[\w./-]+\.[a-z]+$/;
const TABLE_CAPTION = /^Table:\s+/;

/** Gives their meaning to the blocks that Markdown's users mark by convention. */
export function shapeBlocks(root: Element): void {
  shapeComments(root);
  root.children = root.children.map((node, index, siblings) => {
    const isAlone = isTag(node, 'img') && [-1, 1].every((step) => !isTag(neighbour(siblings, index, step), 'img'));
    return isAlone ? { ...element('p', {}, [node]), position: node.position } : node;
  });
  walk(root, (node, parent, index) => {
    shapeComments(node);
    if (node.tagName === 'p') shapeParagraph(node, parent, index);
    else if (node.tagName === 'blockquote') shapeAlert(node);
    else if (node.tagName === 'li') shapeTask(node);
    else if (node.tagName === 'table') shapeTable(node, parent, index);
    // Paper cannot be unfolded.
    else if (node.tagName === 'details') node.properties.open = true;
    else if (node.properties.dataContainer !== undefined) shapeContainer(node);
  });
}

const pageBreak = (): Element => element('div', { className: ['page-break'] });

function shapeComments({ children }: Element): void {
  for (const [index, node] of children.entries())
    if (node.type === 'comment' && /^\s*(page[ -]?break|newpage)\s*$/i.test(node.value)) children[index] = pageBreak();
}

/** The nearest sibling that shows, before an index or after it. */
function neighbour(siblings: Parents['children'], index: number, step: number): RootContent | undefined {
  let at = index + step;
  while (siblings[at] && isBlank(siblings[at])) at += step;
  return siblings[at];
}

/** A caption that its author numbered, as in "Listing 4-1: …", is kept with what it describes. */
function shapeNumberedCaption(paragraph: Element, { children }: Parents, index: number): void {
  const [before, after] = [-1, 1].map((step) => neighbour(children, index, step));
  const isExhibit =
    isTag(before, 'pre') || isTag(before, 'table') || (isTag(before, 'p') && hasClass(before, 'picture'));
  const match = (isExhibit || isTag(after, 'table')) && takeMark(paragraph, NUMBERED_CAPTION);
  if (!match) return;
  paragraph.children.unshift(element('span', { className: ['number'] }, [match[0]]));
  addClass(paragraph, 'caption', isTag(after, 'table') && (!isExhibit || /^Tab/.test(match[0])) ? 'above' : 'below');
}

function shapeParagraph(paragraph: Element, parent: Parents, index: number): void {
  shapeNumberedCaption(paragraph, parent, index);
  const [only, other] = paragraph.children;
  if (other || !only) return;
  if (only.type === 'text' && PAGE_BREAK.test(only.value)) Object.assign(paragraph, pageBreak());
  else if (only.type === 'text' && FILE_NAME.test(only.value) && isTag(neighbour(parent.children, index, 1), 'pre'))
    addClass(paragraph, 'caption', 'above');
  else if (isTag(only, 'img')) shapeFigure(paragraph, only);
}

/** An image on its own is a figure if it has a title, or an id and a description; that is its caption. */
function shapeFigure(paragraph: Element, image: Element): void {
  const { title, alt } = image.properties;
  const id = image.properties.id ?? paragraph.properties.id;
  const caption = title || (id && alt);
  if (!caption) return void addClass(paragraph, 'picture');
  Object.assign(image.properties, { id: undefined, title: undefined });
  Object.assign(
    paragraph,
    element('figure', { ...paragraph.properties, id }, [image, element('figcaption', {}, [String(caption)])]),
  );
  addClass(paragraph, 'numbered');
}

/** Takes a mark off the start of an element's text. */
function takeMark(node: ElementContent | undefined, mark: RegExp): RegExpExecArray | undefined {
  const text = node?.type === 'element' ? node.children[0] : undefined;
  const match = text?.type === 'text' && mark.exec(text.value);
  if (!match) return undefined;
  text.value = text.value.slice(match[0].length);
  return match;
}

function shapeAlert(quote: Element): void {
  const first = quote.children.find((node) => !isBlank(node));
  const match =
    isTag(first, 'p') && takeMark(first, new RegExp(`^\\[!(${[...ALERTS.keys()].join('|')})\\] *(?:(.*)\n|$)?`, 'i'));
  if (!match) return;
  if (first.children.every(isBlank)) quote.children.splice(quote.children.indexOf(first), 1);
  if (isTag(first.children[1], 'br') && isBlank(first.children[0])) first.children.splice(0, 2);
  quote.tagName = 'div';
  makeAlert(quote, match[1].toLowerCase(), match[2] ? [{ type: 'text', value: match[2] }] : []);
}

/** An empty title is filled in later, in the document's language. */
function makeAlert(node: Element, name: string, title: readonly ElementContent[]): void {
  const kind = ALERTS.get(name);
  addClass(node, 'alert', `alert-${kind}`);
  node.children.unshift(
    element('p', { className: ['alert-title'], dataLabel: title.length > 0 ? undefined : kind }, title),
  );
}

function shapeContainer(container: Element): void {
  container.properties.dataContainer = undefined;
  const [name = ''] = classesOf(container);
  const takeTitle = (): ElementContent[] => {
    const index = container.children.findIndex((node) => isTag(node, 'p') && hasClass(node, 'container-title'));
    return index < 0 ? [] : (container.children.splice(index, 1)[0] as Element).children;
  };
  if (ALERTS.has(name.toLowerCase())) makeAlert(container, name.toLowerCase(), takeTitle());
  else if (name === 'figure') {
    container.tagName = 'figure';
    container.children.push(element('figcaption', {}, takeTitle()));
    addClass(container, 'numbered');
  }
}

function shapeTask(item: Element): void {
  const first = item.children.find((node) => !isBlank(node));
  const holder = isTag(first, 'p') ? first : item;
  const match = takeMark(holder, /^\[([ xX])\](?=\s)/);
  if (!match) return;
  addClass(item, 'task');
  holder.children.unshift(element('input', { type: 'checkbox', disabled: true, checked: match[1] !== ' ' }));
}

/** A paragraph that starts with "Table:", just before a table or just after it, is its caption. */
function shapeTable(table: Element, { children }: Parents, index: number): void {
  measureTable(table);
  for (const step of [-1, 1]) {
    const paragraph = neighbour(children, index, step);
    if (!isTag(paragraph, 'p') || !TABLE_CAPTION.test(textIn(paragraph)) || !takeMark(paragraph, TABLE_CAPTION))
      continue;
    children[children.indexOf(paragraph)] = { type: 'text', value: '' };
    table.children.unshift({ ...element('caption', {}, paragraph.children), position: paragraph.position });
    table.properties = { ...paragraph.properties, ...table.properties };
    addClass(table, 'numbered', ...classesOf(paragraph));
    return;
  }
}
