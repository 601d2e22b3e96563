import { once } from 'node:events';
import { createServer, type IncomingMessage, type Server, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import { basename, extname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { ConfinedFiles, errorCode } from '../../resources/index.ts';
import { attempt, usageError } from '../errors.ts';
import { createExcerpter } from '../excerpt.ts';
import type { Project } from '../project.ts';
import type { BuildResult } from '../results.ts';

/** The server of the live preview. */
export interface Preview {
  readonly url: string;
  showBuilding(): void;
  show(project: Project, result: BuildResult): void;
  close(): Promise<void>;
}

const DEFAULT_PORT = 4321;
const MAX_DIAGNOSTICS = 200;
const ASSETS = fileURLToPath(new URL('./preview/', import.meta.url));

const TYPES: Readonly<Record<string, string>> = {
  '.html': 'text/html; charset=utf-8',
  '.css': 'text/css; charset=utf-8',
  '.js': 'text/javascript; charset=utf-8',
  '.mjs': 'text/javascript; charset=utf-8',
  '.json': 'application/json',
  '.pdf': 'application/pdf',
  '.svg': 'image/svg+xml',
  '.wasm': 'application/wasm',
};

const HEADERS = {
  'cache-control': 'no-store',
  'x-content-type-options': 'nosniff',
  'cross-origin-resource-policy': 'same-origin',
  'referrer-policy': 'no-referrer',
};
const POLICY = "default-src 'self' data: blob:; style-src 'self' 'unsafe-inline'; frame-ancestors 'none'";

/** Serves the preview and the output folder on 127.0.0.1. Throws a `ConfigError` if the port cannot be had. */
export async function startPreview(first: Project, port: number | undefined): Promise<Preview> {
  let { outDir } = first;
  let state = eventOf('building', {});
  const clients = new Set<ServerResponse>();
  const broadcast = (event: string): void => {
    for (const client of clients) client.write(event);
  };
  const server = createServer((request, response) => {
    const path = pathOf(request, response);
    if (path === undefined) return;
    if (path.startsWith('/dist/')) return sendFile(response, outDir, path.slice('/dist'.length), "'none'");
    if (path !== '/events') return sendFile(response, ASSETS, path, "'self' 'wasm-unsafe-eval'");
    response.writeHead(200, { ...HEADERS, 'content-type': 'text/event-stream' }).write(`retry: 500\n${state}`);
    clients.add(response.on('close', () => clients.delete(response)));
  });
  await listen(server, port);
  return {
    url: `http://127.0.0.1:${(server.address() as AddressInfo).port}/`,
    showBuilding: () => broadcast(eventOf('building', {})),
    show(project, result) {
      outDir = project.outDir;
      state = eventOf('built', stateOf(project, result));
      broadcast(state);
    },
    async close() {
      const closed = new Promise((done) => server.close(done));
      server.closeAllConnections();
      await closed;
    },
  };
}

const eventOf = (name: string, data: object): string => `event: ${name}\ndata: ${JSON.stringify(data)}\n\n`;

function stateOf({ root, folders }: Project, { manifest, diagnostics, failed }: BuildResult): object {
  const excerptOf = createExcerpter([root, ...folders.roots]);
  const errorsFirst = diagnostics.toSorted((a, b) => Number(b.severity === 'error') - Number(a.severity === 'error'));
  return {
    site: basename(root),
    documents: manifest.documents.map(({ source, output, url, title, pages, sha256 }) => {
      return { source, output, url, title, pages, sha256, failed: failed.includes(source) };
    }),
    diagnostics: errorsFirst.slice(0, MAX_DIAGNOSTICS).map((each) => ({ ...each, excerpt: excerptOf(each) })),
    errors: diagnostics.filter(({ severity }) => severity === 'error').length,
    warnings: diagnostics.filter(({ severity }) => severity === 'warning').length,
  };
}

async function listen(server: Server, wanted: number | undefined): Promise<void> {
  for (let port = wanted ?? DEFAULT_PORT; ; port++) {
    try {
      await once(server.listen(port, '127.0.0.1'), 'listening');
      return;
    } catch (error) {
      const code = errorCode(error);
      if (code === 'EADDRINUSE' && wanted === undefined && port < DEFAULT_PORT + 100) continue;
      const reason = code === 'EADDRINUSE' ? 'is in use' : `cannot be used (${code})`;
      throw usageError('port-unavailable', `Port ${port} ${reason}. Name another with --port, or pass --no-serve.`);
    }
  }
}

/** The decoded path of a request that is to be served. Any other is answered here. */
function pathOf({ method, headers, url = '' }: IncomingMessage, response: ServerResponse): string | undefined {
  // A page elsewhere can reach this server by pointing its own name at 127.0.0.1, but cannot change this header.
  if (!/^(127\.0\.0\.1|localhost)(:\d+)?$/i.test(headers.host ?? ''))
    return refuse(response, 403, 'The preview answers only as 127.0.0.1 or localhost.');
  if (method !== 'GET' && method !== 'HEAD') return refuse(response, 405, 'The preview is read-only.');
  return attempt(() => decodeURIComponent(url.replace(/\?.*/s, ''))) ?? refuse(response, 400, 'Malformed address.');
}

function refuse(response: ServerResponse, status: number, text: string): undefined {
  response.writeHead(status, { ...HEADERS, 'content-type': 'text/plain; charset=utf-8' }).end(`${text}\n`);
}

function sendFile(response: ServerResponse, folder: string, path: string, scripts: string): void {
  const name = path.endsWith('/') ? `${path}index.html` : path;
  const content = new ConfinedFiles([folder]).read(join(folder, name), Infinity);
  if (typeof content === 'string' || /[\\/]\./.test(name)) refuse(response, 404, 'Not found.');
  else {
    const type = TYPES[extname(name).toLowerCase()] ?? 'application/octet-stream';
    const policy = `${POLICY}; script-src ${scripts}`;
    response.writeHead(200, { ...HEADERS, 'content-type': type, 'content-security-policy': policy }).end(content.bytes);
  }
}
