// Bundles src/ into lib/. Packages under `dependencies` stay outside; all others are bundled, for a fast start.
import { execFileSync } from 'node:child_process';
import { appendFileSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { build } from 'esbuild';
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

rmSync('lib', { recursive: true, force: true });
const { metafile } = await build({
  entryPoints: { index: 'src/index.ts', cli: 'src/cli/main.ts', worker: 'src/site/worker.ts' },
  outdir: 'lib',
  bundle: true,
  splitting: true,
  format: 'esm',
  platform: 'node',
  target: 'node20.19',
  mainFields: ['module', 'main'],
  external: Object.keys({ ...manifest.dependencies, ...manifest.peerDependencies }),
  banner: {
    js: "import { createRequire as __require_from } from 'node:module'; const require = __require_from(import.meta.url);",
  },
  plugins: [rawText, mathFont],
  // Names stay, for stack traces. Parsing the code is a fifth of a short run.
  minifyWhitespace: true,
  minifySyntax: true,
  legalComments: 'none',
  metafile: true,
  logLevel: 'warning',
});
writeFileSync('lib/THIRD-PARTY-LICENCES.txt', licencesOf(metafile.inputs));
for (const [file, { inputs }] of Object.entries(metafile.outputs)) {
  for (const folder of packagesOf(inputs))
    appendFileSync(file, `// Bundles ${folder.replace(/^.*(?=node_modules)/, '')}/\n`);
}
copyPreviewAssets();
if (!process.argv.includes('--no-types'))
  execFileSync(process.execPath, ['node_modules/typescript/bin/tsc'], { stdio: 'inherit' });
