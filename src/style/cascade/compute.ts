import type { FontSet } from '../../fonts/types.ts';
import type { Color } from '../../graphics/color.ts';
import type { Size } from '../../graphics/geometry.ts';
import type { Loader } from '../../resources/types.ts';
import type { ComputedStyle, Display } from '../computed-style.ts';
import { FONT_SIZE_KEYWORDS } from '../grammar/font.ts';
import { type Dialect, readAll, STANDARD, type ValueContext } from '../grammar/input.ts';
import { type DraftStyle, type FullStyle, inheritFrom, PROPERTIES, type StyleKey } from '../properties/longhands.ts';
import { type Declared, expand, type Specified } from '../sheets/declarations.ts';
import { soleKeyword, someToken, type Token } from '../syntax/tokens.ts';
import { FONT_UNIT, VIEWPORT_UNIT } from '../units.ts';
import { adjust } from './adjust.ts';
import { type MatchSet, rollBack, type Winner, type Winners } from './cascade.ts';
import { fontUnit, viewportUnit } from './relative-units.ts';
import { type VariableRules, Variables } from './variables.ts';

/** What all the styles of a document are computed against. */
export interface Environment extends VariableRules {
  /** The initial values, as the options make them. */
  readonly initial: FullStyle;
  readonly viewport: Size;
  readonly fonts: FontSet;
  readonly loader: Loader;
  /** The size of `medium` in the family `monospace`, as a share of the usual one. */
  readonly monospaceScale: number;
}

/** A computed style, with what its children need of it besides. */
export interface StyleNode {
  readonly style: FullStyle;
  readonly matched: MatchSet;
  readonly variables: Variables | undefined;
  /** The root element's style; absent above it. */
  readonly root: ComputedStyle | undefined;
  /** The display of its box, or of the nearest box around it; absent above the root element. */
  readonly container: Display | undefined;
  /** Whether its font size derives from a keyword, and so depends on the family. */
  readonly keywordSize: boolean;
  readonly children: Map<MatchSet, StyleNode>;
}

const UNSET: Specified = { kind: 'keyword', keyword: 'unset' };

/** Font-relative units in these refer to the parent's font. */
const FONT_KEYS: readonly StyleKey[] = [
  'language',
  'fontFamily',
  'fontWeight',
  'fontStyle',
  'fontStretch',
  'fontVariationSettings',
  'fontSynthesisWeight',
  'fontSynthesisStyle',
];

/** Other values depend on these. */
const EARLY_KEYS: ReadonlySet<StyleKey> = new Set([...FONT_KEYS, 'direction', 'fontSize', 'lineHeight', 'color']);

const isMonospace = ({ fontFamily }: ComputedStyle): boolean =>
  fontFamily.length === 1 && fontFamily[0] === 'monospace';

const scalesParentSize = ({ kind, name }: Token): boolean =>
  kind === 'percentage' || /^(?:em|smaller|larger)$/.test(name);

/** Computes one style (CSS Cascade 5 §4.4), and is the context of its values. */
class Computation implements ValueContext {
  dialect: Dialect = STANDARD;
  readonly #parent: StyleNode;
  readonly #matched: MatchSet;
  readonly #environment: Environment;
  readonly #style: DraftStyle;
  readonly #variables: Variables;
  /** The styles that font-relative units, and `lh`, refer to: the parent's until the element's own are known. */
  #font: ComputedStyle;
  #line: ComputedStyle;
  #baseUrl = '';
  #lastPending: { readonly tokens: readonly Token[]; readonly values: readonly Specified[] | undefined } | undefined;

  constructor(parent: StyleNode, matched: MatchSet, environment: Environment) {
    this.#parent = parent;
    this.#matched = matched;
    this.#environment = environment;
    this.#style = inheritFrom(parent.style);
    this.#font = parent.style;
    this.#line = parent.style;
    this.#variables = new Variables(parent.variables, matched.winners('ltr').custom, environment, this);
  }

  parent(): ComputedStyle {
    return this.#parent.style;
  }

  currentColor(): Color {
    return this.#style.color;
  }

