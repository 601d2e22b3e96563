import type { DomElement } from '../../dom/node.ts';
import { transformText } from '../../text/index.ts';
import { meetsConditions } from '../conditions.ts';
import { lengthsOf } from '../lengths.ts';
import { parseNumbers } from '../scanner.ts';
import { childScope, countParts, type Scope } from '../scope.ts';

const SPANS = new Set(['tspan', 'textPath', 'a']);

/** A character of a `text` element, with the values that attribute lists give it. */
export interface Character {
  readonly text: string;
  /** The element that holds it. */
  readonly scope: Scope;
  /** The `textPath` around it. */
  readonly path: Scope | undefined;
  x: number | undefined;
  y: number | undefined;
  dx: number | undefined;
  dy: number | undefined;
  rotate: number | undefined;
}

/** An element of a text, and the range of characters that it holds. */
export interface Span {
  readonly scope: Scope;
  readonly start: number;
  readonly end: number;
}

export interface CollectedText {
  readonly characters: readonly Character[];
  /** Children before their parents. */
  readonly spans: readonly Span[];
}

/** A `text` element's characters, white space collapsed, with their positions (SVG 2 §11.5, steps 1 to 3). */
export function collectCharacters(text: Scope): CollectedText {
  const characters: Character[] = [];
  const open: Span[] = [];
  const visit = (scope: Scope, path: Scope | undefined): void => {
    const start = characters.length;
    for (const child of scope.element.children) {
      if (child.kind === 'text') append(characters, child.text, scope, path);
      else if (SPANS.has(child.name) && meetsConditions(child, scope.source)) {
        const inner = childScope(scope, child);
        if (inner.style.display !== 'none') visit(inner, child.name === 'textPath' ? inner : path);
      }
    }
    if (scope.style.display !== 'contents') open.push({ scope, start, end: characters.length });
  };
  visit(text, undefined);
  const last = characters.at(-1);
  if (last?.text === ' ' && !keepsSpaces(last.scope)) characters.pop();
  countParts(text, characters.length);

  const spans = open.map((span) => ({ ...span, end: Math.min(span.end, characters.length) }));
  for (const span of spans) if (span.scope.element.name !== 'textPath') assignPositions(span, characters);
  return { characters, spans };
}

function append(characters: Character[], data: string, scope: Scope, path: Scope | undefined): void {
  const collapses = !keepsSpaces(scope);
  const shown = transformText(data.replace(/[\t\r\n]/g, ' '), scope.style, characters.at(-1)?.text);
  for (const text of shown) {
    if (collapses && text === ' ' && (characters.at(-1)?.text ?? ' ') === ' ') continue;
    characters.push({ text, scope, path, x: undefined, y: undefined, dx: undefined, dy: undefined, rotate: undefined });
  }
}

function keepsSpaces({ element, style }: Scope): boolean {
  if (style.whiteSpaceCollapse === 'preserve' || style.whiteSpaceCollapse === 'break-spaces') return true;
  let holder: DomElement | undefined = element;
  while (holder && !holder.attributes.has('xml:space')) holder = holder.parent;
  return holder?.attributes.get('xml:space') === 'preserve';
}

/** Fills in what the span's children, which came first, left open. The last angle serves all further characters. */
function assignPositions({ scope, start, end }: Span, characters: readonly Character[]): void {
  for (const name of ['x', 'y', 'dx', 'dy'] as const) {
    for (const [index, value] of lengthsOf(scope, name).entries()) {
      if (start + index < end) characters[start + index][name] ??= value;
    }
  }
  const angles = parseNumbers(scope.element.attributes.get('rotate') ?? '').numbers;
  if (angles.length === 0) return;
  for (let index = start; index < end; index++) characters[index].rotate ??= angles[index - start] ?? angles.at(-1);
}
