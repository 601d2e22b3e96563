import { type DomDocument, type DomElement, type Origin, placeOf } from '../../dom/node.ts';
import { BoundedCache } from '../../resources/bounded-cache.ts';
import { htmlHints } from '../defaults/html-hints.ts';
import { svgHint } from '../defaults/svg-hints.ts';
import { longhandOf } from '../properties/longhands.ts';
import { ownLanguage } from '../selectors/element-state.ts';
import { type Declarations, parseBlock } from '../sheets/declarations.ts';
import { dialectKey, dialectOf } from '../sheets/environment.ts';
import type { Stylesheets } from '../sheets/types.ts';
import { parseDeclarations, preprocess } from '../syntax/rules.ts';
import type { StyleOptions } from '../types.ts';
import { attributeDeclaration } from './attr.ts';
import { type Entry, LEVELS, type MatchSet } from './cascade.ts';

/** Weighed in characters. */
const parsedAttributes = new BoundedCache<string, Declarations>(200_000);

function languageDeclaration(language: string): Declarations {
  const source = { kind: 'declaration', name: 'lang', value: language, important: false, offset: 0 } as const;
  const longhand = longhandOf('language');
  return {
    longhands: [{ source, longhand, value: { kind: 'constant', tokens: [], value: language } }],
    custom: [],
    ignored: [],
    attributes: [],
  };
}

/** The declarations that attributes make: `style`, `lang`, presentational hints and the values of `attr()`. */
export class AttributeEntries {
  readonly #document: DomDocument;
  readonly #options: StyleOptions;
  readonly #baseUrlOf: (element: DomElement) => string;
  readonly #entries = new Map<Origin, Map<string, Entry>>();

  constructor(document: DomDocument, { options, baseUrlOf }: Stylesheets) {
    this.#document = document;
    this.#options = options;
    this.#baseUrlOf = baseUrlOf;
  }

  /** A set of matched rules with those of the element's attributes added. */
  addTo(matched: MatchSet, element: DomElement): MatchSet {
    const { attributes, namespace } = element;
    let set = matched;
    if (namespace === 'html')
      set = this.#addText(set, htmlHints(element, this.#document, this.#options), LEVELS.hint, element);
    if (namespace === 'svg') {
      for (const [name, value] of attributes)
        set = this.#addText(set, svgHint(element, name, value), LEVELS.hint, element);
    }
    const language = ownLanguage(element, this.#document);
    if (language !== undefined)
      set = set.with(this.#entry(`lang ${language}`, LEVELS.hint, element, () => languageDeclaration(language)));
    return this.addValuesTo(this.#addText(set, attributes.get('style'), LEVELS.attribute, element), element);
  }

  /** A set of matched rules with the attributes that they read. */
  addValuesTo(matched: MatchSet, element: DomElement): MatchSet {
    let set = matched;
    for (const name of matched.attributes) {
      const value = element.attributes.get(name);
      set = set.with(
        this.#entry(`attr ${JSON.stringify([name, value])}`, LEVELS.hint, element, () =>
          attributeDeclaration(name, value),
        ),
      );
    }
    return set;
  }

  #addText(set: MatchSet, text: string | undefined, level: number, element: DomElement): MatchSet {
    if (!text) return set;
    return set.with(
      this.#entry(`${level} ${element.namespace} ${text}`, level, element, () => this.#parse(text, element)),
    );
  }

  /** Elements with the same key share an entry, whose place is that of the first. */
  #entry(key: string, level: number, element: DomElement, create: () => Declarations): Entry {
    const entries = this.#entries.get(element.origin) ?? new Map<string, Entry>();
    const known = entries.get(key);
    if (known) return known;
    const declarations = create();
    const source = { baseUrl: this.#baseUrlOf(element), placeAt: () => placeOf(element) };
    const entry: Entry = { declarations: () => declarations, source, level, specificity: 0, sheet: 0, offset: 0 };
    this.#entries.set(element.origin, entries.set(key, entry));
    return entry;
  }

  #parse(text: string, element: DomElement): Declarations {
    const dialect = dialectOf(element, this.#document, this.#options);
    const key = dialectKey(dialect) + text;
    const parse = (): Declarations => parseBlock(parseDeclarations({ text: preprocess(text), offset: 0 }), dialect);
    return parsedAttributes.get(key) ?? parsedAttributes.set(key, parse(), key.length);
  }
}
