// What the manual names must exist.
import { existsSync, readFileSync } from 'node:fs';
import GithubSlugger from 'github-slugger';
import { expect, test, vi } from 'vitest';
import { run } from '../../src/cli/run.ts';
import { READERS } from '../../src/content/front-matter/readers.ts';
import { DEFAULT_LIMITS } from '../../src/diagnostics/limits.ts';
import * as library from '../../src/index.ts';
import { folderWith } from '../site/fixture.ts';
import { inlines, PAGES, ROOT } from './pages.ts';

const pageAt = ({ pathname }) => PAGES.find(({ name }) => new URL(name, ROOT).pathname === pathname);
const textOf = (name) => pageAt(new URL(name, ROOT)).text;

function anchorsOf({ tokens }) {
  const slugger = new GithubSlugger();
  const headings = tokens.filter((_, index) => tokens[index - 1]?.type === 'heading_open');
  return headings.map(({ children }) => `#${slugger.slug(children.map(({ content }) => content).join(''))}`);
}

test.each(PAGES)('the links of $name lead somewhere', (page) => {
  const targets = [...inlines(page, 'link_open'), ...inlines(page, 'image')].map(
    (token) => new URL(token.attrGet('href') ?? token.attrGet('src'), new URL(page.name, ROOT)),
  );
  const isFound = (url) => existsSync(url) && (!url.hash || anchorsOf(pageAt(url)).includes(url.hash));
  expect(targets.filter((url) => url.protocol === 'file:' && !isFound(url)).map(String)).toEqual([]);
});

test('the README leads to every page', () => {
  expect(
    PAGES.slice(1)
      .filter(({ name }) => !textOf('README.md').includes(`(${name})`))
      .map(({ name }) => name),
  ).toEqual([]);
});

/** The words after `docgen` in each command line of a page. */
function commandLines(page) {
  const fences = page.tokens.filter(({ type }) => type === 'fence');
  const lines = [...fences, ...inlines(page, 'code_inline')].flatMap(({ content }) => content.split('\n'));
  return lines.flatMap((line) => /(?:^|npx )docgen ([a-z][^#<>]*)/.exec(line)?.[1].split(/\s+/).join(' ') ?? []);
}

async function helpOf(command) {
  const write = vi.spyOn(process.stdout, 'write').mockReturnValue(true);
  const status = await run([command, '--help', '--root', folderWith().root]);
  const help = write.mock.calls.join('');
  write.mockRestore();
  expect(status, command).toBe(0);
  return help;
}

const flagsIn = (text) => text.match(/(?<=^|[\s`[])--?[a-z][a-z-]*/g) ?? [];

test.each([...new Set(PAGES.flatMap(commandLines))])('docgen %s is a command', async (line) => {
  expect([...flagsIn(await helpOf(line.split(' ')[0])), '--help']).toEqual(expect.arrayContaining(flagsIn(line)));
});

test.each(['build', 'watch', 'render'])('the options of %s are those that are documented', async (command) => {
  const section = textOf('docs/cli.md')
    .split(/^## /m)
    .find((text) => text.startsWith(`docgen ${command}`));
  const help = await helpOf(command);
  const documented = flagsIn(section);
  expect(flagsIn(help)).toEqual(expect.arrayContaining(documented));
  const rows = help.match(/^ +(-\w, )?--[a-z-]+/gm);
  expect(rows.filter((row) => !flagsIn(row).some((flag) => documented.includes(flag)))).toEqual([]);
});

test('the scripts that are named exist', () => {
  const { scripts } = JSON.parse(readFileSync(new URL('package.json', ROOT), 'utf8'));
  const named = PAGES.flatMap(({ text }) => text.match(/(?<=npm run )[\w:-]+/g) ?? []);
  expect(Object.keys(scripts)).toEqual(expect.arrayContaining(named));
});

test.each(Object.entries(DEFAULT_LIMITS))('the limit %s is documented with its default', (name, value) => {
  const shown = name === 'fileSize' ? `${value / 2 ** 20} MiB` : value.toLocaleString('en');
  expect(textOf('docs/config.md')).toContain(`| \`${name}\` | ${shown} |`);
});

test('every front matter key is documented', () => {
  expect(Object.keys(READERS).filter((key) => !textOf('docs/writing.md').includes(`\`${key}\``))).toEqual([]);
});

test('every value that the package exports is documented', () => {
  const manual = ['library', 'plugins', 'config'].map((page) => textOf(`docs/${page}.md`)).join();
  expect(Object.keys(library).filter((name) => !new RegExp(`\\b${name}\\b`).test(manual))).toEqual([]);
});
