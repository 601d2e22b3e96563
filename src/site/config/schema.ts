import * as v from 'valibot';
import type { Place } from '../../diagnostics/diagnostic.ts';
import { DEFAULT_LIMITS } from '../../diagnostics/limits.ts';
import { paperSize } from '../../style/paper.ts';
import { ConfigError, errorAt } from '../errors.ts';
import type { BuildOptions, Config, DocumentOptions, RenderOptions, WatchOptions } from '../options.ts';
import { suggest } from '../suggest.ts';

/** A schema for each key of a type: neither can gain a key without the other. */
type Entries<T> = Record<keyof T, v.GenericSchema>;

const isRecord = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

const record = v.custom<Record<string, unknown>>(isRecord, 'an object');

/** An object whose keys are all optional, and all known. */
function keys(entries: Record<string, v.GenericSchema>): v.GenericSchema {
  // The message of an unknown key carries the known ones.
  const unknownKey = v.never(Object.keys(entries).join());
  return v.pipe(record, v.objectWithRest(v.partial(v.object(entries)).entries, v.optional(unknownKey)));
}

function such<T>(schema: v.GenericSchema<T>, test: (value: T) => boolean, expected: string): v.GenericSchema {
  return v.custom((value) => v.is(schema, value) && test(value), expected);
}

const oneOf = (...values: string[]): v.GenericSchema => v.picklist(values, values.map((x) => `'${x}'`).join(' or '));
const text = v.string('text');
const flag = v.boolean('true or false');
const hook = v.function('a function');
const texts = v.union([text, v.array(text)], 'text, or a list of texts');
const positive = such(v.number(), (value) => value > 0, 'a number above 0');
const standard = oneOf('PDF/UA-1', 'PDF/A-2b', 'PDF/A-3b');
const host = such(
  text,
  (value) => /^(\[[\da-f:]+\]|(\*\.)?[\w.-]+)(:\d+)?$/i.test(value),
  "a host without scheme or path, such as 'cdn.example.com'",
);

const attachment = v.pipe(
  such(record, (value) => typeof value.file === 'string', 'a path, or an object with a file'),
  keys({ file: text, name: text, description: text, mediaType: text, relationship: text }),
);

const plugin = v.pipe(
  such(record, (value) => typeof value.name === 'string', 'a plugin: an object with a name'),
  keys({
    name: text,
    markdownIt: v.array(v.unknown(), 'a list'),
    rehype: v.array(v.unknown(), 'a list'),
    filters: record,
    layouts: record,
    stylesheets: record,
    data: v.union([record, hook], 'an object or a function'),
    commands: record,
    beforeBuild: hook,
    plan: hook,
    beforeDocument: hook,
    transformHtml: hook,
    render: hook,
    drawPage: hook,
    afterDocument: hook,
    afterBuild: hook,
  } satisfies Entries<NonNullable<Config['plugins']>[number]>),
);

const DOCUMENT: Entries<DocumentOptions> = {
  root: texts,
  baseDir: text,
  paper: such(
    text,
    (value) => paperSize(value) !== undefined,
    "a name that `docgen render -l` lists, such as 'A4', or a size such as '210mm 297mm'",
  ),
  orientation: oneOf('portrait', 'landscape'),
  css: texts,
  media: text,
  dpi: positive,
  defaultFont: text,
  remote: v.lazy((value) => (Array.isArray(value) ? v.array(host) : v.literal(false, 'false, or a list of hosts'))),
  remoteTimeout: such(v.number(), (value) => value > 0 && value <= 86_400, 'a number of seconds, up to a day'),
  systemFonts: v.union([flag, v.literal('fallback')], "true, false or 'fallback'"),
  compat: oneOf('dompdf'),
  plugins: v.array(plugin, 'a list of plugins'),
  limits: keys(Object.fromEntries(Object.keys(DEFAULT_LIMITS).map((name) => [name, positive]))),
  pdf: keys({
    standard: v.lazy((value) => (Array.isArray(value) ? v.array(standard) : standard)),
    tagged: flag,
    attachments: v.array(
      v.lazy((value) => (typeof value === 'string' ? text : attachment)),
      'a list',
    ),
  }),
  lang: text,
  site: record,
  invoice: record,
  serials: record,
};

const RENDER: Entries<RenderOptions> = {
  ...DOCUMENT,
  layout: text,
  page: record,
  data: record,
  item: v.unknown(),
  debug: hook,
};

const CONFIG: Entries<Config> = {
  ...DOCUMENT,
  out: text,
  baseUrl: text,
  meta: v.array(text, 'a list of front matter keys'),
  index: v.union([flag, text], "true, false or a layout's name"),
  drafts: flag,
  strict: flag,
  jobs: such(v.number(), (value) => Number.isInteger(value) && value > 0, 'a whole number above 0'),
};

const RUN = { ...CONFIG, globs: v.array(text, 'a list of globs'), onProgress: hook };

const BUILD: Entries<BuildOptions> = {
  ...RUN,
  force: flag,
  shard: v.union([text, v.object({ index: v.number(), count: v.number() })], "'I/N', or { index, count }"),
  frozen: flag,
  zip: text,
};

const WATCH: Entries<WatchOptions> = {
  ...RUN,
  serve: flag,
  port: such(v.number(), (value) => Number.isInteger(value) && value >= 0 && value < 65_536, 'a port, from 0 to 65535'),
};

const SCHEMAS = { render: keys(RENDER), config: keys(CONFIG), build: keys(BUILD), watch: keys(WATCH) };

/** Throws a `ConfigError` that names every wrong key. `placeOf` finds where a key was written. */
export function checkOptions(
  kind: keyof typeof SCHEMAS,
  value: unknown,
  placeOf?: (path: readonly string[]) => Place,
): void {
  const { issues } = v.safeParse(SCHEMAS[kind], value);
  if (!issues) return;
  const code = kind === 'config' ? 'invalid-config' : 'invalid-option';
  throw new ConfigError(
    issues.map((issue) => {
      const path = issue.path?.map(({ key }) => String(key)) ?? [];
      return errorAt(code, describeIssue(issue, path), placeOf?.(path));
    }),
  );
}

function describeIssue({ type, message, received }: v.BaseIssue<unknown>, path: readonly string[]): string {
  const name = path.join('.') || 'The options';
  if (type === 'never') return `The key ${name} is unknown. ${suggest(path.at(-1) ?? '', message.split(','))}`;
  return `${name} must be ${message}, but is ${received}.`;
}
