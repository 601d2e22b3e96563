import type { Limits } from '../diagnostics/limits.ts';
import type { PdfStandard } from '../pdf/types.ts';
import type { Data, Plugin } from '../plugin-api/types.ts';
import type { SerialScheme } from '../plugins/index.ts';

type OneOrMore<T> = T | readonly T[];

/** A file to embed in each PDF. */
export interface AttachmentOption {
  readonly file: string;
  readonly name?: string;
  readonly description?: string;
  readonly mediaType?: string;
  readonly relationship?: 'Source' | 'Data' | 'Alternative' | 'Supplement' | 'Unspecified';
}

/** What `render` and the config have in common. */
export interface DocumentOptions {
  /** The folders that files may be read from. `/x` in a URL is relative to the first. */
  readonly root?: OneOrMore<string>;
  /** The folder or URL that relative URLs resolve against; by default, the file's folder. */
  readonly baseDir?: string;
  /** Used where `@page` gives no size: a name such as `A4`, or a size such as `210mm 297mm`. Default: `letter`. */
  readonly paper?: string;
  readonly orientation?: 'portrait' | 'landscape';
  /** Further stylesheets, after the document's own: paths, URLs or CSS text. */
  readonly css?: OneOrMore<string>;
  /** The media type that `@media` matches. Default: `print`. */
  readonly media?: string;
  /** How many `px` make an inch. Default: 96. */
  readonly dpi?: number;
  /** Default: `serif`. */
  readonly defaultFont?: string;
  /** The hosts that may be fetched: `example.com`, `example.com:8080`, `*.example.com`. Default: none. */
  readonly remote?: false | readonly string[];
  /** Seconds allowed for one remote file. Default: 30. */
  readonly remoteTimeout?: number;
  /** `fallback`, the default, uses them only for characters that no other font has, with a warning. */
  readonly systemFonts?: boolean | 'fallback';
  /** dompdf's defaults: screen media, no body margin, unitless lengths as points. */
  readonly compat?: 'dompdf';
  readonly plugins?: readonly Plugin[];
  readonly limits?: Partial<Limits>;
  readonly pdf?: {
    readonly standard?: OneOrMore<PdfStandard>;
    readonly tagged?: boolean;
    readonly attachments?: readonly (string | AttachmentOption)[];
  };
  /** The language of documents that name none. */
  readonly lang?: string;
  /** What templates see as `site`. */
  readonly site?: Readonly<Data>;
  /** Defaults for the business layouts, such as `seller` and `currency`. */
  readonly invoice?: Readonly<Data>;
  /** Schemes of serial numbers, by the name that front matter's `serial` gives. */
  readonly serials?: Readonly<Record<string, SerialScheme>>;
}

/** The options of `render`. */
export interface RenderOptions extends DocumentOptions {
  /** The layout for a document that names none. */
  readonly layout?: string;
  /** Front matter for the keys that the document does not set. */
  readonly page?: Readonly<Data>;
  /** What templates see as `data`, beside the files in `data/`. */
  readonly data?: Readonly<Data>;
  /** What templates see as `item`. */
  readonly item?: unknown;
  /** Receives the tree of each page's boxes as text. */
  readonly debug?: (dump: string) => void;
}

/** What `docgen.config.ts` exports. Paths are relative to the site's folder, which may always be read. */
export interface Config extends DocumentOptions {
  /** The output folder. Default: `dist`. */
  readonly out?: string;
  /** Where the output folder is published: it prefixes each `url` in the manifest. */
  readonly baseUrl?: string;
  /** The front matter keys that the manifest publishes as `meta`. */
  readonly meta?: readonly string[];
  /** Writes `index.html`, which lists the documents, from the layout `index` or the one named here. */
  readonly index?: boolean | string;
  /** Builds documents with `draft: true` too. */
  readonly drafts?: boolean;
  /** Lets warnings fail the build. */
  readonly strict?: boolean;
  /** The number of threads. By default, one for each core, as far as the work repays them. */
  readonly jobs?: number;
}

/** One part of a build that is split between machines. `index` counts from 1. */
export interface Shard {
  readonly index: number;
  readonly count: number;
}

/** How far a build has come. */
export interface Progress {
  /** Of the documents that were not cached. */
  readonly done: number;
  readonly total: number;
  readonly source: string;
  /** The PDF that was just written; absent if the document failed. */
  readonly output: string | undefined;
}

/** The options of `build`. Those of the config win over the config file's; `out` and `zip` start at the working directory. */
export interface BuildOptions extends Config {
  /** The site's folder, and any others that may be read. Default: the working directory. */
  readonly root?: OneOrMore<string>;
  /** Builds only the sources that match one of these. */
  readonly globs?: readonly string[];
  /** Builds cached documents anew. */
  readonly force?: boolean;
  /** As `{ index, count }` or `'2/4'`. */
  readonly shard?: Shard | string;
  /** Changes no committed file, such as the record of serial numbers. Default: whether `CI` is set. */
  readonly frozen?: boolean;
  /** A ZIP file to bundle the output in. */
  readonly zip?: string;
  readonly onProgress?: (progress: Progress) => void;
}

/** The options of `watch`. */
export interface WatchOptions extends Omit<BuildOptions, 'force' | 'shard' | 'frozen' | 'zip'> {
  /** Serves the live preview on 127.0.0.1. Default: whether `port` is given. */
  readonly serve?: boolean;
  /** 0 picks a free one. By default, the first that is free from 4321 up. */
  readonly port?: number;
}

/** Gives a config its type. */
export function defineConfig(config: Config): Config {
  return config;
}

/** An option that takes one value or several, as a list. */
export function listOf(value: OneOrMore<string> | undefined): readonly string[] {
  return typeof value === 'string' ? [value] : (value ?? []);
}
