import { readFileSync, statSync } from 'node:fs';
import { createRequire, isBuiltin } from 'node:module';
import { dirname, extname, join, resolve } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { runInThisContext } from 'node:vm';
import { decodeText, realPath, relativePath, sha256, writeAtomically } from '../../resources/index.ts';
import { attempt, messageOf, usageError } from '../errors.ts';
import { seal, unseal } from '../seal.ts';
import type { CompiledModule } from './compile.ts';

interface LocalModule extends CompiledModule {
  readonly source: string;
}

interface Instance {
  exports: unknown;
}

const ENDINGS = ['', '.ts', '.mts', '.js', '.mjs', '.json', '/index.ts', '/index.js'];
const isLocal = (specifier: string): boolean => /^(\.\.?(\/|$)|\/|file:)/.test(specifier);

/**
 * The config and the modules of the site that it imports. They are run here rather than by Node, which knows no
 * TypeScript, cannot forget a module, and does not tell what one imports. Packages are left to Node.
 */
export class ModuleGraph {
  /** The hash of each file that was read, by path; empty for one that was looked for and not found. */
  readonly files = new Map<string, string>();
  readonly #root: string;
  readonly #cacheFolder: string;
  readonly #modules = new Map<string, LocalModule>();
  readonly #instances = new Map<string, Instance>();

  constructor(root: string, cacheFolder: string) {
    this.#root = root;
    this.#cacheFolder = cacheFolder;
  }

  /** Runs a module after those that it imports, and gives its exports. */
  async run(path: string): Promise<unknown> {
    const running = this.#instances.get(path);
    if (running) return running.exports;
    const instance: Instance = { exports: {} };
    this.#instances.set(path, instance);
    const { code, imports } = await this.#load(path);
    const imported = new Map<string, unknown>();
    for (const specifier of imports) imported.set(specifier, await this.#import(specifier, path));
    const scope = this.#scope(path, instance, imported);
    // The inner function lets the module declare any of the scope's names for itself.
    const wrapper = `(${Object.keys(scope)}) => async () => {${code}\n}`;
    await runInThisContext(wrapper, { filename: path })(...Object.values(scope))();
    return instance.exports;
  }

  /** The text of a module that has been loaded. */
  sourceOf(path: string): string {
    return this.#modules.get(path)?.source ?? '';
  }

  #scope(path: string, instance: Instance, imported: ReadonlyMap<string, unknown>): Record<string, unknown> {
    const nodeRequire = createRequire(path);
    const require = (specifier: string): unknown => imported.get(specifier) ?? nodeRequire(specifier);
    return {
      module: instance,
      exports: instance.exports,
      require: Object.assign(require, { resolve: nodeRequire.resolve }),
      __require: require,
      __import: async (specifier: string | URL) => namespaceOf(await this.#import(String(specifier), path)),
      __meta: { url: pathToFileURL(path).href, filename: path, dirname: dirname(path) },
      __filename: path,
      __dirname: dirname(path),
    };
  }

  /** Reads and compiles a module and all that it names, so that `files` is whole even where an import is lazy. */
  async #load(path: string): Promise<LocalModule> {
    const known = this.#modules.get(path);
    if (known) return known;
    const source = decodeText(this.#read(path));
    const module = { ...(await this.#compile(path, source)), source };
    this.#modules.set(path, module);
    for (const specifier of module.lazyImports) {
      const target = isLocal(specifier) ? this.#find(specifier, path) : undefined;
      if (target) await this.#load(target);
    }
    return module;
  }

  async #compile(path: string, source: string): Promise<CompiledModule> {
    if (extname(path) === '.json')
      return { code: `module.exports = JSON.parse(${JSON.stringify(source)});`, imports: [], lazyImports: [] };
    const file = relativePath(this.#root, path);
    const stored = join(this.#cacheFolder, sha256(file).slice(0, 16));
    const cached = attempt(() => unseal<CompiledModule>(readFileSync(stored, 'utf8'), source));
    if (cached) return cached;
    const { compileModule } = await import('./compile.ts');
    const compiled = await compileModule(source, /\.[cm]?ts$/.test(path)).catch((error: unknown) => {
      const [, text, line, column] = /^(.*?)\.?(?: \((\d+):(\d+)\))?$/s.exec(messageOf(error)) ?? [];
      const place = line ? { file, line: Number(line), column: Number(column) } : { file };
      throw usageError('invalid-config', `${text}. Mend the syntax here.`, place);
    });
    attempt(() => writeAtomically(stored, seal(compiled, source)));
    return compiled;
  }

  async #import(specifier: string, importer: string): Promise<unknown> {
    if (specifier === 'docgen') return { __esModule: true, ...(await import('../api.ts')) };
    const target = isLocal(specifier) ? this.#find(specifier, importer) : await this.#findPackage(specifier, importer);
    if (target === undefined) {
      const line = this.sourceOf(importer).split(specifier)[0].split('\n').length;
      const advice = isLocal(specifier) ? 'Check the path.' : 'Install the package beside the site.';
      const place = { file: relativePath(this.#root, importer), line };
      throw usageError('invalid-config', `The module ${specifier} was not found. ${advice}`, place);
    }
    if (isLocal(specifier)) return this.run(target);
    if (target.endsWith('.json')) return this.run(fileURLToPath(target));
    return { __esModule: true, ...(await import(target)) };
  }

  /** As TypeScript does, takes `./a.js` and `./a` for `./a.ts`. */
  #find(specifier: string, importer: string): string | undefined {
    const base = specifier.startsWith('file:') ? fileURLToPath(specifier) : resolve(dirname(importer), specifier);
    const candidates = [...ENDINGS.map((ending) => resolve(base + ending)), base.replace(/js$/, 'ts')];
    const found = candidates.find((path) => attempt(() => statSync(path).isFile()));
    if (found === undefined) for (const path of candidates) this.files.set(path, '');
    return found;
  }

  /** A package counts by its entry point and its `package.json`, which holds its version. */
  async #findPackage(specifier: string, importer: string): Promise<string | undefined> {
    if (isBuiltin(specifier)) return specifier;
    const { moduleResolve } = await import('import-meta-resolve');
    const url = attempt(() => moduleResolve(specifier, pathToFileURL(importer), new Set(['node', 'import'])));
    if (url?.protocol !== 'file:') return url?.href;
    const entry = fileURLToPath(url);
    this.#read(entry);
    for (let folder = dirname(entry); folder !== dirname(folder); folder = dirname(folder)) {
      const manifest = join(folder, 'package.json');
      if (realPath(manifest) && this.#read(manifest).includes('"version"')) break;
    }
    return url.href;
  }

  #read(path: string): Buffer {
    const bytes = readFileSync(path);
    this.files.set(path, sha256(bytes));
    return bytes;
  }
}

/** What `import()` gives for a module's exports: those of JSON and CommonJS are its default. */
export function namespaceOf(exports: unknown): { readonly default?: unknown } {
  const isObject = typeof exports === 'object' && exports !== null;
  return isObject && '__esModule' in exports ? (exports as object) : { ...(isObject && exports), default: exports };
}
