import type { Root } from 'hast';
import type { Place } from '../diagnostics/diagnostic.ts';
import type { Origin } from '../dom/node.ts';
import type { TypesetOptions } from '../engine/types.ts';
import type { Services } from '../resources/types.ts';

/** Plain values by name, as JSON could hold them. Dates stay text, so that no time zone can shift them. */
export type Data = Readonly<Record<string, unknown>>;

export type SourceFormat = 'markdown' | 'html';

/** A file, whose name gives its format unless `format` does; or text. */
export type SourceInput =
  | { readonly url: string; readonly format?: SourceFormat }
  | { readonly text: string; readonly format: SourceFormat; readonly origin: Origin };

/** Where a front matter key was written. */
export interface KeySite {
  readonly place: Place;
  /** What a relative URL in its value resolves against. */
  readonly baseUrl: string;
}

/** Front matter whose known keys are checked and spelt one way. */
export interface FrontMatter {
  readonly page: Data;
  readonly keys: ReadonlyMap<string, KeySite>;
}

/** One PDF's share of a source: all of it, or one record of its `each`. It can be sent to a worker. */
export interface Instance {
  readonly page: Data;
  readonly item?: unknown;
  /** The record's position in its list, from 1. */
  readonly record?: number;
  /** Front matter whose Liquid names `page`, and so waits for what plugins add while the build is planned. */
  readonly waiting?: Data;
}

/** A source file, split into front matter (with its defaults) and body. */
export interface Source extends FrontMatter, Instance {
  readonly format: SourceFormat;
  readonly origin: Origin;
  readonly body: string;
  /** The line of the file on which the body starts. */
  readonly bodyLine: number;
}

/** What plugins add to the making of content. Each function already names its plugin in its errors. */
export interface Extensions {
  /** Each sets up a markdown-it instance. The instance is kept for as long as this array is the same object. */
  readonly markdownIt: readonly { readonly plugin: string; apply(parser: object): void }[];
  readonly transforms: readonly ((tree: Root) => Promise<Root>)[];
  /** Each is given the document, then the filter's input and arguments. */
  readonly filters: ReadonlyMap<string, (source: Source, value: unknown, ...args: unknown[]) => unknown>;
  /** Templates by name, for layouts and partials. */
  readonly layouts: ReadonlyMap<string, () => Promise<string>>;
  /** By the names that a layout's `css` may give. */
  readonly stylesheets: ReadonlyMap<string, () => Promise<string>>;
  /** Entries of `data`, beside the files. */
  data(): Promise<Data>;
}

/** What the documents of a site share. Folder URLs end in a slash. */
export interface Site {
  /** The topmost folder whose `_defaults.yml` counts; none is read where this is absent. */
  readonly contentUrl?: string;
  readonly layoutsUrl: string;
  readonly dataUrl: string;
  /** What templates see as `site`. */
  readonly values: Data;
  /** Entries of `data`, which win over files of the same name. */
  readonly data?: Data;
  /** Front matter for every document, from the config: `lang`, `orientation`, `pdf`, `layout`. */
  readonly defaults?: Data;
  /** The href, from the PDF being made, of the PDF that another source becomes. Undefined if it becomes none. */
  linkTo?(sourceUrl: string): string | undefined;
}

/** All that making one document's content draws on. */
export interface ContentContext extends Services {
  readonly site: Site;
  readonly extensions: Extensions;
}

/** A whole page, with its layout and chapters, and the settings that its front matter gives the engine. */
export interface Composition {
  readonly tree: Root;
  readonly options: TypesetOptions;
  /** The front matter, with its layouts' defaults. */
  readonly page: Data;
}
