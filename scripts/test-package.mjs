// Tries the package as a new user would: installed in an empty folder, from its tarball or with --git from the repository.
import assert from 'node:assert/strict';
import { execSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';

const folder = mkdtempSync(join(tmpdir(), 'docgen-package-'));
const run = (command, cwd = folder) =>
  execSync(command, { cwd, encoding: 'utf8', stdio: ['ignore', 'pipe', 'inherit'] });
const isPdf = (path) => readFileSync(join(folder, path), 'latin1').startsWith('%PDF-');

function pack() {
  const name = run(`npm pack --silent --pack-destination "${folder}"`, '.').trim().split('\n').at(-1);
  run(`npx publint run --strict "${join(folder, name)}"`, '.');
  return `./${name}`;
}

/** Uses every feature that loads a package or a file of its own. */
const EVERYTHING = `---
title: Everything
layout: report
lang: de
---
# Überschrift

Donaudampfschifffahrtsgesellschaft, $x^2$, שלום and 🙂.

\`\`\`js
const answer = 42;
\`\`\`

![A dot](data:image/gif;base64,R0lGODlhAQABAIAAAAAAAP///yH5BAEAAAAALAAAAAABAAEAAAIBRAA7)
`;

const CONSUMER = `import { type Diagnostic, defineConfig, type Manifest, render } from 'docgen';
export const config = defineConfig({ paper: 'A4' });
export const version: Manifest['version'] = 1;
const { pages, diagnostics } = await render({ markdown: '# Hello' });
export const found: readonly Diagnostic[] = diagnostics;
console.log(pages.toFixed());
`;

try {
  const source = process.argv.includes('--git') ? `git+${pathToFileURL(resolve('.')).href}` : pack();
  writeFileSync(join(folder, 'package.json'), '{ "private": true, "type": "module" }');
  run(`npm install --no-audit --no-fund "${source}"`);
  const { packages } = JSON.parse(readFileSync(join(folder, 'package-lock.json'), 'utf8'));
  assert.deepEqual(
    Object.keys(packages).filter((name) => packages[name].hasInstallScript),
    [],
  );

  run('npx docgen init');
  writeFileSync(join(folder, 'content/everything.md'), EVERYTHING);
  const { built, failed } = JSON.parse(run('npx docgen build --strict --json'));
  assert.deepEqual(failed, []);
  assert(built.includes('everything.pdf') && built.every((path) => isPdf(join('dist', path))));

  writeFileSync(join(folder, 'content/diagram.md'), '```mermaid\ngraph LR\n  A --> B\n```\n');
  assert.match(run('npx docgen render content/diagram.md 2>&1'), /npm install beautiful-mermaid/);

  writeFileSync(join(folder, 'consumer.ts'), CONSUMER);
  const tsc = resolve('node_modules/typescript/bin/tsc');
  const types = resolve('node_modules/@types');
  run(`node "${tsc}" --strict --module nodenext --target es2022 --typeRoots "${types}" --types node consumer.ts`);
  assert.equal(run('node consumer.js').trim(), '1');
  console.log(`The package installs from ${source}, builds a site, and its types resolve.`);
} finally {
  rmSync(folder, { recursive: true, force: true });
}
