// The XMP packet (ISO 16684-1) that repeats a document's metadata and names the standards that it meets.
import type { Metadata, PdfStandard } from '../types.ts';

const UA_NAMESPACE = 'http://www.aiim.org/pdfua/ns/id/';
const NAMESPACES: Readonly<Record<string, string>> = {
  dc: 'http://purl.org/dc/elements/1.1/',
  xmp: 'http://ns.adobe.com/xap/1.0/',
  pdf: 'http://ns.adobe.com/pdf/1.3/',
  pdfaid: 'http://www.aiim.org/pdfa/ns/id/',
  pdfuaid: UA_NAMESPACE,
  pdfaExtension: 'http://www.aiim.org/pdfa/ns/extension/',
  pdfaSchema: 'http://www.aiim.org/pdfa/ns/schema#',
  pdfaProperty: 'http://www.aiim.org/pdfa/ns/property#',
};

/** What XML cannot hold, even escaped. */
const NOT_XML = /[^\t\n\r -\uD7FF\uE000-\uFFFD\u{10000}-\u{10FFFF}]/gu;

const escaped = (text: string): string =>
  text.replace(NOT_XML, '').replace(/[&<>]/g, (character) => `&#${character.charCodeAt(0)};`);

const element = (name: string, content: string | undefined): string =>
  content ? `<${name}>${content}</${name}>\n` : '';
const simple = (name: string, text: string | undefined): string => element(name, text && escaped(text));

/** An array of one item. */
function container(kind: 'Alt' | 'Seq' | 'Bag', item: string | undefined, attributes = ''): string | undefined {
  return item && `<rdf:${kind}><rdf:li${attributes}>${item}</rdf:li></rdf:${kind}>`;
}

const localized = (text: string | undefined): string | undefined =>
  container('Alt', text && escaped(text), ' xml:lang="x-default"');

/** PDF/A allows only properties that it knows or that the file describes (ISO 19005-2 §6.6.2.3). */
function accessibilitySchema(): string {
  const resource = ' rdf:parseType="Resource"';
  const property = [
    simple('pdfaProperty:name', 'part'),
    simple('pdfaProperty:valueType', 'Integer'),
    simple('pdfaProperty:category', 'internal'),
    simple('pdfaProperty:description', 'The part of ISO 14289 that the file conforms to'),
  ];
  const schema = [
    simple('pdfaSchema:schema', 'PDF/UA identification schema'),
    simple('pdfaSchema:namespaceURI', UA_NAMESPACE),
    simple('pdfaSchema:prefix', 'pdfuaid'),
    element('pdfaSchema:property', container('Seq', property.join(''), resource)),
  ];
  return element('pdfaExtension:schemas', container('Bag', schema.join(''), resource));
}

function identification(standards: readonly PdfStandard[]): string[] {
  const archivePart = standards.includes('PDF/A-3b') ? '3' : standards.includes('PDF/A-2b') ? '2' : undefined;
  const isAccessible = standards.includes('PDF/UA-1');
  return [
    archivePart ? simple('pdfaid:part', archivePart) + simple('pdfaid:conformance', 'B') : '',
    isAccessible ? simple('pdfuaid:part', '1') : '',
    isAccessible && archivePart ? accessibilitySchema() : '',
  ];
}

/** The packet, in UTF-8. */
export function xmpPacket(metadata: Metadata, standards: readonly PdfStandard[]): Uint8Array {
  const { title, author, description, keywords, lang, date } = metadata;
  const time = date?.toISOString().replace(/\.\d+Z$/, 'Z');
  const properties = [
    simple('dc:format', 'application/pdf'),
    element('dc:title', localized(title)),
    element('dc:creator', container('Seq', author && escaped(author))),
    element('dc:description', localized(description)),
    element('dc:language', container('Bag', lang && escaped(lang))),
    simple('pdf:Keywords', keywords?.join(', ')),
    simple('pdf:Producer', 'docgen'),
    simple('xmp:CreateDate', time),
    simple('xmp:ModifyDate', time),
    ...identification(standards),
  ].join('');
  const declarations = Object.entries(NAMESPACES)
    .filter(([prefix]) => properties.includes(`<${prefix}:`))
    .map(([prefix, uri]) => ` xmlns:${prefix}="${uri}"`);
  return Buffer.from(
    `<?xpacket begin="\uFEFF" id="W5M0MpCehiHzreSzNTczkc9d"?>
<x:xmpmeta xmlns:x="adobe:ns:meta/"><rdf:RDF xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#">
<rdf:Description rdf:about=""${declarations.join('')}>
${properties}</rdf:Description></rdf:RDF></x:xmpmeta>
<?xpacket end="r"?>`,
  );
}
