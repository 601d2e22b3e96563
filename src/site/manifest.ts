/** A bookmark of a PDF. `page` counts from 1. */
export interface ManifestHeading {
  readonly title: string;
  readonly level: number;
  readonly page: number;
}

/** One PDF of a site. */
export interface ManifestEntry {
  /** Relative to the site's root, with forward slashes. */
  readonly source: string;
  /** Relative to the output folder, with forward slashes. */
  readonly output: string;
  /** `output`, percent-encoded, after the config's `baseUrl`. */
  readonly url: string;
  /** The file's name where the document has no title. */
  readonly title: string;
  /** `und` where the document names no language. */
  readonly lang: string;
  readonly pages: number;
  readonly bytes: number;
  readonly sha256: string;
  readonly outline: readonly ManifestHeading[];
  readonly serial?: string;
  /** The front matter keys that the config's `meta` names. */
  readonly meta?: Readonly<Record<string, unknown>>;
}

/** `manifest.json` in the output folder. */
export interface Manifest {
  readonly version: 1;
  /** Sorted by `output`. */
  readonly documents: readonly ManifestEntry[];
}

/** Orders texts in the same way in every locale. */
export const compareText = (a: string, b: string): number => (a < b ? -1 : Number(a > b));

/** The manifest of some PDFs, in whatever order they were made. */
export function manifestOf(documents: Iterable<ManifestEntry>): Manifest {
  return { version: 1, documents: [...documents].sort((a, b) => compareText(a.output, b.output)) };
}

/** A relative path as it stands in a URL. */
export const encodePath = (path: string): string => path.split('/').map(encodeURIComponent).join('/');

/** Where a PDF is published. */
export const publishedUrl = (output: string, baseUrl = ''): string =>
  `${baseUrl.replace(/\/+$/, '')}/${encodePath(output)}`;
