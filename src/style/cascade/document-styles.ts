import type { Place } from '../../diagnostics/diagnostic.ts';
import type { DomDocument, DomElement } from '../../dom/node.ts';
import type { FontSet } from '../../fonts/types.ts';
import type { Size } from '../../graphics/geometry.ts';
import type { Services } from '../../resources/types.ts';
import type { ComputedStyle, Display } from '../computed-style.ts';
import { type FullStyle, INITIAL_VALUES, inheritFrom } from '../properties/longhands.ts';
import { keysIn } from '../selectors/keys.ts';
import { Matcher } from '../selectors/matcher.ts';
import { defaultViewport } from '../sheets/environment.ts';
import type { Stylesheets } from '../sheets/types.ts';
import type { CounterStyleRule, PageQuery, PageStyle, PseudoName, StyleOptions, Styles } from '../types.ts';
import { ActiveRules } from './active-rules.ts';
import { anonymousStyle } from './adjust.ts';
import { AttributeEntries } from './attribute-entries.ts';
import { type Candidate, CandidateIndex, type Candidates } from './candidates.ts';
import { MatchSet } from './cascade.ts';
import { childStyle, type Environment, type StyleNode } from './compute.ts';
import { FIRST_PAGE, PageStyles, pageArea } from './page-styles.ts';
import { generatesBox, Usage } from './usage.ts';

/** What does not depend on the size of the page. */
interface Inputs {
  readonly document: DomDocument;
  readonly sheets: Stylesheets;
  readonly fonts: FontSet;
  readonly services: Services;
  readonly matcher: Matcher;
  readonly keys: ReadonlySet<string>;
}

const ALWAYS_STYLED: ReadonlySet<string> = new Set(['marker', 'footnote-call', 'footnote-marker']);

function initialStyle({ defaultFont, dpi }: StyleOptions): FullStyle {
  return Object.assign(inheritFrom(INITIAL_VALUES), { fontFamily: [defaultFont], imageResolution: dpi / 96 });
}

/** The pseudo-elements that make a box for an element of this style, if a rule names them. */
function hasPseudo(name: string, style: ComputedStyle): boolean {
  if (name === 'marker') return style.isListItem;
  return name.startsWith('footnote-')
    ? style.float === 'footnote'
    : /^(?:before|after|first-line|first-letter)$/.test(name);
}

class DocumentStyles implements Styles {
  readonly counterStyles: ReadonlyMap<string, CounterStyleRule>;
  readonly imageUrls: ReadonlyMap<string, Place | undefined>;
  readonly #inputs: Inputs;
  readonly #rules: ActiveRules;
  readonly #environment: Environment;
  readonly #index: CandidateIndex;
  readonly #attributes: AttributeEntries;
  readonly #pages: PageStyles;
  readonly #usage: Usage;
  readonly #nothing = new MatchSet();
  readonly #root: StyleNode;
  /** By the index of the element. */
  readonly #nodes: (StyleNode | undefined)[];
  readonly #candidates: (Candidates | undefined)[];
  /** The nodes of the styles that have been handed out. */
  readonly #nodesByStyle = new Map<ComputedStyle, StyleNode>();
  readonly #anonymous = new Map<ComputedStyle, Map<Display, ComputedStyle>>();

