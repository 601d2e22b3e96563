import type { Services } from '../resources/types.ts';
import { ALIASES, BUILT_IN_NAMES, GENERICS } from './built-in.ts';
import { Catalog, isReadable } from './catalog.ts';
import { FallbackLog } from './fallback-log.ts';
import { MatchedFontList } from './font-list.ts';
import { FontMaker } from './instantiate.ts';
import type { Candidate, Family } from './matching.ts';
import type { FamilyListing, FontList, FontOptions, FontRequest, FontSet, NumberRange } from './types.ts';

function keyOf(request: FontRequest): string {
  const { fontFamily, fontSize, fontWeight, fontStyle, fontStretch, language } = request;
  const synthesis = request.fontSynthesisWeight + request.fontSynthesisStyle;
  return `${fontSize} ${fontWeight} ${fontStyle} ${fontStretch} ${synthesis} ${request.fontVariationSettings} ${language}\0${fontFamily.join('\0')}`;
}

/** The fonts of one document. Remote ones are fetched now; a file is read when text first needs it. */
export async function loadFonts(options: FontOptions, services: Services): Promise<FontSet> {
  const { loader, reporter } = services;
  const sources = options.fontFaces.flatMap((rule) => rule.sources).filter(isReadable);
  await Promise.all(sources.map((source) => source.kind === 'url' && loader.prefetch(source.url)));
  const context = {
    catalog: new Catalog(options, services),
    maker: new FontMaker(),
    log: new FallbackLog(options, reporter),
  };
  const byRequest = new Map<FontRequest, FontList>();
  const byKey = new Map<string, FontList>();
  return {
    settings: new Map(),
    select(request) {
      let list = byRequest.get(request);
      if (list) return list;
      const key = keyOf(request);
      list = byKey.get(key) ?? new MatchedFontList(request, context);
      byKey.set(key, list);
      byRequest.set(request, list);
      return list;
    },
    noteDeclaration: (families, findPlace) => context.log.noteDeclaration(families, findPlace),
  };
}

function describeMember({ weight, style, stretch }: Candidate): string {
  const range = ([min, max]: NumberRange): string => (min === max ? `${min}` : `${min}-${max}`);
  const width = range(stretch) === '100' ? '' : ` ${range(stretch)}%`;
  return `${range(weight)}${style === 'normal' ? '' : ` ${style}`}${width}`;
}

/** The families that `font-family` can name, in order of precedence. */
export function listFonts(options: FontOptions, services: Services): FamilyListing[] {
  const catalog = new Catalog(options, services);
  const aliases = [...GENERICS, ...ALIASES];
  const list = (origin: FamilyListing['origin'], families: Iterable<Family>): FamilyListing[] =>
    [...families]
      .sort((a, b) => (a.name < b.name ? -1 : 1))
      .map(({ name, members }) => ({
        family: name,
        origin,
        aliases: origin === 'built-in' ? aliases.filter(([, target]) => target === name).map(([alias]) => alias) : [],
        faces: members.map((member) => ({ description: describeMember(member), file: member.file })),
      }));
  return [
    ...list('font-face', catalog.declared.values()),
    ...list('site', catalog.site().values()),
    ...list(
      'built-in',
      BUILT_IN_NAMES.flatMap((name) => catalog.builtIn(name) ?? []),
    ),
    ...list('system', options.systemFonts === true ? catalog.system().values() : []),
  ];
}
