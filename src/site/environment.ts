import { join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import type { Site } from '../content/types.ts';
import { Reporter } from '../diagnostics/diagnostic.ts';
import { DEFAULT_LIMITS } from '../diagnostics/limits.ts';
import type { TypesetOptions } from '../engine/types.ts';
import type { Size } from '../graphics/geometry.ts';
import { createHost, type Host } from '../plugin-api/host/host.ts';
import type { Plugin } from '../plugin-api/types.ts';
import {
  createLoader,
  folderUrl,
  isRemote,
  isWithin,
  type LoaderOptions,
  type RecordingLoader,
} from '../resources/index.ts';
import type { Loader } from '../resources/types.ts';
import { paperSize } from '../style/paper.ts';
import type { StylesheetSource } from '../style/types.ts';
import { usageError } from './errors.ts';
import { type DocumentOptions, listOf } from './options.ts';

/** Where documents are made. All paths are absolute. */
export interface Folders {
  /** The site's folder, which holds `layouts/` and `data/`, and which names in diagnostics are relative to. */
  readonly home: string;
  readonly roots: readonly string[];
  /** What relative paths in the options start at. */
  readonly base: string;
  /** Whether the `fonts/` and `_defaults.yml` of `home` apply. */
  readonly isSite: boolean;
  readonly cache?: string;
}

/** What the documents of one build, or the one document of a `render`, are made with. */
export interface Environment {
  readonly options: DocumentOptions;
  readonly folders: Folders;
  readonly plugins: readonly Plugin[];
  readonly loaderOptions: LoaderOptions;
  readonly site: Site;
  readonly paper: Size;
  readonly date: Date | undefined;
}

/** The services of one document or one step of a build, with its own record of reads and its own diagnostics. */
export interface Scope {
  readonly host: Host;
  readonly loader: RecordingLoader;
  readonly reporter: Reporter;
}

/** Fills in the defaults of some options. Throws a `ConfigError`. */
export function createEnvironment(options: DocumentOptions, folders: Folders, plugins: readonly Plugin[]): Environment {
  const { lang, orientation, compat, pdf, remote = false, remoteTimeout } = options;
  const homeUrl = folderUrl(folders.home);
  const loaderOptions = {
    roots: folders.roots,
    home: folders.home,
    remote,
    remoteTimeout,
    limits: { ...DEFAULT_LIMITS, ...definedOnly(options.limits ?? {}) },
    cacheFolder: folders.cache && join(folders.cache, 'remote'),
    absolutePaths: compat === 'dompdf',
  };
  const site = {
    contentUrl: folders.isSite ? `${homeUrl}content/` : undefined,
    layoutsUrl: `${homeUrl}layouts/`,
    dataUrl: `${homeUrl}data/`,
    values: options.site ?? {},
    defaults: definedOnly({ lang, orientation: compat ? undefined : orientation, pdf }),
  };
  return { options, folders, plugins, loaderOptions, site, paper: paperOf(options), date: sourceDate() };
}

/** Opens a scope. `site` adds to what the environment says of the site. */
export function openScope(environment: Environment, site?: Partial<Site>, reporter = new Reporter()): Scope {
  const { loaderOptions, plugins } = environment;
  const loader = createLoader(loaderOptions, reporter);
  const host = createHost(
    plugins,
    { ...environment.site, ...site },
    { loader, reporter, limits: loaderOptions.limits },
  );
  return { host, loader, reporter };
}

/** What the engine is told before a document's front matter has its say. */
export function typesetOptions(environment: Environment, loader: Loader): TypesetOptions {
  const { options, folders, paper, date } = environment;
  const siteFonts = folders.isSite ? loader.list(folderUrl(join(folders.home, 'fonts'))) : [];
  const fontsCss = pathToFileURL(join(folders.home, 'fonts', 'fonts.css')).href;
  return {
    stylesheetsBefore: siteFonts.includes(fontsCss) ? [{ url: fontsCss }] : [],
    stylesheetsAfter: listOf(options.css).map((css) => stylesheetOf(css, folders, loader)),
    media: options.media ?? (options.compat === 'dompdf' ? 'screen' : 'print'),
    dpi: options.dpi ?? 96,
    defaultFont: options.defaultFont ?? 'serif',
    paper,
    compat: options.compat,
    // Type 1 fonts are passed on so that their owner is told how to convert them.
    fontFiles: siteFonts.filter((url) => /\.(ttf|otf|ttc|otc|woff2?|pf[ab])$/i.test(url)),
    systemFonts: options.systemFonts ?? 'fallback',
    metadata: { date },
    pdf: { tagged: false, standards: [], attachments: [] },
    startPage: 1,
    overlay: undefined,
    debug: undefined,
  };
}

/** The URL that `baseDir` stands for, if it is set. */
export function baseUrlOf({ options: { baseDir }, folders }: Environment): string | undefined {
  if (baseDir === undefined) return undefined;
  return isRemote(baseDir) || baseDir.startsWith('file:') ? baseDir : folderUrl(resolve(folders.base, baseDir));
}

/** An object without the keys whose value is undefined, which would hide others when it is spread. */
export function definedOnly<T extends object>(values: T): Partial<T> {
  return Object.fromEntries(Object.entries(values).filter(([, value]) => value !== undefined)) as Partial<T>;
}

function stylesheetOf(css: string, { base, roots }: Folders, loader: Loader): StylesheetSource {
  const baseUrl = folderUrl(base);
  if (/\{.*\}|^\s*@import|^\s*$/s.test(css)) return { text: css, baseUrl };
  const path = resolve(base, css);
  const isPath = !/^\w\w+:/.test(css) && roots.some((root) => isWithin(root, path));
  return { url: isPath ? pathToFileURL(path).href : loader.resolve(css, baseUrl) };
}

function paperOf({ paper = 'letter', orientation, compat }: DocumentOptions): Size {
  const size = paperSize(paper, compat === 'dompdf' ? undefined : orientation);
  if (!size) {
    const advice = 'Give a name that `docgen render -l` lists, or a size such as 210x297mm.';
    throw usageError('invalid-option', `The paper ${paper} is unknown. ${advice}`);
  }
  // dompdf swaps the sides, whichever is the longer.
  return compat === 'dompdf' && orientation === 'landscape' ? { width: size.height, height: size.width } : size;
}

function sourceDate(): Date | undefined {
  const seconds = process.env.SOURCE_DATE_EPOCH?.trim();
  if (!seconds) return undefined;
  if (/^\d{1,11}$/.test(seconds)) return new Date(Number(seconds) * 1000);
  throw usageError('invalid-option', `SOURCE_DATE_EPOCH must be whole seconds since 1970, but is ${seconds}.`);
}
