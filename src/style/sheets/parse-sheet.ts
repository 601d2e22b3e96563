import { once } from '../../resources/once.ts';
import { either, rawUrl, string } from '../grammar/combinators.ts';
import { type Dialect, Input } from '../grammar/input.ts';
import { guessKeys } from '../selectors/keys.ts';
import { parseSelectors, type SelectorScope } from '../selectors/parse.ts';
import {
  parseDeclarations,
  parseItems,
  type RawDeclaration,
  type RawItem,
  type RawRule,
  type Span,
} from '../syntax/rules.ts';
import { END, parseTokens, splitTokens, type Token } from '../syntax/tokens.ts';
import { supports } from './conditions.ts';
import { Probe, parseBlock } from './declarations.ts';
import { parseCounterStyle, parseFontFace, parseRegistration } from './descriptors.ts';
import { parsePageSelectors } from './page-selectors.ts';
import { describeFault, type FaultKind } from './sheet-faults.ts';
import type { Defined, Group, Sheet, StyleRule } from './types.ts';

/** The group of rules that nothing encloses. */
export const TOP_LEVEL: Group = { media: [], layer: [], unsupported: undefined };

/** Rules nested deeper than this are dropped, with a warning. */
const MAX_DEPTH = 64;

const NOTHING_TO_PRINT = /^(?:charset|keyframes|starting-style|view-transition|position-try|viewport|list|-.*)$/;
const PREPROCESSOR_RULE = /^(?:tailwind|theme|apply|use|include|mixin)$/;
const PAGE_AREA =
  /^(?:(?:top|bottom)-(?:(?:left|right)(?:-corner)?|center)|(?:left|right)-(?:top|middle|bottom)|footnote)$/;

/** What encloses the rules being read. */
interface Nesting {
  readonly group: Group;
  readonly parent: Pick<StyleRule, 'prelude' | 'selectors'> | undefined;
  readonly depth: number;
}

type Growing<T> = T extends readonly (infer Item)[] ? Item[] : T;

/** Word describes each font that it names in an `@font-face` rule with no source. */
function printsNothing({ name, block }: RawRule): boolean {
  if (name !== 'font-face' || !block) return NOTHING_TO_PRINT.test(name);
  return /panose-1|mso-/.test(block.text) && !block.text.includes('src');
}

/** `a.b.c`; no tokens make an anonymous layer. */
function layerName(tokens: readonly Token[], offset: number): string[] | undefined {
  if (tokens.length === 0) return [` ${offset}`];
  const parts = splitTokens(tokens, '.');
  return parts.every((part) => part.length === 1 && part[0].kind === 'ident')
    ? parts.map(([name]) => name.text)
    : undefined;
}

class SheetParser {
  readonly sheet: { readonly [Key in keyof Sheet]: Growing<Sheet[Key]> };
  readonly #rules = new Map<string, StyleRule[]>();
  readonly #namespaces = new Map<string, string>();
  readonly #dialect: Dialect;
  /** Tells whether a valid rule has come that `@import` and `@namespace` may not follow. */
  readonly #bodyRules: (() => unknown)[] = [];

  constructor(text: string, dialect: Dialect) {
    this.#dialect = dialect;
    const rules = this.#rules;
    this.sheet = {
      text,
      rules,
      imports: [],
      layers: [],
      pages: [],
      fontFaces: [],
      counterStyles: [],
      registrations: [],
      faults: [],
    };
    this.#items(parseItems({ text, offset: 0 }, 'stylesheet'), { group: TOP_LEVEL, parent: undefined, depth: 0 });
  }

