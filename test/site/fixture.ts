import { spawn } from 'node:child_process';
import {
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  realpathSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs';
import { createServer } from 'node:http';
import { tmpdir } from 'node:os';
import { dirname, join, sep } from 'node:path';
import { fileURLToPath } from 'node:url';
import { onTestFinished } from 'vitest';
import { sha256 } from '../../src/resources/index.ts';

export const CLI = fileURLToPath(new URL('../../lib/cli.js', import.meta.url));

/** A temporary folder with these files, which goes when the test ends. */
export function folderWith(files = {}) {
  const root = realpathSync(mkdtempSync(join(tmpdir(), 'docgen-')));
  onTestFinished(() => rmSync(root, { recursive: true, force: true, maxRetries: 3 }));
  const path = (name) => join(root, name);
  const write = (more) => {
    for (const [name, content] of Object.entries(more)) {
      mkdirSync(dirname(path(name)), { recursive: true });
      writeFileSync(path(name), content);
    }
  };
  write(files);
  return {
    root,
    path,
    write,
    read: (name) => readFileSync(path(name), 'utf8'),
    remove: (name) => rmSync(path(name), { recursive: true }),
    /** The hash of every file below a folder, by name. */
    snapshot: (folder = 'dist') =>
      Object.fromEntries(
        readdirSync(path(folder), { recursive: true })
          .filter((name) => statSync(join(path(folder), name)).isFile())
          .sort()
          .map((name) => [name.split(sep).join('/'), sha256(readFileSync(join(path(folder), name)))]),
      ),
  };
}

/** `count` small HTML documents. */
export const documents = (count) =>
  Object.fromEntries(Array.from({ length: count }, (_, i) => [`content/d${i}.html`, `<p>Document ${i}`]));

export const config = (text) => ({ 'docgen.config.ts': `export default ${text};` });

export const codes = ({ diagnostics }) => diagnostics.map(({ code }) => code);

/** Starts the compiled command, with none of the variables that change how it behaves. */
export function start(args, { cwd, env, input, node = [] } = {}) {
  const { CI, GITHUB_ACTIONS, FORCE_COLOR, NO_COLOR, SOURCE_DATE_EPOCH, ...rest } = process.env;
  const child = spawn(process.execPath, [...node, CLI, ...args], { cwd, env: { ...rest, ...env } });
  onTestFinished(() => void child.kill('SIGKILL'));
  const [out, err] = [[], []];
  child.stdout.on('data', (chunk) => out.push(chunk));
  child.stderr.on('data', (chunk) => err.push(chunk));
  child.stdin.end(input);
  const stdout = () => Buffer.concat(out).toString('latin1');
  const ended = new Promise((done) =>
    child.on('close', (status) => done({ status, stdout: stdout(), stderr: Buffer.concat(err).toString() })),
  );
  return { child, stdout, ended };
}

export const docgen = (args, options) => start(args, options).ended;

/** A server on loopback, which notes the paths that it was asked for. */
export async function serve(handler) {
  const requests = [];
  const server = createServer((request, response) => {
    requests.push(request.url);
    handler(request, response);
  });
  await new Promise((done) => server.listen(0, '127.0.0.1', done));
  onTestFinished(() => void server.close().closeAllConnections());
  const host = `127.0.0.1:${server.address().port}`;
  return { host, url: `http://${host}`, requests };
}
