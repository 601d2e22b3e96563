import { type DefaultTreeAdapterMap, defaultTreeAdapter, type Token, type TreeAdapter } from 'parse5';
import { checkLimit, type Limits } from '../diagnostics/limits.ts';
import { DomBuilder } from './builder.ts';
import type { DomDocument, DomElement, Origin } from './node.ts';
import { QuickParser } from './quick-parser.ts';

type Element = DefaultTreeAdapterMap['element'];
type Start = { readonly line: number; readonly column: number };

/** May change an element's attributes before the document is built. */
export type Amendment = (name: string, attributes: Map<string, string>, start: Start | undefined) => void;

const NAMESPACES: Readonly<Record<string, DomElement['namespace']>> = {
  'http://www.w3.org/1999/xhtml': 'html',
  'http://www.w3.org/2000/svg': 'svg',
  'http://www.w3.org/1998/Math/MathML': 'mathml',
};

function depthLimited(origin: Origin, limits: Limits): TreeAdapter<DefaultTreeAdapterMap> {
  let depth = 0;
  return {
    ...defaultTreeAdapter,
    onItemPush({ sourceCodeLocation: start }) {
      // The parser's time grows with the square of the depth, so the limit cannot wait for the tree.
      if (++depth > limits.nestingDepth)
        checkLimit(limits, 'nestingDepth', depth, { file: origin.file, ...startOf(start) });
    },
    onItemPop() {
      depth--;
    },
  };
}

function startOf(location: Token.Location | null | undefined): Start | undefined {
  return location ? { line: location.startLine, column: location.startCol } : undefined;
}

/** Parses a page that needs no hast tree: the parser inside rehype-parse, without the two conversions after it. */
export function parseHtmlDocument(html: string, origin: Origin, limits: Limits, amend: Amendment): DomDocument {
  const tree = QuickParser.parse(html, { scriptingEnabled: false, treeAdapter: depthLimited(origin, limits) });
  const builder = new DomBuilder(limits);
  const visit = (parent: DefaultTreeAdapterMap['parentNode']): void => {
    for (const node of parent.childNodes) {
      if ('value' in node) builder.text(node.value);
      if (!('tagName' in node)) continue;
      const start = startOf(node.sourceCodeLocation);
      const attributes = attributesOf(node, parent === tree);
      if (attributes) amend(node.tagName, attributes, start);
      builder.open(node.tagName, NAMESPACES[node.namespaceURI], attributes, origin, start);
      visit(node);
      builder.close();
    }
  };
  visit(tree);
  return builder.finish(tree.mode !== 'no-quirks');
}

/** The root always has a map, so that an amendment can add to it. */
function attributesOf({ attrs }: Element, isRoot: boolean): Map<string, string> | undefined {
  if (attrs.length === 0 && !isRoot) return undefined;
  const attributes = new Map<string, string>();
  for (const { prefix, name, value } of attrs) attributes.set(prefix ? `${prefix}:${name}` : name, value);
  return attributes;
}
