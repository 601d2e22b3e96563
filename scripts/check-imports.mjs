// Checks that imports between the folders of src/ point one way.
import { readdirSync, readFileSync } from 'node:fs';
import { posix, sep } from 'node:path';

/** A folder may import those on earlier rows and its own row. Only the first row has several: they share types. */
const LAYERS = [
  ['diagnostics', 'dom', 'graphics', 'resources', 'fonts'],
  ['runtime'],
  ['images'],
  ['style'],
  ['text'],
  ['svg'],
  ['boxes'],
  ['layout'],
  ['pages'],
  ['paint'],
  ['pdf'],
  ['engine'],
  ['content'],
  ['plugin-api'],
  ['plugins'],
  ['site'],
  ['cli'],
];

/** Folders that may import less than their layer allows. */
const ONLY = {
  pdf: ['diagnostics', 'dom', 'graphics', 'fonts'],
  plugins: ['plugin-api'],
};

const layerOf = (folder) => LAYERS.findIndex((row) => row.includes(folder));

function mayImport(from, to) {
  if (from === to) return true;
  return ONLY[from]?.includes(to) ?? (layerOf(to) >= 0 && layerOf(to) <= layerOf(from));
}

const faults = [];
for (const name of readdirSync('src', { recursive: true })) {
  const file = name.split(sep).join('/');
  if (!file.endsWith('.ts') || !file.includes('/')) continue;
  const from = file.split('/')[0];
  for (const [, path] of readFileSync(`src/${file}`, 'utf8').matchAll(/(?:from |import\()'(\.\.?\/[^']+)'/g)) {
    const to = posix.join(posix.dirname(file), path).split('/')[0];
    if (to !== '..' && !mayImport(from, to)) faults.push(`src/${file}: ${from}/ may not import ${to}/`);
  }
}
console.log(faults.join('\n') || 'Imports point one way.');
process.exitCode = faults.length > 0 ? 1 : 0;
