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
import type { Defined, Group, Sheet, StyleRule } from './types.ts';

export const TOP_LEVEL: Group = { media: [], layer: [], unsupported: undefined };

/** Rules nested deeper than this are dropped, with a warning. */
const MAX_DEPTH = 64;

const NOTHING_TO_PRINT = /^(?:charset|keyframes|starting-style|view-transition|position-try|viewport|list|-.*)$/;
const PAGE_AREA =
  /^(?:(?:top|bottom)-(?:(?:left|right)(?:-corner)?|center)|(?:left|right)-(?:top|middle|bottom)|footnote)$/;

/** What encloses the rules being read. */
interface Nesting {
  readonly group: Group;
  readonly parent: Pick<StyleRule, 'prelude' | 'selectors'> | undefined;
  readonly depth: number;
}

type Growing<T> = T extends readonly (infer Item)[] ? Item[] : T;

function once<T>(compute: () => T): () => T {
  let cell: { readonly value: T } | undefined;
  return () => {
    cell ??= { value: compute() };
    return cell.value;
  };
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

  #fault(code: string, message: string, { offset }: RawItem, { group }: Nesting): void {
    this.sheet.faults.push({ group, offset, value: { code, message } });
  }

  #invalid(rule: RawRule, nesting: Nesting, reason: string): void {
    this.#fault('invalid-css', `This @${rule.name} rule is ignored: ${reason}.`, rule, nesting);
  }

  #scope({ parent }: Nesting): SelectorScope {
    return { namespaces: this.#namespaces, parent: parent && (parent.selectors() ?? []) };
  }

  #items(items: readonly RawItem[], nesting: Nesting): void {
    const { parent, group, depth } = nesting;
    let run: RawDeclaration[] | undefined;
    for (const item of items) {
      if (depth > MAX_DEPTH) {
        this.#fault('invalid-css', `Rules that are nested more than ${MAX_DEPTH} deep are ignored.`, items[0], nesting);
      } else if (item.kind === 'rule') {
        run = undefined;
        if (item.name) this.#atRule(item, nesting);
        else if (item.block) this.#styleRule(item, item.block, nesting);
      } else if (!parent) {
        this.#fault(
          'invalid-css',
          'This text is ignored: it is not a rule. Check the braces before it.',
          item,
          nesting,
        );
      } else if (run) {
        run.push(item);
      } else {
        const sources = [item];
        run = sources;
        this.#index({
          ...parent,
          group,
          offset: item.offset,
          declarations: once(() => parseBlock(sources, this.#dialect)),
        });
      }
    }
  }

  #styleRule({ prelude, offset }: RawRule, block: Span, nesting: Nesting): void {
    const { group, depth } = nesting;
    const selectors = once(() => parseSelectors(parseTokens(prelude), this.#scope(nesting)));
    this.#bodyRules.push(selectors);
    if (block.text.includes('{') || block.text.includes('@')) {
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
    // Word describes each font that it names in an @font-face rule with no source.
    const describesFont =
      name === 'font-face' && /panose-1|mso-/.test(block?.text ?? '') && !block?.text.includes('src');
    if (NOTHING_TO_PRINT.test(name) || describesFont) {
      if (name === 'keyframes') this.#bodyRules.push(() => true);
    } else if (block) {
      if (this.#blockRule(rule, block, nesting)) this.#bodyRules.push(() => true);
      else this.#fault('unsupported-css', `@${name} is not supported, and is ignored.`, rule, nesting);
    } else if (name === 'layer') {
      for (const part of splitTokens(parseTokens(rule.prelude))) this.#layer(part, rule, nesting.group);
    } else if (name !== 'import' && name !== 'namespace') {
      this.#invalid(
        rule,
        nesting,
        /^(?:tailwind|apply|use|include)$/.test(name)
          ? 'link the compiled stylesheet instead'
          : 'check its name and its braces',
      );
    } else if (nesting.depth > 0 || this.#bodyRules.some((isValid) => isValid())) {
      this.#invalid(rule, nesting, 'it must come before all other rules');
    } else if (!this.#preambleRule(rule, nesting)) {
      this.#invalid(rule, nesting, 'it needs a URL in quotes or in url()');
    }
  }

  #preambleRule(rule: RawRule, nesting: Nesting): boolean {
    const input = new Input(parseTokens(rule.prelude), new Probe(this.#dialect));
    const prefix = rule.name === 'namespace' && input.peek().kind === 'ident' ? input.next().text : '';
    const url = input.read(either(rawUrl, string));
    if (url === undefined) return false;
    if (rule.name === 'namespace') return input.done && this.#namespaces.set(prefix, url).size > 0;
    const layer = input.peek().name === 'layer' ? input.next().children : undefined;
    const condition = input.peek().name === 'supports' ? input.next().children : undefined;
    if (condition && !supports([{ ...END, kind: '(', children: condition }], this.#dialect, this.#scope(nesting)))
      return true;
    const conditional = { ...TOP_LEVEL, media: [input.rest()] };
    const group = layer ? this.#layer(layer, rule, conditional) : conditional;
    if (group) this.sheet.imports.push({ url, group, offset: rule.offset });
    return true;
  }

  #layer(tokens: readonly Token[], { offset }: RawRule, outer: Group): Group | undefined {
    const name = layerName(tokens, offset);
    const group = name && { ...outer, layer: [...outer.layer, ...name] };
    if (group) this.sheet.layers.push({ group, offset });
    return group;
  }

  /** Whether it is a known rule. */
  #blockRule(rule: RawRule, block: Span, nesting: Nesting): boolean {
    const { name, prelude, offset } = rule;
    const { group, parent, depth } = nesting;
    const enter = (inner: Group | undefined): void => {
      if (inner)
        this.#items(parseItems(block, parent ? 'declarations' : 'rules'), { group: inner, parent, depth: depth + 1 });
    };
    const define = <T>(list: Defined<T>[], value: T | undefined, needs: string): void => {
      if (value) list.push({ group, offset, value });
      else this.#invalid(rule, nesting, `it needs ${needs}`);
    };
    const { fontFaces, counterStyles, registrations } = this.sheet;
    if (name === 'media') enter({ ...group, media: [...group.media, parseTokens(prelude)] });
    else if (name === 'supports')
      enter(supports(parseTokens(prelude), this.#dialect, this.#scope(nesting)) ? group : undefined);
    else if (name === 'layer') enter(this.#layer(parseTokens(prelude), rule, group));
    else if (name === 'container' || name === 'scope') enter({ ...group, unsupported: name });
    else if (name === 'page') this.#pageRule(rule, block, nesting);
    else if (name === 'font-face') define(fontFaces, parseFontFace(block), 'a font-family and a src');
    else if (name === 'counter-style')
      define(counterStyles, parseCounterStyle(prelude, block), 'a name of its own and symbols that suit its system');
    else if (name === 'property')
      define(registrations, parseRegistration(prelude, block), 'syntax, inherits and initial-value');
    else return false;
    return true;
  }

  #pageRule(rule: RawRule, block: Span, nesting: Nesting): void {
    const selectors = parsePageSelectors(parseTokens(rule.prelude));
    if (!selectors) {
      this.#invalid(rule, nesting, 'a page selector is a name, :first, :left, :right, :blank or :nth()');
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
      else
        this.#fault(
          'invalid-css',
          'This rule is ignored: @page holds only margin boxes, such as @top-center, and @footnote.',
          item,
          nesting,
        );
    }
  }
}

/** Parses the outline of a stylesheet. Selectors and declarations wait until an element needs them. */
export function parseSheet(text: string, dialect: Dialect): Sheet {
  return new SheetParser(text, dialect).sheet;
}