  constructor(inputs: Inputs, viewport: Size) {
    const { document, sheets, fonts, services } = inputs;
    const { options } = sheets;
    const { loader, limits, reporter } = services;
    const rules = new ActiveRules(sheets, viewport);
    const registrations = rules.definitions((sheet) => sheet.registrations);
    const monospaceScale = options.compat ? 1 : 13 / 16;
    this.#inputs = inputs;
    this.#rules = rules;
    this.#environment = {
      initial: initialStyle(options),
      viewport,
      fonts,
      loader,
      limits,
      registrations,
      monospaceScale,
    };
    this.#index = new CandidateIndex(rules, inputs.keys, reporter);
    this.#attributes = new AttributeEntries(document, sheets);
    this.#pages = new PageStyles(rules, this.#environment, options.paper);
    this.#usage = new Usage(fonts, reporter);
    this.#nodes = new Array(document.elements.length).fill(undefined);
    this.#candidates = new Array(document.elements.length).fill(undefined);
    this.#root = this.#styleRoot(document.root, options);
    this.counterStyles = rules.definitions((sheet) => sheet.counterStyles);
    this.imageUrls = this.#usage.imageUrls;
  }

  of(element: DomElement): ComputedStyle {
    return this.#nodeOf(element).style;
  }

  under(element: DomElement, parent: ComputedStyle): ComputedStyle {
    return this.#child(this.#nodeFor(parent), this.#nodeOf(element).matched).style;
  }

  pseudo(element: DomElement, name: PseudoName, parent?: ComputedStyle): ComputedStyle | undefined {
    return this.#pseudoNode(element, name, parent)?.style;
  }

  anonymous(parent: ComputedStyle, display: Display): ComputedStyle {
    const styles = this.#anonymous.get(parent) ?? new Map<Display, ComputedStyle>();
    const known = styles.get(display);
    if (known) return known;
    const style = anonymousStyle(parent, display);
    this.#nodesByStyle.set(style, { ...this.#nodeFor(parent), style, container: display, children: new Map() });
    this.#anonymous.set(parent, styles.set(display, style));
    return style;
  }

  page(query: PageQuery): PageStyle {
    return this.#pages.of(query, this.#root);
  }

  /** Styles all that is displayed, to find the images that it needs and the CSS that it ignores. */
  survey(): void {
    const { document, services } = this.#inputs;
    for (const { rule, use } of this.#rules.select((sheet) => sheet.faults)) {
      services.reporter.warn(rule.value.code, rule.value.message, use.placeAt(rule.offset));
    }
    this.#surveyElement(document.root);
    this.#pages.noteUsage(this.#root, this.#usage);
  }

  #surveyElement(element: DomElement): void {
    const node = this.#nodeOf(element);
    if (node.style.display === 'none') return;
    this.#usage.note(node);
    for (const name of this.#candidatesOf(element).keys()) {
      const pseudo = name && hasPseudo(name, node.style) ? this.#pseudoNode(element, name) : undefined;
      if (pseudo && (generatesBox(pseudo) || (name !== 'before' && name !== 'after'))) this.#usage.note(pseudo);
    }
    for (const child of element.children) if (child.kind === 'element') this.#surveyElement(child);
  }

  #styleRoot(element: DomElement, { compat }: StyleOptions): StyleNode {
    const above = (style: FullStyle): StyleNode => {
      const outside = { variables: undefined, root: undefined, container: undefined };
      return { ...outside, style, matched: this.#nothing, keywordSize: true, children: new Map() };
    };
    const initial = above(this.#environment.initial);
    // In dompdf the content inherits from the page, and not the other way round.
    const parent = compat ? above(this.#pages.context(FIRST_PAGE, initial).style) : initial;
    const root = this.#child(parent, this.#match(element));
    if (compat) this.#pages.takeMarginsOf(root);
    return root;
  }

  #child(parent: StyleNode, matched: MatchSet): StyleNode {
    const known = parent.children.get(matched);
    if (known) return known;
    const node = childStyle(parent, matched, this.#environment);
    this.#nodesByStyle.set(node.style, node);
    return node;
  }

  #nodeOf(element: DomElement): StyleNode {
    const { parent, index } = element;
    if (!parent) return this.#root;
    this.#nodes[index] ??= this.#child(this.#nodeOf(parent), this.#match(element));
    return this.#nodes[index];
  }

  /** A style that a later stage derived has no node yet, and sees the root's variables. */
  #nodeFor(style: ComputedStyle): StyleNode {
    const known = this.#nodesByStyle.get(style);
    if (known) return known;
    const full = Object.assign(inheritFrom(style), style);
    const node = { ...this.#root, style: full, container: style.display, keywordSize: false, children: new Map() };
    this.#nodesByStyle.set(style, node);
    return node;
  }

  #candidatesOf(element: DomElement): Candidates {
    const candidates = this.#candidates[element.index] ?? this.#index.of(element);
    this.#candidates[element.index] = candidates;
    return candidates;
  }

  #matchRules(element: DomElement, candidates: readonly Candidate[] = []): MatchSet {
    const { matcher, services } = this.#inputs;
    let matched = this.#nothing;
    for (const { selector, entry, unsupported } of candidates) {
      if (!matcher.matches(selector, element)) continue;
      if (!unsupported) matched = matched.with(entry);
      else if (this.#usage.isFirstUse(entry)) {
        const message = `@${unsupported} is not supported, so this rule in it is ignored.`;
        services.reporter.warn('unsupported-css', message, entry.source.placeAt(entry.offset));
      }
    }
    return matched;
  }

  #match(element: DomElement): MatchSet {
    return this.#attributes.addTo(this.#matchRules(element, this.#candidatesOf(element).get('')), element);
  }

  #pseudoNode(element: DomElement, name: string, parent?: ComputedStyle): StyleNode | undefined {
    const candidates = this.#candidatesOf(element).get(name);
    const matched = candidates ? this.#matchRules(element, candidates) : this.#nothing;
    if (matched === this.#nothing && !ALWAYS_STYLED.has(name)) return undefined;
    return this.#child(
      parent ? this.#nodeFor(parent) : this.#nodeOf(element),
      this.#attributes.addValuesTo(matched, element),
    );
  }
}

/** Runs the cascade for a document. Media queries and viewport units refer to the area of its first page. */
export function computeStyles(document: DomDocument, sheets: Stylesheets, fonts: FontSet, services: Services): Styles {
  const inputs = { document, sheets, fonts, services, matcher: new Matcher(document), keys: keysIn(document.elements) };
  const supposed = defaultViewport(sheets.options);
  const draft = new DocumentStyles(inputs, supposed);
  const actual = pageArea(draft.page({ ...FIRST_PAGE, name: draft.of(document.root).page }));
  const same = Math.abs(actual.width - supposed.width) + Math.abs(actual.height - supposed.height) < 1e-6;
  const styles = same ? draft : new DocumentStyles(inputs, actual);
  styles.survey();
  return styles;
}
