// The machine-checkable rules of PDF/UA-1 and PDF/A-2b and -3b that concern what docgen writes, by clause.
import { parseXml } from '@rgrove/parse-xml';
import { operationsOf } from './parsed.ts';

const typeOf = (tag) => tag.S?.slice(1);
const kidTypes = (tag) => tag.K.map((kid) => `${typeOf(kid) ?? 'content'} `).join('');
const ofType = (tags, ...types) => tags.filter((tag) => types.includes(typeOf(tag)));
const pairs = (list = []) => new Map(list.flatMap((key, at) => (at % 2 ? [] : [[key, list[at + 1]]])));
const isSorted = (keys) => keys.every((key, at) => at === 0 || keys[at - 1] < key);
const annotationsOf = ({ pages }) => pages.flatMap(({ Annots = [] }) => Annots);

const STANDARD_TYPES =
  /^(Document|Art|Sect|Div|BlockQuote|Caption|TOCI?|P|H[1-6]|L|LI|Lbl|LBody|Table|T[RHD]|THead|TBody|TFoot|Span|Quote|Note|Reference|Code|Link|Figure|Formula)$/;
const KIDS = {
  Table: /^(Caption )?((THead )?(TBody )+(TFoot )?)?$/,
  THead: /^(TR )*$/,
  TBody: /^(TR )*$/,
  TFoot: /^(TR )*$/,
  TR: /^(T[HD] )*$/,
  L: /^(LI? )*$/,
  LI: /^((Lbl|LBody) )*$/,
  TOC: /^(TOCI? )*$/,
  TOCI: /^((Lbl|Reference|P|TOC) )*$/,
};
const PARENTS = {
  THead: /^Table$/,
  TBody: /^Table$/,
  TFoot: /^Table$/,
  TR: /^T(Head|Body|Foot)$/,
  TH: /^TR$/,
  TD: /^TR$/,
  LI: /^L$/,
  LBody: /^LI$/,
  TOCI: /^TOC$/,
};

/** Whether the cells cover a rectangle, each slot once. */
function isRegular(table) {
  const rows = ofType(table.K, 'THead', 'TBody', 'TFoot').flatMap(({ K }) => K);
  const grid = rows.map(() => []);
  for (const [top, { K }] of rows.entries()) {
    for (const { A: { ColSpan = 1, RowSpan = 1 } = {} } of K) {
      let left = 0;
      while (grid[top][left]) left++;
      for (let y = top; y < top + RowSpan; y++)
        for (let x = left; x < left + ColSpan; x++) {
          if (!grid[y] || grid[y][x]) return false;
          grid[y][x] = true;
        }
    }
  }
  return grid.every((row) => row.length === grid[0].length && row.filter(Boolean).length === row.length);
}

/** The text of each XMP property, by name. */
export function xmpOf({ catalog }) {
  const elements = (node) => node.children.filter(({ type }) => type === 'element');
  const [description] = elements(elements(parseXml(catalog.Metadata.stream.toString()).root)[0]);
  for (const [, prefix] of catalog.Metadata.stream.toString().matchAll(/<(?!x:|rdf:)(\w+):/g))
    if (!description.attributes[`xmlns:${prefix}`]) throw new Error(`${prefix} is not declared`);
  return Object.fromEntries(elements(description).map(({ name, text }) => [name, text]));
}

