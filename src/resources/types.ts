import type { Place, Reporter } from '../diagnostics/diagnostic.ts';
import type { Limits } from '../diagnostics/limits.ts';
import type { InstalledFont } from '../fonts/installed.ts';

/** The bytes behind a URL. */
export interface Resource {
  /** After redirects: what its own relative URLs resolve against. */
  readonly url: string;
  readonly bytes: Uint8Array;
  /** Of the bytes. Caches of parsed forms, shared between documents, are keyed on it. */
  readonly hash: string;
  /** The encoding that a server or a `data:` URL declared. */
  readonly charset: string | undefined;
}

/** What a resource is wanted for; a failure is reported as `missing-image`, `missing-font` and so on. */
export type ResourceKind = 'image' | 'stylesheet' | 'font' | 'file';

/** The one way to files and hosts. It confines, bounds and records every read of one document. */
export interface Loader {
  /** An absolute `file:`, `data:` or remote URL. A reference that starts with `/` is relative to the first root. */
  resolve(reference: string, baseUrl: string): string;
  /** Reads a file, a `data:` URL or what `prefetch` got. Undefined, with a warning, where that fails or is refused. */
  read(url: string, kind: ResourceKind, place?: Place): Resource | undefined;
  /** As `read`, for what may well be absent: that is recorded but not reported. */
  probe(url: string): Resource | undefined;
  /** As `read`, for what a document cannot do without: throws `missing-WHAT`, with the cause. */
  require(url: string, what: string, place?: Place): Resource;
  /** Fetches a remote URL for a later `read`, which reports any failure. Does nothing for other URLs. */
  prefetch(url: string): Promise<void>;
  /** The URLs of all files below a folder, sorted. Names that start with a dot are left out. */
  list(folderUrl: string): readonly string[];
  /** The machine's font files. They lie outside the roots, but count among what the document depends on. */
  installedFonts(): readonly InstalledFont[];
  /** A URL's name in diagnostics. */
  describe(url: string): string;
}

/** What every stage of one document shares. */
export interface Services {
  readonly loader: Loader;
  readonly reporter: Reporter;
  readonly limits: Limits;
}