  #fault(kind: FaultKind, item: RawItem, { group }: Nesting): void {
    this.sheet.faults.push({ group, offset: item.offset, value: describeFault(kind, item) });
  }

  #scope({ parent }: Nesting): SelectorScope {
    return { namespaces: this.#namespaces, parent: parent && (parent.selectors() ?? []) };
  }

  #items(items: readonly RawItem[], nesting: Nesting): void {
    const { parent, group, depth } = nesting;
    let run: RawDeclaration[] | undefined;
    for (const item of items) {
      if (depth > MAX_DEPTH) this.#fault('too-deep', items[0], nesting);
      else if (item.kind === 'rule') {
        run = undefined;
        if (item.name) this.#atRule(item, nesting);
        else if (item.block) this.#styleRule(item, item.block, nesting);
      } else if (!parent) this.#fault('stray-text', item, nesting);
      else if (run) run.push(item);
      else {
        const sources = [item];
        const declarations = once(() => parseBlock(sources, this.#dialect));
        this.#index({ ...parent, group, offset: item.offset, declarations });
        run = sources;
      }
    }
  }

  #styleRule(rule: RawRule, block: Span, nesting: Nesting): void {
    const { prelude, offset } = rule;
    const { group, depth } = nesting;
    const selectors = once(() => parseSelectors(parseTokens(prelude), this.#scope(nesting)));
    this.#bodyRules.push(selectors);
    if (/[{@]/.test(block.text)) {
      const unclosed = depth === 0 && block.offset + block.text.length === this.sheet.text.length;
      if (unclosed) this.#fault('unclosed', rule, nesting);
      this.#items(parseItems(block, 'declarations'), { group, parent: { prelude, selectors }, depth: depth + 1 });
    } else {
      const declarations = once(() => parseBlock(parseDeclarations(block), this.#dialect));
      this.#index({ prelude, selectors, group, offset, declarations });
    }
  }

  /** An invalid rule goes under `*`, where it is met and reported. */
  #index(rule: StyleRule): void {
    const keys = guessKeys(rule.prelude) ?? rule.selectors()?.map((selector) => selector.key) ?? ['*'];
    for (const key of keys) {
      const rules = this.#rules.get(key);
      if (!rules) this.#rules.set(key, [rule]);
      else if (rules.at(-1) !== rule) rules.push(rule);
    }
  }

  #atRule(rule: RawRule, nesting: Nesting): void {
    const { name, block } = rule;
    if (name === 'keyframes') this.#bodyRules.push(() => true);
    if (printsNothing(rule)) return;
    if (PREPROCESSOR_RULE.test(name)) this.#fault('uncompiled', rule, nesting);
    else if (block) this.#blockRule(rule, block, nesting);
    else if (name === 'import' || name === 'namespace') this.#preambleRule(rule, nesting);
    else if (name !== 'layer') this.#fault('no-block', rule, nesting);
    else for (const part of splitTokens(parseTokens(rule.prelude))) this.#layer(part, rule, nesting.group);
  }

  #preambleRule(rule: RawRule, nesting: Nesting): void {
    const input = new Input(parseTokens(rule.prelude), new Probe(this.#dialect));
    const prefix = rule.name === 'namespace' && input.peek().kind === 'ident' ? input.next().text : '';
    const url = input.read(either(rawUrl, string));
    if (nesting.depth > 0 || this.#bodyRules.some((isValid) => isValid())) this.#fault('too-late', rule, nesting);
    else if (url === undefined) this.#fault('no-url', rule, nesting);
    else if (rule.name === 'import') this.#import(url, input, rule, nesting);
    else if (input.done) this.#namespaces.set(prefix, url);
  }

  #import(url: string, input: Input, rule: RawRule, nesting: Nesting): void {
    const layer = input.peek().name === 'layer' ? input.next().children : undefined;
    const condition = input.peek().name === 'supports' ? input.next().children : undefined;
    if (condition && !this.#supports([{ ...END, kind: '(', children: condition }], nesting)) return;
    const conditional = { ...TOP_LEVEL, media: [input.rest()] };
    const group = layer ? this.#layer(layer, rule, conditional) : conditional;
    if (group) this.sheet.imports.push({ url, group, offset: rule.offset });
  }

  #supports(condition: readonly Token[], nesting: Nesting): boolean {
    return supports(condition, this.#dialect, this.#scope(nesting));
  }

  #layer(tokens: readonly Token[], { offset }: RawRule, outer: Group): Group | undefined {
    const name = layerName(tokens, offset);
    const group = name && { ...outer, layer: [...outer.layer, ...name] };
    if (group) this.sheet.layers.push({ group, offset });
    return group;
  }

  #blockRule(rule: RawRule, block: Span, nesting: Nesting): void {
    const { name, prelude, offset } = rule;
    const { group, parent, depth } = nesting;
    const enter = (inner: Group | undefined): void => {
      const contents = parent ? 'declarations' : 'rules';
      if (inner) this.#items(parseItems(block, contents), { group: inner, parent, depth: depth + 1 });
    };
    const define = <T>(kind: FaultKind, list: Defined<T>[], value: T | undefined): void => {
      if (value) list.push({ group, offset, value });
      else this.#fault(kind, rule, nesting);
    };
    const { fontFaces, counterStyles, registrations } = this.sheet;
    if (name === 'media') enter({ ...group, media: [...group.media, parseTokens(prelude)] });
    else if (name === 'supports') enter(this.#supports(parseTokens(prelude), nesting) ? group : undefined);
    else if (name === 'layer') enter(this.#layer(parseTokens(prelude), rule, group));
    else if (name === 'container' || name === 'scope') enter({ ...group, unsupported: name });
    else if (name === 'page') this.#pageRule(rule, block, nesting);
    else if (name === 'font-face') define(name, fontFaces, parseFontFace(block));
    else if (name === 'counter-style') define(name, counterStyles, parseCounterStyle(prelude, block));
    else if (name === 'property') define(name, registrations, parseRegistration(prelude, block));
    else {
      this.#fault('unsupported', rule, nesting);
      return;
    }
    this.#bodyRules.push(() => true);
  }

  #pageRule(rule: RawRule, block: Span, nesting: Nesting): void {
    const selectors = parsePageSelectors(parseTokens(rule.prelude));
    if (!selectors) {
      this.#fault('page-selector', rule, nesting);
      return;
    }
    const add = (area: string, { offset }: RawRule, sources: () => RawDeclaration[]): void => {
      const declarations = once(() => parseBlock(sources(), this.#dialect));
      this.sheet.pages.push({ group: nesting.group, offset, selectors, area, declarations });
    };
    const items = parseItems(block, 'declarations');
    add('', rule, () => items.filter((item) => item.kind === 'declaration'));
    for (const item of items) {
      if (item.kind !== 'rule') continue;
      const { name, block: inner } = item;
      if (inner && PAGE_AREA.test(name)) add(name, item, () => parseDeclarations(inner));
      else this.#fault('page-area', item, nesting);
    }
  }
}

/** Parses the outline of a stylesheet. Selectors and declarations wait until an element needs them. */
export function parseSheet(text: string, dialect: Dialect): Sheet {
  return new SheetParser(text, dialect).sheet;
}