/** What every tagged file keeps to. Parsing has shown that all content is marked, once (7.1). */
export const TAGGED = {
  '6.2 the file is marked': ({ catalog }) => catalog.MarkInfo.Marked === 'true',
  '7.1 types are standard or mapped': ({ tags, catalog }) =>
    tags.every((tag) => STANDARD_TYPES.test(catalog.StructTreeRoot.RoleMap[typeOf(tag)]?.slice(1) ?? typeOf(tag))),
  '7.1 tags know their parents': ({ tags }) => tags.every((tag) => tag.P.K === tag || tag.P.K.includes(tag)),
  '7.1 each sequence is in one tag, which the parent tree names': ({ tags, catalog, sequences, sequenceOf }) => {
    const parents = pairs(catalog.StructTreeRoot.ParentTree.Nums);
    const held = tags.flatMap((tag) =>
      tag.K.filter((kid) => !kid.S && !kid.Obj).map((kid) => [sequenceOf(kid, tag), tag]),
    );
    const isOnce = held.length === sequences.length && new Map(held).size === held.length;
    return isOnce && held.every(([{ owner, id }, tag]) => parents.get(owner.StructParents)[id] === tag);
  },
  '7.2 lists, tables and contents hold only their parts': ({ tags }) =>
    tags.every((tag) => KIDS[typeOf(tag)]?.test(kidTypes(tag)) ?? true),
  '7.2 their parts stand nowhere else': ({ tags }) =>
    tags.every((tag) => PARENTS[typeOf(tag)]?.test(typeOf(tag.P)) ?? true),
  '7.2 tables are regular': ({ tags }) => ofType(tags, 'Table').every(isRegular),
  '7.5 header cells have a scope': ({ tags }) => ofType(tags, 'TH').every(({ A }) => /^\/(Row|Column)$/.test(A.Scope)),
  '7.9 notes have identifiers of their own': ({ tags, catalog }) => {
    const ids = pairs(catalog.StructTreeRoot.IDTree?.Names);
    return isSorted([...ids.keys()]) && ofType(tags, 'Note').every((note) => ids.get(note.ID) === note);
  },
  '7.18.3 tabbing follows the structure': ({ pages }) => pages.every(({ Tabs }) => Tabs === '/S'),
  '7.18.5 links are in Link tags and have a description': (file) =>
    annotationsOf(file).every((link) => {
      const tag = pairs(file.catalog.StructTreeRoot.ParentTree.Nums).get(link.StructParent);
      return (
        link.Contents && typeOf(tag) === 'Link' && tag.K.some(({ Obj, Pg }) => Obj === link && Pg.Annots.includes(link))
      );
    }),
};

const FONTS = {
  'fonts are embedded, and map to Unicode': ({ objects }) =>
    objects.every(({ Type, Subtype, FontFile2, FontFile3, ToUnicode, CIDToGIDMap }) => {
      if (Type === '/FontDescriptor') return FontFile2 ?? FontFile3;
      if (Subtype === '/CIDFontType2') return CIDToGIDMap;
      return !/^\/Type[03]$/.test(Subtype) || !/><(\w{4})*(0000|feff|fffe)(\w{4})*>/.test(ToUnicode.stream.toString());
    }),
  'no code shows the placeholder glyph': ({ objects }) =>
    objects.every(({ CIDToGIDMap }) => !CIDToGIDMap || !/^(....)+0000/.test(CIDToGIDMap.stream.toString('hex'))),
};

/** ISO 14289-1. */
export const ACCESSIBLE = {
  ...TAGGED,
  ...FONTS,
  '5 the metadata names the standard': (file) => xmpOf(file)['pdfuaid:part'] === '1',
  '7.1 there is a title, which viewers show': (file) =>
    xmpOf(file)['dc:title'] && file.catalog.ViewerPreferences.DisplayDocTitle === 'true',
  '7.2 languages are language tags': ({ catalog, tags }) =>
    [catalog.Lang ?? '', ...tags.flatMap(({ Lang }) => Lang ?? [])].every((lang) =>
      /^[a-z]{1,8}(-[a-z\d]{1,8})*$/i.test(lang),
    ),
  '7.3, 7.7 figures and formulas have alternatives': ({ tags }) =>
    ofType(tags, 'Figure', 'Formula').every(({ Alt }) => Alt),
  '7.4.2 no heading level is skipped': ({ tags }) =>
    tags
      .flatMap((tag) => /^H(\d)/.exec(typeOf(tag))?.[1] ?? [])
      .every((level, at, all) => level <= Number(all[at - 1] ?? 0) + 1),
  '7.11 attachments have both names': ({ objects }) => objects.every(({ EF, F, UF }) => !EF || (F && UF)),
};

