import { hash } from 'node:crypto';

/** SHA-256, in hexadecimal. */
export function sha256(data: Uint8Array | string): string {
  return hash('sha256', data);
}

/** Bytes that were read. They are hashed only if someone asks, and then once. */
export class Content {
  readonly bytes: Uint8Array;
  readonly charset: string | undefined;
  /** Of remote content: where its redirects led. */
  readonly url: string | undefined;
  #hash: string | undefined;

  constructor(bytes: Uint8Array, charset?: string, url?: string) {
    this.bytes = bytes;
    this.charset = charset;
    this.url = url;
  }

  get hash(): string {
    this.#hash ??= sha256(this.bytes);
    return this.#hash;
  }
}

/** Why there is no content: the end of a sentence that starts "The image x.png". */
export type Failure = string;

/** Past the limit on a file's size, which ends the document. */
export const TOO_LARGE: Failure = 'is too large.';

/** What came of one read. */
export type Outcome = Content | Failure;

/** The `charset` parameter of a media type. */
export function charsetOf(mediaType: string): string | undefined {
  return /;\s*charset\s*=\s*"?([^";\s]+)/i.exec(mediaType)?.[1];
}
