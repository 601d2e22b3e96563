import type { Diagnostic, Place } from '../diagnostics/diagnostic.ts';
import type { Canvas } from './canvas.ts';

/** Plain values by name. Dates are text in ISO 8601 form. */
export type Data = Record<string, unknown>;

/** A value, or a promise of it. */
export type Awaitable<T> = T | Promise<T>;

/** A markdown-it or rehype plugin, alone or followed by its options. */
export type Use = ((...args: never[]) => unknown) | readonly [(...args: never[]) => unknown, ...unknown[]];

/**
 * What every hook can do. A path is relative to the site's root. What is read here is recorded, so that a change to
 * it rebuilds the documents that used it; a file that does not exist gives `undefined`.
 */
export interface Context {
  /** The config's `site`. */
  readonly site: Readonly<Data>;
  readBytes(path: string): Uint8Array | undefined;
  /** Decodes UTF-8, UTF-16 or Windows-1252, as the file has it. */
  readText(path: string): string | undefined;
  /** Parses a JSON, YAML or CSV file. The value is shared: do not change it. */
  readData(path: string): Promise<unknown>;
  /** The paths of all files below a folder, sorted. */
  list(folder: string): readonly string[];
  warn(code: string, message: string, place?: Place): void;
  /** Ends the document, or in a build's hook the build, with a message for the author. */
  fail(code: string, message: string, place?: Place): never;
}

/** What is known of a document from the planning of a build on. */
export interface DocumentInfo {
  /** The source file, relative to the root. Absent for text that was given to `render`. */
  readonly source: string | undefined;
  /** The front matter, with its defaults. */
  readonly page: Readonly<Data>;
  /** Its record, if the source has `each`. */
  readonly item: unknown;
  /** That record's position in its list, from 1. */
  readonly record: number | undefined;
  /** Where a front matter key was written; without a key, or for one that is absent, the source file. */
  placeOf(key?: string): Place;
}

/** A document that the build is about to make. What is set here reaches workers, and counts in the cache's key. */
export interface PlannedDocument extends DocumentInfo {
  /** Set `permalink` to rename the PDF. Replace nested values rather than changing them: they are shared. */
  readonly page: Data;
  item: unknown;
  /** Runs its templates as it now stands, without typesetting. On an error it is failed, and this gives false. */
  check(): Promise<boolean>;
  /** Leaves the document out of the build. */
  skip(): void;
  /** Fails this document alone. */
  fail(code: string, message: string, place?: Place): void;
}

/** A document before its body is turned into HTML. */
export interface DraftDocument extends DocumentInfo {
  /** Set `paper`, `layout` or any other key here. Replace nested values rather than changing them: they are shared. */
  readonly page: Data;
  item: unknown;
  readonly format: 'markdown' | 'html';
  body: string;
  /** Adds a stylesheet after all others. */
  addCss(css: string): void;
}

/** A finished PDF. */
export interface Rendered {
  readonly pdf: Uint8Array;
  readonly pages: number;
}

/** The state of a build. */
export interface BuildContext extends Context {
  /** The absolute paths of the site's folder and of the output folder. */
  readonly root: string;
  readonly outDir: string;
  /** Files that are committed with the site must not change: `--frozen`, `--shard`, or `CI` without `--no-frozen`. */
  readonly frozen: boolean;
  readonly watch: boolean;
  /** Whether documents with `draft: true` are built. */
  readonly drafts: boolean;
  readonly shard: { readonly index: number; readonly count: number } | undefined;
}

/** What a build did. `failed` holds sources, relative to the root; the others PDFs, relative to the output folder. */
export interface BuildSummary {
  readonly built: readonly string[];
  readonly cached: readonly string[];
  readonly removed: readonly string[];
  readonly failed: readonly string[];
  readonly diagnostics: readonly Diagnostic[];
}

/** What a command is run with. */
export interface CommandContext extends Context {
  readonly root: string;
  /** The values of its options, by name. */
  readonly options: Readonly<Record<string, string | boolean | undefined>>;
  readonly positionals: readonly string[];
  /** All of the site's documents, drafts included, as they are before any `plan` hook. */
  documents(): Promise<readonly DocumentInfo[]>;
  /** Writes to standard output. */
  print(text: string): void;
}

/** A subcommand of `docgen`. */
export interface Command {
  readonly summary: string;
  readonly options?: Readonly<Record<string, { readonly type: 'string' | 'boolean'; readonly summary: string }>>;
  /** May give an exit status. */
  run(context: CommandContext): Awaitable<number | undefined> | Awaitable<void>;
}

/** What a Liquid filter has as `this`: one object throughout the rendering of a template. */
export type FilterContext = Context & DocumentInfo;

/** A Liquid filter. Its result is escaped on output, unless it is a `Markup`. Named arguments come as `[name, value]`. */
export type Filter = (this: FilterContext, value: never, ...args: never[]) => unknown;

/**
 * An extension of docgen. Hooks run in the order in which they are listed here, and plugins in the config's order.
 * A document's hooks may run in any worker, and not at all where its PDF is cached: they must keep no state.
 */
export interface Plugin {
  readonly name: string;

  readonly markdownIt?: readonly Use[];
  /** They see the whole document, with its layout. */
  readonly rehype?: readonly Use[];
  readonly filters?: Readonly<Record<string, Filter>>;
  /** Liquid templates by name, for use as layouts and partials. A file in `layouts/` replaces one of its name. */
  readonly layouts?: Readonly<Record<string, string | (() => Awaitable<string>)>>;
  /** Stylesheets by the names that a layout's `css` may give. */
  readonly stylesheets?: Readonly<Record<string, string | (() => Awaitable<string>)>>;
  /** Entries of `data`. A function runs for each document whose templates use `data`. */
  readonly data?: Readonly<Data> | ((context: Context) => Awaitable<Readonly<Data>>);
  readonly commands?: Readonly<Record<string, Command>>;

  /** Once, on the main thread. */
  beforeBuild?(build: BuildContext): Awaitable<void>;
  /** Once, on the main thread, with every document of the site: those that are cached or in other shards too. */
  plan?(documents: readonly PlannedDocument[], build: BuildContext): Awaitable<void>;

  beforeDocument?(document: DraftDocument, context: Context): Awaitable<void>;
  /** Gives the whole document's HTML, changed. */
  transformHtml?(html: string, document: DocumentInfo, context: Context): Awaitable<string | undefined>;
  /** Makes the PDF in docgen's place; `undefined` leaves it to docgen. `html()` holds the stylesheets too. */
  render?(document: DocumentInfo & { html(): Promise<string> }, context: Context): Awaitable<Rendered | undefined>;
  /** Draws on each page, once the page count is known. */
  drawPage?(canvas: Canvas, document: DocumentInfo, context: Context): Awaitable<void>;
  /** May give other bytes for the PDF: signed ones, say. */
  afterDocument?(
    result: Rendered,
    document: DocumentInfo,
    context: Context,
  ): Awaitable<Uint8Array | undefined> | Awaitable<void>;

  /** Once, on the main thread, when the output and its manifest are written. */
  afterBuild?(summary: BuildSummary, build: BuildContext): Awaitable<void>;
}
