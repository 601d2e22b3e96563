// esbuild splits only ES modules into chunks, but Node 20 can cache the bytecode only of CommonJS, which also loads sooner.
import { readFileSync } from 'node:fs';
import { basename } from 'node:path';
import { transform } from 'esbuild';

const URL_OF_FILE = "const __url = require('node:url').pathToFileURL(__filename).href;";

const isEsModule = (name) => JSON.parse(readFileSync(`node_modules/${name}/package.json`, 'utf8')).type === 'module';

/** A chunk as CommonJS. What it imports on first use it now requires, unless that is an ES module. */
export async function asCommonJs(text, { imports }) {
  let code = text;
  for (const { path, kind, external } of imports) {
    if (kind !== 'dynamic-import' || (external && isEsModule(path))) continue;
    const name = JSON.stringify(external ? path : `./${basename(path)}`);
    code = code.replaceAll(`import(${name})`, `(async () => require(${name}))()`);
  }
  const define = { 'import.meta.url': '__url' };
  const banner = `'use strict';${code.includes('import.meta.url') ? URL_OF_FILE : ''}`;
  // Exports are getters, which are slow in hot loops. Only a module that is set up lazily assigns to one later.
  const footer = code.includes('__esm(') ? '' : 'module.exports = { ...module.exports };';
  // Names stay, for stack traces.
  const minify = { minifyWhitespace: true, minifySyntax: true, legalComments: 'none' };
  return (await transform(code, { format: 'cjs', target: 'node20.19', define, banner, footer, ...minify })).code;
}

/** The ES module that stands for an entry point. */
export function facade(name, exports) {
  const load = `createRequire(import.meta.url)('./${name}.cjs');`;
  return `import { createRequire } from 'node:module';\n\n${exports.length > 0 ? `export const { ${exports.join(', ')} } = ` : ''}${load}\n`;
}
