import { stringify } from 'yaml';
import type { Catalog, Message } from './catalog.ts';
import { type Block, outlineOf } from './outline.ts';

/** What a file is brought in line with. */
interface Target {
  /** The position of each key, and of each group's first key. */
  readonly ranks: ReadonlyMap<string, number>;
  readonly missing: Catalog;
  /** Comments without their old MISSING lines. */
  unmarked(lines: readonly string[]): string[];
}

/** The mapping that some blocks are in. */
interface Group {
  readonly prefix: string;
  readonly indent: string;
}

const MARK = /^\s*# MISSING (\S.*?): (.*)$/;

/**
 * A locale file with its keys in `order`, followed by those of its own, and a commented line for each that is missing.
 * Undefined if it cannot be rewritten safely.
 */
export function syncText(text: string, order: readonly string[], missing: Catalog): string | undefined {
  const outline = outlineOf(text);
  if (!outline) return undefined;
  const { head, blocks, tail } = outline;
  const ranks = new Map(order.flatMap((key, rank) => groupsOf(key).map((each) => [each, rank] as const)).reverse());
  const defaults = new Set([...missing.values()].map(yamlOf));
  // A translation that was typed into a MISSING line, which still has its #, stays as a comment.
  const unmarked = (lines: readonly string[]): string[] =>
    lines.flatMap((line) => {
      const [, name, value] = MARK.exec(line) ?? [];
      if (name === undefined) return [line];
      const isMissing = [...missing.keys()].some((key) => `.${key}`.endsWith(`.${name}`));
      return isMissing && !defaults.has(value) ? [line.replace('MISSING', 'was')] : [];
    });
  const body = groupLines(blocks, { prefix: '', indent: blocks[0]?.indent ?? '' }, { ranks, missing, unmarked });
  const top = unmarked(head).join('\n').trimEnd();
  const rest = [...body, ...unmarked(tail)].join('\n').replace(/^\n+/, '').trimEnd();
  const whole = [top, rest].filter(Boolean).join(top.endsWith('---') ? '\n' : '\n\n');
  return whole && `${whole}\n`;
}

/** `a.b.c` is in `a` and `a.b`, and is itself. */
const groupsOf = (key: string): string[] => key.split('.').map((_, at, steps) => steps.slice(0, at + 1).join('.'));

function groupLines(blocks: readonly Block[], { prefix, indent }: Group, target: Target): string[] {
  const { ranks, missing, unmarked } = target;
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
    lines: [...unmarked(block.lead), ...blockLines(block, target)],
  }));
  return [...kept, ...marks].sort((a, b) => a.rank - b.rank).flatMap(({ lines }) => lines);
}

function blockLines({ key, indent, lines, isOpen, children }: Block, target: Target): readonly string[] {
  if (!isOpen) return lines;
  // A key without a text gives way to its MISSING line, which would otherwise repeat it; its comment stays.
  if (children.length === 0 && target.missing.has(key))
    return (
      /\s(#.*)/
        .exec(lines[0])
        ?.slice(1)
        .map((comment) => indent + comment) ?? []
    );
  return [
    ...lines,
    ...groupLines(children, { prefix: `${key}.`, indent: children[0]?.indent ?? `${indent}  ` }, target),
  ];
}

/** On one line. */
function yamlOf(message: Message): string {
  const options = { collectionStyle: 'flow', lineWidth: 0, blockQuote: false } as const;
  const yaml = stringify(message, options).trimEnd();
  return yaml.includes('\n') ? JSON.stringify(message) : yaml;
}
