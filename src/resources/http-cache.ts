import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { BoundedCache } from './bounded-cache.ts';
import { sha256 } from './content.ts';
import { writeAtomically } from './write-atomically.ts';

interface Payload {
  readonly body: Uint8Array;
  readonly type: string;
  /** Where it redirects to. */
  readonly location?: string;
  /** Request headers that ask whether it has changed. */
  readonly validators?: Readonly<Record<string, string>>;
}

/** A response as a private cache keeps it (RFC 9111). */
export interface StoredResponse extends Payload {
  readonly freshUntil: number;
}

const responses = new BoundedCache<string, StoredResponse>(32 * 1024 * 1024);

/** The last response for a URL, from memory or from the folder. */
export function recall(url: string, folder: string | undefined): StoredResponse | undefined {
  return responses.get(url) ?? (folder === undefined ? undefined : readStored(join(folder, sha256(url))));
}

/** Keeps a response for as long as its headers allow, and returns it. */
export function remember(url: string, payload: Payload, headers: Headers, folder: string | undefined): StoredResponse {
  const control = headers.get('cache-control') ?? '';
  const maxAge = /no-cache/i.test(control) ? 0 : Number(/max-age=(\d+)/i.exec(control)?.[1] ?? 0);
  const freshUntil = Date.now() + (maxAge - (Number(headers.get('age')) || 0)) * 1000;
  const response = { ...payload, freshUntil, validators: validatorsOf(headers) ?? payload.validators };
  if (/no-store/i.test(control)) return response;
  if (folder !== undefined) writeStored(join(folder, sha256(url)), response);
  return responses.set(url, response, url.length + payload.body.length);
}

function validatorsOf(headers: Headers): Record<string, string> | undefined {
  const tag = headers.get('etag');
  if (tag) return { 'if-none-match': tag };
  const date = headers.get('last-modified');
  return date ? { 'if-modified-since': date } : undefined;
}

/** The file is a line of JSON, then the body. One that is damaged counts as absent. */
function readStored(path: string): StoredResponse | undefined {
  try {
    const bytes = readFileSync(path);
    const lineEnd = bytes.indexOf('\n');
    const { hash, ...head } = JSON.parse(bytes.toString('utf8', 0, lineEnd));
    const body = bytes.subarray(lineEnd + 1);
    return hash === sha256(body) ? { ...head, body } : undefined;
  } catch {
    return undefined;
  }
}

function writeStored(path: string, { body, ...head }: StoredResponse): void {
  try {
    writeAtomically(path, Buffer.concat([Buffer.from(`${JSON.stringify({ ...head, hash: sha256(body) })}\n`), body]));
  } catch {
    // A response that cannot be kept is fetched again.
  }
}
