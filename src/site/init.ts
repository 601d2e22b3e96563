import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { INVOICE_STARTER } from '../plugins/invoices/starter/index.ts';
import { CONFIG_NAMES } from './config/load.ts';
import { attempt, usageError, writeFailure } from './errors.ts';
import book from './starters/book/book.md?raw';
import bookChapter1 from './starters/book/chapter-1.md?raw';
import bookChapter2 from './starters/book/chapter-2.md?raw';
import config from './starters/config.txt?raw';
import hello from './starters/document/hello.md?raw';
import stylesheet from './starters/site.css?raw';
import { suggest } from './suggest.ts';

type Files = Readonly<Record<string, string>>;

const CONFIG = 'docgen.config.ts';
const IGNORED = ['dist', '.docgen', 'node_modules'];

const ignoreRules = (folders: readonly string[]): string => folders.map((folder) => `${folder}/\n`).join('');

const COMMON: Files = {
  [CONFIG]: config,
  'layouts/site.css': stylesheet,
  '.gitignore': ignoreRules(IGNORED),
};

const STARTERS: Readonly<Record<string, Files>> = {
  document: { 'content/hello.md': hello },
  book: {
    'content/book.md': book,
    'content/_chapters/01-getting-started.md': bookChapter1,
    'content/_chapters/02-going-further.md': bookChapter2,
  },
  invoice: INVOICE_STARTER,
};

/** What `init` can start from. */
export const STARTER_NAMES: readonly string[] = Object.keys(STARTERS);

/** A file that was there already. */
interface KeptFile {
  readonly name: string;
  /** What the starter needs in it, to be merged by hand; empty if nothing. */
  readonly wanted: string;
}

/** Writes a small site into a folder, and tells which of its files were there already. Those are left as they are. */
export function initSite(folder: string, starter: string): { written: string[]; kept: KeptFile[] } {
  if (!STARTER_NAMES.includes(starter))
    throw usageError('usage', `The template ${starter} is unknown. ${suggest(starter, STARTER_NAMES)}`);
  const files = { ...COMMON, ...STARTERS[starter] };
  const written: string[] = [];
  const kept: KeptFile[] = [];
  for (const [name, text] of Object.entries(files)) {
    const found = (name === CONFIG ? CONFIG_NAMES : [name]).find((each) => existsSync(join(folder, each)));
    if (found) kept.push({ name: found, wanted: wantedIn(join(folder, found), name, STARTERS[starter]) });
    else {
      create(join(folder, name), text);
      written.push(name);
    }
  }
  return { written, kept };
}

function wantedIn(path: string, name: string, starter: Files): string {
  const text = attempt(() => readFileSync(path, 'utf8')) ?? '';
  if (name === CONFIG) return text === starter[CONFIG] ? '' : (starter[CONFIG] ?? '');
  if (name !== '.gitignore') return '';
  const lines = text.split('\n').map((line) => line.trim().replace(/^\/|\/$/g, ''));
  return ignoreRules(IGNORED.filter((folder) => !lines.includes(folder)));
}

function create(path: string, text: string): void {
  try {
    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(path, text, { flag: 'wx' });
  } catch (error) {
    throw writeFailure(path, error);
  }
}
