import { gunzipSync } from 'node:zlib';
import { parseXml, XmlElement, XmlError, XmlProcessingInstruction, XmlText } from '@rgrove/parse-xml';
import type { Place } from '../diagnostics/diagnostic.ts';
import { checkLimit, type Limits } from '../diagnostics/limits.ts';
import { DomBuilder } from '../dom/builder.ts';
import type { DomDocument, DomElement, Origin } from '../dom/node.ts';
import { decodeText } from '../resources/index.ts';
import type { Resource } from '../resources/types.ts';
import { expandEntities } from './entities.ts';

export type ParsedSvg =
  | {
      readonly kind: 'document';
      readonly document: DomDocument;
      /** What its `xml-stylesheet` instructions name, as written. */
      readonly stylesheets: readonly string[];
    }
  | { readonly kind: 'fault'; readonly reason: string };

type Prefixes = ReadonlyMap<string, string>;

const XLINK = 'http://www.w3.org/1999/xlink';
const SVG = 'http://www.w3.org/2000/svg';
const NAMESPACES: ReadonlyMap<string | undefined, DomElement['namespace']> = new Map([
  [SVG, 'svg'],
  ['http://www.w3.org/1999/xhtml', 'html'],
  ['http://www.w3.org/1998/Math/MathML', 'mathml'],
]);
/** A file cut out of an HTML page declares neither. */
const ASSUMED_PREFIXES: Prefixes = new Map([
  ['', SVG],
  ['xlink', XLINK],
]);

/** Reads an SVG or SVGZ file into a tree. */
export function parseSvg(resource: Resource, origin: Origin, limits: Limits): ParsedSvg {
  const place = { file: origin.file };
  const isGzip = resource.bytes[0] === 0x1f && resource.bytes[1] === 0x8b;
  const bytes = isGzip ? decompress(resource.bytes, limits, place) : resource.bytes;
  if (!bytes) return { kind: 'fault', reason: 'its compressed data is damaged' };
  const xml = expandEntities(decodeXml(bytes, resource.charset), limits, place);
  try {
    // Browsers refuse undeclared entities, but `&nbsp;` is an easy slip with one meaning.
    const resolveUndefinedEntity = (entity: string): string | undefined => (entity === '&nbsp;' ? '\u00a0' : undefined);
    const tree = parseXml(xml, { includeOffsets: true, resolveUndefinedEntity });
    const document = tree.root && toDom(tree.root, xml, origin, limits);
    if (document?.root.name !== 'svg' || document.root.namespace !== 'svg')
      return { kind: 'fault', reason: `its root element is not an svg element of the namespace ${SVG}` };
    return { kind: 'document', document, stylesheets: tree.children.flatMap(linkedStylesheet) };
  } catch (error) {
    // The parser recurses, so very deep nesting ends its stack before the builder can count it.
    if (error instanceof RangeError) checkLimit(limits, 'nestingDepth', Number.POSITIVE_INFINITY, place);
    if (!(error instanceof XmlError)) throw error;
    return { kind: 'fault', reason: `it is not well-formed XML: ${error.message.split('\n')[0]}` };
  }
}

function decompress(bytes: Uint8Array, limits: Limits, place: Place): Uint8Array | undefined {
  try {
    return gunzipSync(bytes, { maxOutputLength: Math.min(limits.fileSize, 2 ** 31) });
  } catch (error) {
    if (error instanceof RangeError) checkLimit(limits, 'fileSize', Number.POSITIVE_INFINITY, place);
    return undefined;
  }
}

/** White space before the declaration, which XML forbids and templates leave, moves behind it. */
function decodeXml(bytes: Uint8Array, charset: string | undefined): string {
  const declared = /^\s*<\?xml[^>]*encoding\s*=\s*["']([\w-]+)/.exec(String.fromCharCode(...bytes.subarray(0, 200)));
  return decodeText(bytes, charset ?? declared?.[1]).replace(/^(\s+)(<\?xml\s[^>]*>)/, '$2$1');
}

function linkedStylesheet(node: unknown): string[] {
  if (!(node instanceof XmlProcessingInstruction) || node.name !== 'xml-stylesheet') return [];
  if (/type\s*=\s*["'](?!text\/css)|alternate\s*=\s*["']yes/.test(node.content)) return [];
  const href = /href\s*=\s*(["'])([^#].*?)\1/.exec(node.content);
  return href ? [href[2]] : [];
}

function toDom(root: XmlElement, xml: string, origin: Origin, limits: Limits): DomDocument {
  const builder = new DomBuilder(limits);
  const locate = lineCounter(xml);
  const visit = (element: XmlElement, inherited: Prefixes): void => {
    const prefixes = declaredPrefixes(element, inherited);
    const [prefix, name] = splitName(element.name);
    const attributes = new Map<string, string>();
    for (const key in element.attributes) {
      const [keyPrefix, local] = splitName(key);
      attributes.set(keyPrefix && prefixes.get(keyPrefix) === XLINK ? `xlink:${local}` : key, element.attributes[key]);
    }
    builder.open(name, NAMESPACES.get(prefixes.get(prefix)) ?? 'other', attributes, origin, locate(element.start));
    for (const child of element.children) {
      if (child instanceof XmlElement) visit(child, prefixes);
      else if (child instanceof XmlText) builder.text(child.text);
    }
    builder.close();
  };
  visit(root, ASSUMED_PREFIXES);
  return builder.finish(false);
}

function splitName(name: string): [prefix: string, local: string] {
  const colon = name.indexOf(':');
  return colon < 0 ? ['', name] : [name.slice(0, colon), name.slice(colon + 1)];
}

function declaredPrefixes({ attributes }: XmlElement, inherited: Prefixes): Prefixes {
  let own: Map<string, string> | undefined;
  for (const key in attributes) {
    if (key !== 'xmlns' && !key.startsWith('xmlns:')) continue;
    own ??= new Map(inherited);
    own.set(key.slice('xmlns:'.length), attributes[key]);
  }
  return own ?? inherited;
}

/** Turns rising offsets into lines and columns, in one pass over the text. */
function lineCounter(text: string): (offset: number) => { line: number; column: number } {
  let line = 1;
  let start = 0;
  let end = text.indexOf('\n');
  return (offset) => {
    for (; end >= 0 && end < offset; line++) {
      start = end + 1;
      end = text.indexOf('\n', start);
    }
    return { line, column: offset - start + 1 };
  };
}
