import { BoundedCache } from './bounded-cache.ts';
import { Content, charsetOf, type Outcome, TOO_LARGE } from './content.ts';
import { errorCode } from './files.ts';
import { recall, remember, type StoredResponse } from './http-cache.ts';
import { isRemote } from './urls.ts';

export interface RemoteOptions {
  /** `example.com`, `example.com:8080` or `*.example.com`. */
  readonly hosts: readonly string[];
  readonly maxBytes: number;
  /** For one URL with its redirects and body. */
  readonly seconds: number;
  /** Where responses are kept between processes. */
  readonly cacheFolder: string | undefined;
  /** Whatever stands for one build, within which a URL is asked for once. */
  readonly session: object;
}

const MAX_REDIRECTS = 10;
const sessions = new WeakMap<object, BoundedCache<string, Promise<Outcome>>>();

/** Fetches a URL, if it and every redirect on the way are at allowed hosts. */
export async function fetchRemote(url: string, options: RemoteOptions): Promise<Outcome> {
  const seen = sessions.get(options.session) ?? new BoundedCache(64 * 1024 * 1024);
  sessions.set(options.session, seen);
  const pending = seen.get(url) ?? seen.set(url, follow(url, options));
  const outcome = await pending;
  seen.set(url, pending, url.length + (typeof outcome === 'string' ? 0 : outcome.bytes.length));
  return outcome;
}

function isAllowed({ hostname, port, protocol }: URL, hosts: readonly string[]): boolean {
  const withPort = `${hostname}:${port || (protocol === 'https:' ? 443 : 80)}`;
  return hosts.some((entry) => {
    const host = entry.toLowerCase();
    return [hostname, withPort].some((name) => (host.startsWith('*.') ? name.endsWith(host.slice(1)) : name === host));
  });
}

async function follow(start: string, options: RemoteOptions): Promise<Outcome> {
  const signal = AbortSignal.timeout(Math.ceil(options.seconds * 1000));
  try {
    let url = new URL(start);
    for (let hops = 0; hops <= MAX_REDIRECTS; hops++) {
      if (!isRemote(url.href)) return 'redirects to an address that is not HTTP.';
      if (!isAllowed(url, options.hosts)) {
        const verb = hops === 0 ? 'is at' : 'redirects to';
        return `${verb} a host that may not be fetched. Add ${url.hostname} to remote, or use a local copy.`;
      }
      const response = await request(url.href, signal, options);
      if (typeof response === 'string') return response;
      if (response.location === undefined) return new Content(response.body, charsetOf(response.type), url.href);
      url = new URL(response.location, url);
    }
    return `redirects more than ${MAX_REDIRECTS} times.`;
  } catch (error) {
    if (signal.aborted) return `did not arrive within ${options.seconds} s. Raise remoteTimeout, or use a local copy.`;
    const cause = error instanceof Error ? errorCode(error.cause) : undefined;
    return `could not be fetched (${cause ?? 'no valid response'}). Check the address and the network.`;
  }
}

/** One request. A stored response serves while it is fresh, and after that if the server says it is unchanged. */
async function request(url: string, signal: AbortSignal, options: RemoteOptions): Promise<StoredResponse | string> {
  const stored = recall(url, options.cacheFolder);
  if (stored && stored.body.length > options.maxBytes) return TOO_LARGE;
  if (stored && stored.freshUntil > Date.now()) return stored;
  const response = await fetch(url, {
    signal,
    redirect: 'manual',
    headers: { 'user-agent': 'docgen', ...stored?.validators },
  });
  const { status, headers } = response;
  if (stored && status === 304) return remember(url, stored, headers, options.cacheFolder);
  if (!response.ok) {
    await response.body?.cancel();
    const location = status >= 300 && status < 400 ? headers.get('location') : null;
    if (location === null) return `was answered with status ${status}. Check the address.`;
    return remember(url, { body: new Uint8Array(), type: '', location }, headers, options.cacheFolder);
  }
  const body = await readBody(response, options.maxBytes);
  if (!body) return TOO_LARGE;
  return remember(url, { body, type: headers.get('content-type') ?? '' }, headers, options.cacheFolder);
}

/** Counts the bytes as they arrive, since a declared length may be absent or be that of the compressed body. */
async function readBody(response: Response, maxBytes: number): Promise<Uint8Array | undefined> {
  const chunks: Uint8Array[] = [];
  let size = 0;
  for await (const chunk of response.body ?? []) {
    size += chunk.length;
    if (size > maxBytes) return undefined;
    chunks.push(chunk);
  }
  return Buffer.concat(chunks);
}
