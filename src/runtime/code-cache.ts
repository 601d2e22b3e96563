// Compiling docgen's code is a quarter of a short run, so V8's bytecode is kept between runs.
import { readFileSync } from 'node:fs';
import Module, { createRequire } from 'node:module';
import { basename, dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { cachedDataVersionTag } from 'node:v8';
import { Script } from 'node:vm';
import { writeAtomically } from '../resources/write-atomically.ts';

interface LoadedModule {
  readonly exports: object;
  _compile(source: string, file: string): unknown;
}

/** A script that is compiled from a cache cannot import. */
const IMPORTS = /(?<![#.\w])import\(/;

/** The scripts that had no usable cache, by where theirs belongs. */
const uncached = new Map<string, Script>();

function readCache(path: string): Buffer | undefined {
  try {
    return readFileSync(path);
  } catch {
    return undefined;
  }
}

/** Compiles docgen's chunks through the cache from now on. From Node 22 on, Node does that itself. */
export function enableCodeCache(): void {
  const { enableCompileCache } = Module as { enableCompileCache?: () => void };
  if (enableCompileCache) {
    enableCompileCache();
    return;
  }
  const lib = dirname(fileURLToPath(import.meta.url));
  // Beside the code, so that only those who may change the one can change the other. Chunks are named by their content.
  const folder = join(lib, '.cache', String(cachedDataVersionTag()));
  const prototype = Module.prototype as unknown as LoadedModule;
  const compile = prototype._compile;
  prototype._compile = function (this: LoadedModule, ...args: [string, string]): unknown {
    const [source, filename] = args;
    if (dirname(filename) !== lib || IMPORTS.test(source)) return compile.apply(this, args);
    const path = join(folder, basename(filename));
    const cachedData = readCache(path);
    const script = new Script(Module.wrap(source), { filename, cachedData });
    if (!cachedData || script.cachedDataRejected) uncached.set(path, script);
    return script.runInThisContext().call(this.exports, this.exports, createRequire(filename), this, filename, lib);
  };
}

/** Stores the bytecode of what has run so far. It is only an aid, so a package that is read-only goes without. */
export function saveCodeCache(): void {
  try {
    for (const [path, script] of uncached) writeAtomically(path, script.createCachedData());
  } catch {
    // The next run compiles again.
  }
  uncached.clear();
}
