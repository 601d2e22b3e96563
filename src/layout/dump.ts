import type { AnyBox } from '../boxes/box.ts';
import { type Fragment, type Placed, textOf } from './fragment.ts';

const round = (value: number): number => Math.round(value * 100) / 100 + 0;

function nameOf({ element, role, kind }: AnyBox): string {
  if (role === 'anonymous' || !element) return `(${kind})`;
  const id = element.attributes.get('id');
  return `${element.name}${id ? `#${id}` : ''}${role ? `::${role}` : ''}`;
}

function describe(fragment: Fragment): string {
  if (fragment.kind === 'text') return JSON.stringify(textOf(fragment.run));
  const size = `${round(fragment.width)}x${round(fragment.height)}`;
  if (fragment.kind === 'placeholder') return `placeholder for ${nameOf(fragment.box)}`;
  return `${fragment.kind === 'box' ? nameOf(fragment.box) : fragment.kind} ${size}`;
}

function* linesOf({ x, y, fragment }: Placed, indent: string): Generator<string> {
  yield `${indent}${describe(fragment)} at ${round(x)},${round(y)}`;
  if (fragment.kind !== 'box' && fragment.kind !== 'line') return;
  for (const child of fragment.children) yield* linesOf(child, `${indent}  `);
  if (fragment.kind === 'box') for (const child of fragment.positioned) yield* linesOf(child, `${indent}  `);
}

/** A fragment tree as indented text, with offsets from each parent. */
export function dumpFragment(placed: Placed): string {
  return [...linesOf(placed, '')].join('\n');
}
