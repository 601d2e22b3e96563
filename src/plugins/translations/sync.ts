import { stringify } from 'yaml';
import type { Catalog, Message } from './catalog.ts';
import { type Block, outlineOf } from './outline.ts';

/** What a file is brought in line with. */
interface Target {
  /** The position of each key, and of each group's first key. */
  readonly ranks: ReadonlyMap<string, number>;
  readonly missing: Catalog;
}

/** The mapping that some blocks are in. */
interface Group {
  readonly prefix: string;
  readonly indent: string;
}

/**
 * A locale file with its keys in `order`, followed by those of its own, and a commented line for each that is missing.
 * Undefined if it cannot be rewritten safely.
 */
export function syncText(text: string, order: readonly string[], missing: Catalog): string | undefined {
  const outline = outlineOf(text);
  if (!outline) return undefined;
  const { head, blocks, tail } = outline;
  const ranks = new Map(order.flatMap((key, rank) => groupsOf(key).map((each) => [each, rank] as const)).reverse());
  const body = groupLines(blocks, { prefix: '', indent: indentOf(blocks) ?? '' }, { ranks, missing });
  const whole = [...head, ...body, ...tail].join('\n').replace(/^\n+/, '').trimEnd();
  return whole && `${whole}\n`;
}

const indentOf = (blocks: readonly Block[]): string | undefined =>
  blocks.find(({ marked }) => marked === undefined)?.indent;

/** `a.b.c` is in `a` and `a.b`, and is itself. */
const groupsOf = (key: string): string[] => key.split('.').map((_, at, steps) => steps.slice(0, at + 1).join('.'));

function groupLines(blocks: readonly Block[], { prefix, indent }: Group, target: Target): string[] {
  const { ranks, missing } = target;
  const rankOf = (key: string): number => ranks.get(key) ?? ranks.size;
  const groups = new Set(blocks.filter(({ isOpen }) => isOpen).map(({ key }) => key));
  const isHere = (key: string): boolean =>
    key.startsWith(prefix) && !groupsOf(key).some((group) => group !== key && groups.has(group));
  const marks = [...missing]
    .filter(([key]) => isHere(key))
    .map(([key, message]) => ({
      rank: rankOf(key),
      lines: [`${indent}# MISSING ${yamlOf(key.slice(prefix.length))}: ${yamlOf(message)}`],
    }));
  const kept = blocks.map((block) => ({
    rank: rankOf(block.key),
    lines: [...block.lead, ...blockLines(block, target)],
  }));
  return [...kept, ...marks].sort((a, b) => a.rank - b.rank).flatMap(({ lines }) => lines);
}

function blockLines({ key, indent, lines, isOpen, children, marked }: Block, target: Target): readonly string[] {
  const wanted = target.missing.get(key);
  // Someone may have typed a translation into the line and left its #, so another text stays, as a comment.
  if (marked !== undefined) return wanted && marked !== yamlOf(wanted) ? [lines[0].replace('MISSING', 'was')] : [];
  if (!isOpen) return lines;
  // A key without a text gives way to its MISSING line, which would otherwise repeat it; its comment stays.
  if (children.length === 0 && wanted) return lines[0].match(/(?<=\s)#.*/)?.map((comment) => indent + comment) ?? [];
  return [
    ...lines,
    ...groupLines(children, { prefix: `${key}.`, indent: indentOf(children) ?? `${indent}  ` }, target),
  ];
}

/** On one line. */
function yamlOf(message: Message): string {
  const options = { collectionStyle: 'flow', lineWidth: 0, blockQuote: false } as const;
  const yaml = stringify(message, options).trimEnd();
  return yaml.includes('\n') ? JSON.stringify(message) : yaml;
}