const isProfile = ({ N, stream }) =>
  stream.readUInt32BE(0) === stream.length &&
  stream[8] < 5 &&
  /^(mntr|prtr|scnr|spac)$/.test(stream.toString('latin1', 12, 16)) &&
  stream.toString('latin1', 16, 20) === { 1: 'GRAY', 3: 'RGB ', 4: 'CMYK' }[N];
const contentStreams = ({ pages, objects }) => [
  ...pages.map(({ Contents }) => Contents),
  ...objects.filter(({ Resources, stream }) => Resources && stream),
];

/** ISO 19005-2 and -3, level B. */
export const ARCHIVAL = {
  ...FONTS,
  '6.1.2 the header is marked as binary': ({ pdf }) =>
    /^%PDF-1\.7\n%[\x80-\xff]{4}\n/.test(Buffer.from(pdf).toString('latin1')),
  '6.1.3 there is an identifier, no encryption, and nothing after the end': ({ objects, pdf }) =>
    objects.some(({ Type, ID, Encrypt }) => Type === '/XRef' && ID && !Encrypt) &&
    Buffer.from(pdf).toString().endsWith('%%EOF\n'),
  '6.1.7 streams use allowed filters': ({ objects }) =>
    objects.every(({ Filter }) => !Filter || /^\/(Flate|DCT)Decode$/.test(Filter)),
  '6.2.2 content streams have their own resources': ({ objects }) =>
    objects.every((it) => it.Resources || !(it.Type === '/Page' || it.Subtype === '/Form' || it.PatternType === 1)),
  '6.2.3 the output intent is an RGB display profile': ({ catalog: { OutputIntents } }) =>
    OutputIntents.every(
      ({ S, DestOutputProfile: profile }) =>
        S === '/GTS_PDFA1' && isProfile(profile) && profile.stream.includes('mntrRGB '),
    ),
  '6.2.4.2 profiles are of an allowed kind': ({ objects }) =>
    objects.filter(({ N, stream }) => N && stream).every(isProfile),
  '6.2.4.3 there is no device CMYK': (file) =>
    file.objects.every(({ ColorSpace }) => ColorSpace !== '/DeviceCMYK') &&
    contentStreams(file).every((stream) => operationsOf(stream).every(({ operator }) => !/^k$/i.test(operator))),
  '6.2.8 images are not interpolated': ({ objects }) => objects.every(({ Interpolate }) => !Interpolate),
  '6.3.2, 6.5.1 annotations print, and their actions are allowed': (file) =>
    annotationsOf(file).every(({ F, A }) => F === 4 && (!A || A.S === '/URI')),
  '6.6.2.3 properties that PDF/A does not know are described': (file) =>
    !xmpOf(file)['pdfuaid:part'] || xmpOf(file)['pdfaExtension:schemas'].includes('http://www.aiim.org/pdfua/ns/id/'),
  '6.6.4 the metadata names the standard': (file) =>
    /^[23]B$/.test(xmpOf(file)['pdfaid:part'] + xmpOf(file)['pdfaid:conformance']),
  '6.8 attachments are typed and associated, in part 3 alone': (file) =>
    file.objects
      .filter(({ EF }) => EF)
      .every(
        (it) =>
          xmpOf(file)['pdfaid:part'] === '3' &&
          it.F &&
          it.UF &&
          it.AFRelationship &&
          file.catalog.AF.includes(it) &&
          it.EF.F.Subtype.includes('#2F'),
      ),
};

/** The names of the rules that a parsed file breaks. */
export function broken(file, rules) {
  return Object.keys(rules).filter((name) => !rules[name](file));
}
