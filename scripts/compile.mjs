// Bundles src/ into lib/. Packages under `dependencies` stay outside; all others are bundled, for a fast start.
import { execFileSync } from 'node:child_process';
import { mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { basename, resolve } from 'node:path';
import { build } from 'esbuild';
import { asCommonJs, facade } from './commonjs.mjs';
import { licencesOf, packagesOf } from './licences.mjs';
import { copyPreviewAssets } from './preview-assets.mjs';

const manifest = JSON.parse(readFileSync('package.json', 'utf8'));

const rawText = {
  name: 'raw-text',
  setup(bundler) {
    bundler.onResolve({ filter: /\?raw$/ }, ({ path, resolveDir }) => ({
      path: resolve(resolveDir, path.slice(0, -'?raw'.length)),
      suffix: '?raw',
    }));
    bundler.onLoad({ filter: /./ }, ({ path, suffix }) =>
      suffix === '?raw' ? { contents: readFileSync(path, 'utf8'), loader: 'text' } : undefined,
    );
  },
};

// MathJax imports a default font that docgen replaces, so the replacement stands in and is bundled once.
const mathFont = {
  name: 'math-font',
  setup(bundler) {
    bundler.onResolve({ filter: /^#default-font\// }, ({ path }) => ({
      path: resolve('node_modules/@mathjax/mathjax-tex-font/mjs', path.slice('#default-font/'.length)),
    }));
  },
};

const { metafile, outputFiles } = await build({
  entryPoints: { index: 'src/index.ts', cli: 'src/cli/main.ts', worker: 'src/site/worker.ts' },
  outdir: 'lib',
  bundle: true,
  splitting: true,
  format: 'esm',
  platform: 'node',
  target: 'node20.19',
  mainFields: ['module', 'main'],
  external: Object.keys({ ...manifest.dependencies, ...manifest.peerDependencies }),
  outExtension: { '.js': '.cjs' },
  write: false,
  plugins: [rawText, mathFont],
  metafile: true,
  logLevel: 'warning',
});

rmSync('lib', { recursive: true, force: true });
mkdirSync('lib');
for (const { path, text } of outputFiles) {
  const output = metafile.outputs[`lib/${basename(path)}`];
  const notes = packagesOf(output.inputs).map((folder) => `// Bundles ${folder.replace(/^.*(?=node_modules)/, '')}/\n`);
  writeFileSync(path, (await asCommonJs(text, output)) + notes.join(''));
}
writeFileSync('lib/index.js', facade('index', metafile.outputs['lib/index.cjs'].exports));
writeFileSync('lib/worker.js', facade('worker', []));
writeFileSync('lib/cli.js', `#!/usr/bin/env node\n${facade('cli', [])}`, { mode: 0o755 });
writeFileSync('lib/THIRD-PARTY-LICENCES.txt', licencesOf(metafile.inputs));
copyPreviewAssets();
if (!process.argv.includes('--no-types'))
  execFileSync(process.execPath, ['node_modules/typescript/bin/tsc'], { stdio: 'inherit' });