  unit(name: string): number {
    const { fonts, viewport } = this.#environment;
    const [, ofRoot, unit] = FONT_UNIT.exec(name) ?? [];
    if (!unit) return viewportUnit(VIEWPORT_UNIT.exec(name)?.[1] ?? 'w', viewport);
    const own = unit === 'lh' ? this.#line : this.#font;
    return fontUnit(unit, ofRoot ? (this.#parent.root ?? own) : own, fonts);
  }

  resolveUrl(reference: string): string {
    return this.#environment.loader.resolve(reference, this.#baseUrl);
  }

  run(): StyleNode {
    const style = this.#style;
    const parent = this.#parent;
    this.#apply('direction', this.#matched.winners('ltr').longhands);
    const { longhands } = this.#matched.winners(style.direction);
    for (const key of FONT_KEYS) this.#apply(key, longhands);
    const keywordSize = this.#applyFontSize(longhands);
    this.#font = style;
    this.#apply('lineHeight', longhands);
    this.#line = style;
    this.#apply('color', longhands);
    for (const key of longhands.keys()) if (!EARLY_KEYS.has(key)) this.#apply(key, longhands);
    adjust(style, parent.container);
    const container = style.display === 'contents' ? parent.container : style.display;
    const root = parent.root ?? style;
    return {
      style,
      matched: this.#matched,
      variables: this.#variables,
      root,
      container,
      keywordSize,
      children: new Map(),
    };
  }

  /** Browsers make `medium` smaller in `monospace`, and with it every size that derives from a keyword. */
  #applyFontSize(longhands: Winners['longhands']): boolean {
    const specified = this.#apply('fontSize', longhands);
    const inherits =
      specified.kind === 'keyword' ? specified.keyword !== 'initial' : someToken(specified.tokens, scalesParentSize);
    const isKeyword = specified.kind === 'keyword' || Object.hasOwn(FONT_SIZE_KEYWORDS, soleKeyword(specified.tokens));
    if (inherits ? !this.#parent.keywordSize : !isKeyword) return false;
    const scaled = isMonospace(this.#style);
    if (scaled !== (inherits && isMonospace(this.#parent.style))) {
      const { monospaceScale } = this.#environment;
      this.#style.fontSize = scaled ? this.#style.fontSize * monospaceScale : this.#style.fontSize / monospaceScale;
    }
    return true;
  }

  #apply(key: StyleKey, longhands: Winners['longhands']): Specified {
    const winner = longhands.get(key);
    if (!winner) return UNSET;
    const specified = this.#specify(winner);
    (this.#style as Record<StyleKey, unknown>)[key] = this.#valueOf(key, specified) ?? undefined;
    return specified;
  }

  #valueOf(key: StyleKey, specified: Specified): unknown {
    if (specified.kind === 'constant') return specified.value;
    const { grammar, inherited } = PROPERTIES[key];
    if (specified.kind === 'keyword') {
      const inherits = specified.keyword === 'inherit' || (specified.keyword === 'unset' && inherited);
      return (inherits ? this.#parent.style : this.#environment.initial)[key];
    }
    this.dialect = specified.dialect;
    const value = readAll<unknown>(grammar, specified.tokens, this);
    return value === undefined ? this.#valueOf(key, UNSET) : value;
  }

  /** Replaces variables and follows `revert`. A value that is invalid only then is `unset`. */
  #specify(winner: Winner<Declared> | undefined): Specified {
    if (!winner) return UNSET;
    const { declared, entry } = winner;
    const { value } = declared;
    this.#baseUrl = entry.source.baseUrl;
    if (value.kind === 'pending' && this.#lastPending?.tokens !== value.tokens) {
      const tokens = this.#variables.substitute(value.tokens, () => entry.source.placeAt(declared.source.offset));
      this.#lastPending = { tokens: value.tokens, values: tokens && expand(value.property, tokens, value.dialect) };
    }
    const specified = value.kind === 'pending' ? (this.#lastPending?.values?.[value.index] ?? UNSET) : value;
    const reverts = specified.kind === 'keyword' && specified.keyword.startsWith('revert');
    return reverts ? this.#specify(rollBack(winner, specified.keyword)) : specified;
  }
}

/** The style of a child that matches a set of rules. It is computed once for each parent and set. */
export function childStyle(parent: StyleNode, matched: MatchSet, environment: Environment): StyleNode {
  let node = parent.children.get(matched);
  if (!node) {
    node = new Computation(parent, matched, environment).run();
    parent.children.set(matched, node);
  }
  return node;
}
