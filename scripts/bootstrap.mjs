// Installs and compiles whatever a checkout lacks, so that `npm start` and `npm test` each work alone.
import { execSync } from 'node:child_process';
import { existsSync, readdirSync, statSync } from 'node:fs';
import { join } from 'node:path';

const changedAt = (path) => (existsSync(path) ? statSync(path).mtimeMs : 0);
const filesIn = (folder) => readdirSync(folder, { recursive: true }).map((name) => join(folder, name));
const run = (command) => execSync(command, { stdio: 'inherit' });

if (changedAt('node_modules/.package-lock.json') < changedAt('package-lock.json') - 5000) {
  run('npm ci --include=dev --ignore-scripts --no-audit --no-fund');
}
const sources = ['package.json', ...filesIn('src'), ...filesIn('scripts')];
if (sources.some((path) => changedAt(path) > changedAt('lib/cli.js'))) run('npm run --silent compile');
