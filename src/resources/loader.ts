import { resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { DocumentError, type Place, type Reporter } from '../diagnostics/diagnostic.ts';
import { checkLimit, type Limits } from '../diagnostics/limits.ts';
import { type InstalledFont, listInstalledFonts } from '../fonts/installed.ts';
import { type Content, type Outcome, sha256, TOO_LARGE } from './content.ts';
import { ConfinedFiles, isWithin, type Listing, MISSING, OUTSIDE, relativePath } from './files.ts';
import type { Loader, Resource, ResourceKind } from './types.ts';
import { candidatePaths, folderUrl, INVALID_URL, isRemote, pathOfUrl, readDataUrl, resolveUrl } from './urls.ts';

export interface LoaderOptions {
  /** The folders that may be read. `/x` is relative to the first. */
  readonly roots: readonly string[];
  /** What names in diagnostics and records are relative to; the first root by default. */
  readonly home?: string;
  /** The hosts that may be fetched. */
  readonly remote: false | readonly string[];
  readonly limits: Limits;
  /** Seconds for one remote resource; 30 by default. */
  readonly remoteTimeout?: number;
  /** Where remote responses are kept between processes. */
  readonly cacheFolder?: string;
  /** Takes `/x` as a path of the file system where that lies in a root, as dompdf does. */
  readonly absolutePaths?: boolean;
}

/**
 * What was read or looked for, with a digest of what was found. Keys are `file:PATH`, `list:PATH` and `remote:URL`,
 * with relative paths, so that a record holds in another checkout.
 */
export type Reads = Readonly<Record<string, string>>;

/** The one other key of `Reads`. Its digest differs from machine to machine. */
export const INSTALLED_FONTS = 'system:fonts';

/** A loader as its maker sees it. */
export interface RecordingLoader extends Loader {
  reads(): Reads;
  /** The digest that a key of `Reads` has now. */
  digestOf(key: string): Promise<string>;
}

/** A loader for one document. Loaders made from the same `options` object fetch each remote URL once between them. */
export function createLoader(options: LoaderOptions, reporter: Reporter): RecordingLoader {
  return new ConfinedLoader(options, reporter);
}

const NOT_FETCHED = 'is remote, and only a local file can be used here. Use a local copy.';

/** What the loaders of one build have in common. */
interface Ground {
  readonly files: ConfinedFiles;
  readonly home: string;
  readonly rootUrl: string;
  installed?: { readonly fonts: readonly InstalledFont[]; readonly digest: string };
}

const grounds = new WeakMap<LoaderOptions, Ground>();

function groundOf(options: LoaderOptions): Ground {
  const known = grounds.get(options);
  if (known) return known;
  const { roots, home } = options;
  const first = resolve(roots[0] ?? '.');
  const ground = { files: new ConfinedFiles(roots), home: resolve(home ?? first), rootUrl: folderUrl(first) };
  grounds.set(options, ground);
  return ground;
}

class ConfinedLoader implements RecordingLoader {
  readonly #options: LoaderOptions;
  readonly #reporter: Reporter;
  readonly #files: ConfinedFiles;
  readonly #home: string;
  readonly #rootUrl: string;
  /** Both the record and a memo: one document never sees two versions of a file. */
  readonly #outcomes = new Map<string, Outcome>();

  constructor(options: LoaderOptions, reporter: Reporter) {
    this.#options = options;
    this.#reporter = reporter;
    ({ files: this.#files, home: this.#home, rootUrl: this.#rootUrl } = groundOf(options));
  }

  resolve(reference: string, baseUrl: string): string {
    const { absolutePaths, roots } = this.#options;
    const isPath = absolutePaths && reference.startsWith('/') && roots.some((root) => isWithin(root, reference));
    return resolveUrl(isPath ? `file://${reference}` : reference, baseUrl, this.#rootUrl);
  }

  read(url: string, kind: ResourceKind, place?: Place): Resource | undefined {
    const outcome = this.#load(url, place);
    if (typeof outcome !== 'string') return new LoadedResource(url, outcome);
    this.#reporter.warn(`missing-${kind}`, `The ${kind} ${this.describe(url)} ${outcome}`, place);
    return undefined;
  }

  probe(url: string): Resource | undefined {
    const outcome = this.#load(url, undefined);
    return typeof outcome === 'string' ? undefined : new LoadedResource(url, outcome);
  }

  require(url: string, what: string, place?: Place): Resource {
    const outcome = this.#load(url, place);
    if (typeof outcome !== 'string') return new LoadedResource(url, outcome);
    throw new DocumentError(`missing-${what}`, `The ${what} ${this.describe(url)} ${outcome}`, place);
  }

  async prefetch(url: string): Promise<void> {
    if (isRemote(url) && this.#options.remote) await this.#fetch(withoutFragment(url));
  }

  list(url: string): readonly string[] {
    const folder = pathOfUrl(url);
    if (folder === undefined) return [];
    const { files, refused, digest } = this.#list(folder);
    this.#outcomes.set(`list:${this.#name(folder)}`, digest);
    for (const [path, reason] of refused)
      this.#reporter.warn('missing-folder', `The folder ${this.#name(path)} ${reason}`, { file: this.#name(path) });
    return files.map((path) => pathToFileURL(path).href);
  }

  installedFonts(): readonly InstalledFont[] {
    const { fonts, digest } = this.#installed();
    this.#outcomes.set(INSTALLED_FONTS, digest);
    return fonts;
  }

  describe(url: string): string {
    if (url.startsWith('data:')) return url.length > 48 ? `${url.slice(0, 45)}...` : url;
    const path = url.startsWith('file:') ? pathOfUrl(url) : undefined;
    return path === undefined ? url : this.#name(path);
  }

  reads(): Reads {
    const reads: Record<string, string> = {};
    for (const [key, outcome] of this.#outcomes) reads[key] = digestOf(outcome);
    return reads;
  }

  async digestOf(key: string): Promise<string> {
    if (key === INSTALLED_FONTS) return digestOf(this.#installed().digest);
    const name = key.slice(key.indexOf(':') + 1);
    if (key.startsWith('remote:')) return digestOf(await this.#fetch(name));
    const path = resolve(this.#home, name);
    if (key.startsWith('list:')) return digestOf(this.#list(path).digest);
    return digestOf(this.#files.read(path, this.#options.limits.fileSize));
  }

  #load(url: string, place: Place | undefined): Outcome {
    const outcome = this.#outcomeOf(url);
    if (outcome === TOO_LARGE)
      checkLimit(this.#options.limits, 'fileSize', Infinity, place ?? { file: this.describe(url) });
    return outcome;
  }

  #outcomeOf(url: string): Outcome {
    if (url.startsWith('file:')) return this.#readFile(url);
    if (url.startsWith('data:')) return readDataUrl(url);
    if (url === INVALID_URL)
      return 'stands for an address that is malformed, or for a local file named by a remote one.';
    if (!isRemote(url)) return 'has a scheme that cannot be read. Use a path, or a data:, http: or https: URL.';
    if (this.#options.remote) return this.#outcomes.get(`remote:${withoutFragment(url)}`) ?? NOT_FETCHED;
    const host = URL.canParse(url) ? new URL(url).hostname : 'its host';
    return `is remote, and nothing may be fetched. Add ${host} to remote, or use a local copy.`;
  }

  #readFile(url: string): Outcome {
    let first: Outcome | undefined;
    for (const path of candidatePaths(url)) {
      const key = `file:${this.#name(path)}`;
      const outcome = this.#outcomes.get(key) ?? this.#files.read(path, this.#options.limits.fileSize);
      this.#outcomes.set(key, outcome);
      if (outcome !== MISSING && outcome !== OUTSIDE) return outcome;
      first ??= outcome;
    }
    return first ?? OUTSIDE;
  }

  async #fetch(url: string): Promise<Outcome> {
    const { fetchRemote } = await import('./remote.ts');
    const { remote, limits, remoteTimeout = 30, cacheFolder } = this.#options;
    const outcome = await fetchRemote(url, {
      hosts: remote || [],
      maxBytes: limits.fileSize,
      seconds: remoteTimeout,
      cacheFolder,
      session: this.#options,
    });
    this.#outcomes.set(`remote:${url}`, outcome);
    return outcome;
  }

  #list(folder: string): Listing & { readonly digest: string } {
    const listing = this.#files.list(folder);
    const names = [...listing.files, ...listing.refused.map(([path]) => path)];
    return { ...listing, digest: names.map((path) => this.#name(path)).join('\0') };
  }

  #installed(): NonNullable<Ground['installed']> {
    const ground = groundOf(this.#options);
    const fonts = ground.installed?.fonts ?? listInstalledFonts();
    ground.installed ??= { fonts, digest: sha256(fonts.map(({ key }) => key).join('\0')) };
    return ground.installed;
  }

  #name(path: string): string {
    return relativePath(this.#home, path) || '.';
  }
}

const withoutFragment = (url: string): string => url.replace(/#.*/s, '');

function digestOf(outcome: Outcome): string {
  if (outcome === MISSING || outcome === '') return '';
  if (typeof outcome === 'string') return sha256(outcome);
  // A remote file is also what its address and declared encoding make of it.
  return outcome.url === undefined ? outcome.hash : sha256([outcome.hash, outcome.url, outcome.charset].join());
}

class LoadedResource implements Resource {
  readonly url: string;
  readonly bytes: Uint8Array;
  readonly charset: string | undefined;
  readonly #content: Content;

  constructor(url: string, content: Content) {
    this.url = content.url === undefined ? url : content.url + url.slice(withoutFragment(url).length);
    this.bytes = content.bytes;
    this.charset = content.charset;
    this.#content = content;
  }

  get hash(): string {
    return this.#content.hash;
  }
}
