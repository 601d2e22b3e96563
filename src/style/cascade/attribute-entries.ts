import { type DomDocument, type DomElement, type Origin, placeOf } from '../../dom/node.ts';
import { BoundedCache } from '../../resources/bounded-cache.ts';
import { htmlHints } from '../defaults/html-hints.ts';
import { svgHint } from '../defaults/svg-hints.ts';
import { INTERNAL } from '../properties/definition.ts';
import { ownLanguage } from '../selectors/element-state.ts';
import { type Declarations, parseBlock } from '../sheets/declarations.ts';
import { dialectKey, dialectOf } from '../sheets/environment.ts';
import { parseDeclarations, preprocess } from '../syntax/rules.ts';
import type { StyleOptions } from '../types.ts';
import { type Entry, LEVELS, type MatchSet } from './cascade.ts';

/** Weighed in characters. */
const parsedAttributes = new BoundedCache<string, Declarations>(200_000);

function languageDeclaration(language: string): Declarations {
  const source = { kind: 'declaration', name: 'lang', value: language, important: false, offset: 0 } as const;
  const longhand = { key: 'language', rtlKey: 'language', grammar: INTERNAL, inherited: true } as const;
  return {
    longhands: [{ source, longhand, value: { kind: 'constant', tokens: [], value: language } }],
    custom: [],
    ignored: [],
  };
}

type Kind = 'style' | 'hint' | 'language';

/** The declarations that attributes make: `style`, `lang` and presentational hints. */
export class AttributeEntries {
  readonly #document: DomDocument;
  readonly #options: StyleOptions;
  readonly #entries = new Map<Origin, Map<string, Entry>>();

  constructor(document: DomDocument, options: StyleOptions) {
    this.#document = document;
    this.#options = options;
  }

  /** A set of matched rules with those of the element's attributes added. */
  addTo(matched: MatchSet, element: DomElement): MatchSet {
    const { attributes, namespace } = element;
    let set = matched;
    const hints = namespace === 'html' ? htmlHints(element, this.#document, this.#options) : '';
    if (hints) set = set.with(this.#entry('hint', hints, element));
    if (attributes.size === 0) return set;
    for (const [name, value] of namespace === 'svg' ? attributes : []) {
      const hint = svgHint(element, name, value);
      if (hint) set = set.with(this.#entry('hint', hint, element));
    }
    const language = ownLanguage(element);
    if (language !== undefined) set = set.with(this.#entry('language', language.trim(), element));
    const style = attributes.get('style');
    return style ? set.with(this.#entry('style', style, element)) : set;
  }

  /** Elements with the same text share an entry, whose place is that of the first. */
  #entry(kind: Kind, text: string, element: DomElement): Entry {
    const { origin, namespace } = element;
    const entries = this.#entries.get(origin) ?? new Map<string, Entry>();
    const key = `${kind} ${namespace} ${text}`;
    const known = entries.get(key);
    if (known) return known;
    const declarations = kind === 'language' ? languageDeclaration(text) : this.#parse(text, element);
    const entry: Entry = {
      declarations: () => declarations,
      source: { baseUrl: origin.baseUrl, placeAt: () => placeOf(element) },
      level: kind === 'style' ? LEVELS.attribute : LEVELS.hint,
      specificity: 0,
      sheet: 0,
      offset: 0,
    };
    this.#entries.set(origin, entries.set(key, entry));
    return entry;
  }

  #parse(text: string, element: DomElement): Declarations {
    const dialect = dialectOf(element, this.#document, this.#options);
    const key = dialectKey(dialect) + text;
    const parse = (): Declarations => parseBlock(parseDeclarations({ text: preprocess(text), offset: 0 }), dialect);
    return parsedAttributes.get(key) ?? parsedAttributes.set(key, parse(), key.length);
  }
}
