import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';

/** The packages that loading some files loads, as far as content and the plugin host decide that. */
function packagesOf(entries) {
  const files = new Set(entries.map((entry) => new URL(`../../src/${entry}`, import.meta.url).href));
  const packages = new Set();
  for (const file of files) {
    const text = readFileSync(new URL(file), 'utf8');
    for (const [, name] of text.matchAll(/^(?:import|export) (?!type )[^;'=]*from '([^']+)';/gm)) {
      const { href } = new URL(name, file);
      if (!name.startsWith('.')) packages.add(name);
      else if (/\/src\/(content|dom|plugin-api)\/.*\.ts$/.test(href)) files.add(href);
    }
  }
  return [...packages].filter((name) => !name.startsWith('node:')).sort();
}

test('planning loads no package', () => {
  expect(packagesOf(['content/source.ts', 'plugin-api/host/host.ts', 'plugin-api/host/build-hooks.ts'])).toEqual([]);
});

test('plain HTML loads only the HTML parser', () => {
  expect(packagesOf(['content/source.ts', 'plugin-api/index.ts', 'plugin-api/host/make-document.ts'])).toEqual([
    'parse5',
  ]);
});

test('Markdown alone loads no highlighter, maths, diagrams or CSV', () => {
  const packages = packagesOf(['content/assemble.ts', 'content/markdown/index.ts']);
  expect(packages).toContain('markdown-it');
  expect(packages.join()).not.toMatch(/lowlight|mathjax|mermaid|csv/);
});
