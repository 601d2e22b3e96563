import { execFile } from 'node:child_process';
import { promisify } from 'node:util';
import { expect, test } from 'vitest';
import { folderWith } from './fixture.ts';

/** Saves new text 500 times, and prints the bytes that are live after the 100th rebuild and after the last. */
const PROGRAM = `
import { writeFileSync } from 'node:fs';
import { watch } from '${new URL('../../lib/index.js', import.meta.url)}';

const watcher = watch({ jobs: 1, port: 0 });
await watcher.ready;
let onBuilt;
watcher.on('build', ({ built }) => built.length > 0 && onBuilt());
for (let save = 1; save <= 500; save++) {
  // In turn, as the watcher passes over changes to a file that it has just reported.
  writeFileSync(\`content/\${save % 5}.md\`, \`# Save \${save}\\n\\n\${'Some *words* of text. '.repeat(20)}\`);
  await new Promise((done) => (onBuilt = done));
  if (save !== 100 && save !== 500) continue;
  for (let pass = 0; pass < 3; pass++) await gc({ execution: 'async' });
  const { heapUsed, arrayBuffers } = process.memoryUsage();
  console.log(heapUsed + arrayBuffers);
}
await watcher.close();
`;

test('memory stays flat over 500 rebuilds', async () => {
  const { root } = folderWith({ 'content/0.md': 'Text', 'saves.mjs': PROGRAM });
  const { stdout } = await promisify(execFile)(process.execPath, ['--expose-gc', 'saves.mjs'], { cwd: root });
  const [early, late] = stdout.split('\n').map(Number);
  expect(late).toBeLessThan(early * 1.25);
});
