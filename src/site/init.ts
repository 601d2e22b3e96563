import { existsSync, mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { INVOICE_STARTER } from '../plugins/invoices/starter/index.ts';
import { CONFIG_NAMES } from './config/load.ts';
import { usageError, writeFailure } from './errors.ts';
import book from './starters/book/book.md?raw';
import bookChapter1 from './starters/book/chapter-1.md?raw';
import bookChapter2 from './starters/book/chapter-2.md?raw';
import config from './starters/config.txt?raw';
import hello from './starters/document/hello.md?raw';
import stylesheet from './starters/site.css?raw';
import { suggest } from './suggest.ts';

type Files = Readonly<Record<string, string>>;

const COMMON: Files = {
  'docgen.config.ts': config,
  'layouts/site.css': stylesheet,
  '.gitignore': 'dist/\n.docgen/\nnode_modules/\n',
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

/** Writes a small site into a folder, and tells which of its files were there already. Those are left as they are. */
export function initSite(folder: string, starter: string): { written: string[]; kept: string[] } {
  if (!STARTER_NAMES.includes(starter))
    throw usageError('usage', `The template ${starter} is unknown. ${suggest(starter, STARTER_NAMES)}`);
  const files = { ...COMMON, ...STARTERS[starter] };
  const exists = (name: string): boolean =>
    (name === 'docgen.config.ts' ? CONFIG_NAMES : [name]).some((each) => existsSync(join(folder, each)));
  const kept = Object.keys(files).filter(exists);
  const written = Object.keys(files).filter((name) => !kept.includes(name));
  for (const name of written) {
    try {
      mkdirSync(dirname(join(folder, name)), { recursive: true });
      writeFileSync(join(folder, name), files[name], { flag: 'wx' });
    } catch (error) {
      throw writeFailure(join(folder, name), error);
    }
  }
  return { written, kept };
}
