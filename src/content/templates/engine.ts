import { CaptureTag, type Context, Liquid, LiquidError, type Template, toValue } from 'liquidjs';
import { DocumentError } from '../../diagnostics/diagnostic.ts';
import { checkLimit, type Limits } from '../../diagnostics/limits.ts';
import { BoundedCache } from '../../resources/index.ts';
import type { ContentContext } from '../types.ts';
import { drive } from './drive.ts';
import { escapeOutput, escapeWithinStyle, type Language, Safe } from './escape.ts';
import { FILTERS, UNREPEATABLE } from './filters.ts';
import { findTemplate } from './lookup.ts';
import { type Scope, SOURCE } from './scope.ts';
import { Variables } from './variables.ts';

/** Liquid, with the line of its file on which it starts. */
export interface TemplateText {
  readonly text: string;
  readonly file: string | undefined;
  readonly line: number;
}

/** One rendering. */
interface Run {
  readonly context: ContentContext;
  readonly language: Language;
  readonly partials: Map<string, Template[]>;
  steps: number;
  depth: number;
}

/** How many characters or list entries one filter or range may make, for each step that is allowed. */
const SIZE_PER_STEP = 10;

/** What a capture holds was escaped as it was rendered. */
class SafeCapture extends CaptureTag {
  override *render(context: Context): Generator<unknown, void, string> {
    yield* super.render(context);
    const variables = context.bottom() as Record<string, unknown>;
    variables[this.variable] = new Safe(String(variables[this.variable]));
  }
}

/** Liquid without a file system of its own. It serves one rendering at a time, and keeps what it has parsed. */
class Engine extends Liquid {
  readonly #parsed = new BoundedCache<string, Template[]>(2_000_000);
  #run!: Run;

  constructor(pluginFilters: readonly string[]) {
    super({ strictFilters: true, locale: 'en', outputEscape: (value) => this.#escape(value) });
    for (const name of UNREPEATABLE) this.unregisterFilter(name);
    for (const [name, filter] of Object.entries(FILTERS)) this.registerFilter(name, filter);
    this.registerFilter('markdownify', (value) => this.#markdownify(value));
    for (const name of pluginFilters) this.#registerPluginFilter(name);
    this.registerTag('capture', SafeCapture);
    const renderTemplates = this.renderer.renderTemplates.bind(this.renderer);
    this.renderer.renderTemplates = (...args) => this.#counted(renderTemplates(...args));
  }

  async run(template: TemplateText, globals: Scope, language: Language, context: ContentContext): Promise<string> {
    this.#run = { context, language, partials: new Map(), steps: 0, depth: 0 };
    const scope = new Variables(
      {},
      this.options,
      { globals },
      { liquid: this, memoryLimit: sizeLimit(context.limits) },
    );
    return String(await drive(this.renderer.renderTemplates(this.#compile(template), scope)));
  }

  override *_parsePartialFile(name: string): Generator<unknown, Template[], unknown> {
    const { context, partials } = this.#run;
    const templates = partials.get(name) ?? ((yield this.#loadPartial(name, context)) as Template[]);
    partials.set(name, templates);
    return templates;
  }

  override _parseLayoutFile(name: string): Generator<unknown, Template[], unknown> {
    return this._parsePartialFile(name);
  }

  async #loadPartial(name: string, context: ContentContext): Promise<Template[]> {
    const partial = await findTemplate(name, context);
    if (!partial) throw new Error(`There is no partial "${name}". Add it to the layouts folder`);
    return this.#compile({ text: partial.body, file: partial.origin.file, line: partial.bodyLine });
  }

  #compile({ text, file, line }: TemplateText): Template[] {
    const padded = line > 1 ? `{% comment %}${'\n'.repeat(line - 1)}{% endcomment %}${text}` : text;
    const key = `${file}\0${padded}`;
    return this.#parsed.get(key) ?? this.#parsed.set(key, this.parse(escapeWithinStyle(padded), file), key.length);
  }

  /** Every turn of a loop, partial and branch passes through here. */
  *#counted<T>(rendering: IterableIterator<T>): IterableIterator<T> {
    const run = this.#run;
    checkLimit(run.context.limits, 'templateSteps', ++run.steps);
    checkLimit(run.context.limits, 'nestingDepth', ++run.depth);
    const output = yield* rendering;
    run.depth--;
    checkLimit(run.context.limits, 'fileSize', typeof output === 'string' ? output.length : 0);
    return output;
  }

  #escape(value: unknown): string {
    const { context, language } = this.#run;
    const output = escapeOutput(value, language);
    checkLimit(context.limits, 'fileSize', output.length);
    return output;
  }

  async #markdownify(value: unknown): Promise<Safe> {
    const { renderText } = await import('../markdown/render.ts');
    return new Safe(renderText(String(toValue(value) ?? ''), this.#run.context));
  }

  #registerPluginFilter(name: string): void {
    const call = (scope: Scope, value: unknown, args: unknown[]): unknown =>
      this.#run.context.extensions.filters.get(name)?.(scope[SOURCE], toValue(value), ...args.map(toValue));
    this.registerFilter(name, function (value, ...args) {
      return call(this.context.globals as Scope, value, args);
    });
  }
}

/** Liquid's own limit adds up all that was ever made, which a long, sound loop would pass. */
function sizeLimit(limits: Limits): Context['memoryLimit'] {
  const use = (size: number): void => checkLimit(limits, 'templateSteps', size / SIZE_PER_STEP || 0);
  return { use, check: use } as unknown as Context['memoryLimit'];
}

/** Engines that are not in use, by the names of the plugins' filters, which are bound when a template is parsed. */
const idle = new BoundedCache<string, Engine[]>(8);

/** Renders Liquid, escaping its output for `language`. */
export async function renderTemplate(
  template: TemplateText,
  scope: Scope,
  language: Language,
  context: ContentContext,
): Promise<string> {
  const names = [...context.extensions.filters.keys()];
  const pool = idle.get(names.join()) ?? idle.set(names.join(), []);
  const engine = pool.pop() ?? new Engine(names);
  try {
    return await engine.run(template, scope, language, context);
  } catch (error) {
    throw located(error, template);
  } finally {
    if (pool.length === 0) pool.push(engine);
  }
}

/** Liquid's error as one for the author, at the tag or output that caused it. */
function located(error: unknown, template: TemplateText): unknown {
  const [line, column] = LiquidError.is(error) ? error.token.getPosition() : [];
  const place = { file: (LiquidError.is(error) && error.token.file) || template.file, line, column };
  const cause = (LiquidError.is(error) && error.originalError) || error;
  if (cause instanceof DocumentError)
    return cause.diagnostic.file ? cause : new DocumentError(cause.diagnostic.code, cause.message, place);
  if (!(cause instanceof Error)) return cause;
  const message = cause.message.replace(/(, file:.*)?, line:\d+, col:\d+$/s, '').replace(/\.$/, '');
  return new DocumentError('template-error', `${message[0].toUpperCase()}${message.slice(1)}.`, place);
}
