// A locale file as blocks of lines. Moving whole lines keeps each text, comment and quirk as its author typed it,
// which a YAML printer would not.

/** One key, with the lines that belong to it. */
export interface Block {
  /** Dotted, from the top of the file. */
  readonly key: string;
  readonly indent: string;
  /** The comments and empty lines above it. */
  readonly lead: readonly string[];
  /** Its own line, and those on which its text goes on. */
  readonly lines: string[];
  /** Whether nothing follows its colon, so that it may hold other keys. */
  isOpen: boolean;
  readonly children: Block[];
}

/** A file, taken apart. */
export interface Outline {
  readonly head: readonly string[];
  readonly blocks: readonly Block[];
  readonly tail: readonly string[];
}

const ENTRY = /^( *)(?:"([^"\\]*)"|'([^']*)'|([^\s#"'{[?&*!|>-].*?)) *:(?:\s+(.*))?$/;
const ASIDE = /^\s*(#|$)/;
/** An anchor must come before its alias, and the empty lines after `|+` are text. */
const IMMOVABLE = /^(&\S+(\s|$)|[|>]\d?\+)/;

/** Undefined for a file whose lines cannot safely be moved. */
export function outlineOf(text: string): Outline | undefined {
  const lines = text.trimEnd().split('\n');
  const head = lines.splice(0, headLength(lines));
  const blocks: Block[] = [];
  const path: Block[] = [];
  let lead: string[] = [];
  for (const line of lines) {
    const last = path.at(-1);
    if (last && continues(last, line)) {
      last.lines.push(...lead.splice(0), line);
      last.isOpen = false;
    } else if (ASIDE.test(line)) lead.push(line);
    else {
      const [, indent, double, single, plain, value = ''] = ENTRY.exec(line) ?? [];
      if (indent === undefined || IMMOVABLE.test(value)) return undefined;
      while (path.length > 0 && path[path.length - 1].indent.length >= indent.length) path.pop();
      const parent = path.at(-1);
      const key = (parent ? `${parent.key}.` : '') + (double ?? single ?? plain);
      const block = { key, indent, lead, lines: [line], isOpen: ASIDE.test(value), children: [] };
      (parent?.children ?? blocks).push(block);
      path.push(block);
      lead = [];
    }
  }
  return { head, blocks, tail: lead };
}

/** The opening comments are the file's, not its first key's, as far as an empty line or `---` sets them off. */
function headLength(lines: readonly string[]): number {
  const opening = lines.findIndex((line) => !ASIDE.test(line) && line.trimEnd() !== '---');
  if (opening < 0) return lines.join('') === '' ? 1 : lines.length;
  return lines.slice(0, opening).findLastIndex((line) => /^(---)?\s*$/.test(line)) + 1;
}

function continues({ indent, isOpen, lines }: Block, line: string): boolean {
  const depth = line.search(/\S/);
  if (depth >= indent.length && /^\s*-(\s|$)/.test(line)) return true;
  if (depth <= indent.length) return false;
  // Within a block of text, # starts no comment.
  if (ASIDE.test(line)) return /:\s+[|>]/.test(lines[0]);
  return !isOpen || !ENTRY.test(line);
}
