// Copies what the live preview and the manifest's readers need at run time. Of pdf.js, that is a few of its files.
import { cpSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { basename, dirname, join } from 'node:path';
import { transformSync } from 'esbuild';

const pdfjs = dirname(createRequire(import.meta.url).resolve('pdfjs-dist/package.json'));

// The legacy build runs in browsers that are a few years old. The last file gives CMYK and ICC colours their look.
const AS_THEY_ARE = [
  'LICENSE',
  'legacy/build/pdf.min.mjs',
  'legacy/build/pdf.worker.min.mjs',
  'wasm/LICENSE_QCMS',
  'wasm/LICENSE_PDFJS_QCMS',
  'wasm/qcms_bg.wasm',
];
const MINIFIED = { 'legacy/web/pdf_viewer.mjs': 'js', 'legacy/web/pdf_viewer.css': 'css' };

/** Writes `preview/` and `manifest.schema.json` into the folder of the compiled code. */
export function copyPreviewAssets(lib = 'lib') {
  const target = join(lib, 'preview/pdfjs');
  mkdirSync(target, { recursive: true });
  cpSync('src/site/preview/client', join(lib, 'preview'), { recursive: true });
  cpSync('src/site/manifest.schema.json', join(lib, 'manifest.schema.json'));
  for (const file of AS_THEY_ARE) cpSync(join(pdfjs, file), join(target, basename(file)));
  for (const [file, loader] of Object.entries(MINIFIED)) {
    const { code } = transformSync(readFileSync(join(pdfjs, file), 'utf8'), { loader, minifyWhitespace: true });
    writeFileSync(join(target, basename(file)), code);
  }
}
