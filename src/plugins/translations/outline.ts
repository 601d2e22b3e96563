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
  /** What a `# MISSING` line, which is a block too, has for a text. */
  readonly marked?: string;
}

/** A file, taken apart. */
export interface Outline {
  readonly head: readonly string[];
  readonly blocks: readonly Block[];
  readonly tail: readonly string[];
}

const ENTRY = /^( *)(?:"([^"\\]*)"|'([^']*)'|([^\s#"'{[?&*!|>-].*?)) *:(?:\s+(.*))?$/;
const MARK = /^( *)# MISSING (\S.*?): (.*)$/;
const ASIDE = /^\s*(#|$)/;
/** An anchor must come before its alias, and the empty lines after `|+` are text. */
const IMMOVABLE = /^(&\S+(\s|$)|[|>]\d?\+)/;

/** Undefined for a file whose lines cannot safely be moved. */
export function outlineOf(text: string): Outline | undefined {
  const lines = text.trimEnd().split('\n');
  const head = lines.splice(0, headLength(lines));
  const blocks: Block[] = [];
  const path: Block[] = [];
  const lead: string[] = [];
  for (const line of lines) {
    const last = path.at(-1);
    if (last && continues(last, line)) {
      last.lines.push(...lead.splice(0), line);
      last.isOpen = false;
    } else if (isAside(line)) lead.push(line);
    else {
      const entry = entryOf(line);
      if (!entry) return undefined;
      const depth = path.findLastIndex(({ indent, isOpen }) => isOpen && indent.length < entry.indent.length);
      const parent = path[depth];
      const key = parent ? `${parent.key}.${entry.key}` : entry.key;
      const block = { ...entry, key, lead: lead.splice(0), lines: [line], children: [] };
      (parent?.children ?? blocks).push(block);
      // A MISSING line is a comment to YAML, so it closes no group.
      if (entry.marked === undefined) path.splice(depth + 1, path.length, block);
    }
  }
  return { head, blocks, tail: lead };
}

const isAside = (line: string): boolean => ASIDE.test(line) && !MARK.test(line);

function entryOf(line: string): Pick<Block, 'key' | 'indent' | 'isOpen' | 'marked'> | undefined {
  const mark = MARK.exec(line);
  if (mark) return { indent: mark[1], key: mark[2].replace(/^"(.*)"$/, '$1'), isOpen: false, marked: mark[3] };
  const [, indent, double, single, plain, value = ''] = ENTRY.exec(line) ?? [];
  if (indent === undefined || IMMOVABLE.test(value)) return undefined;
  return { indent, key: double ?? single ?? plain, isOpen: ASIDE.test(value) };
}

/** The opening comments are the file's, not its first key's, as far as an empty line or `---` sets them off. */
function headLength(lines: readonly string[]): number {
  const opening = lines.findIndex((line) => !isAside(line) && line.trimEnd() !== '---');
  if (opening < 0) return lines.length;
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
