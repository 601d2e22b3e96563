import { init, parse } from 'es-module-lexer';
import { transform } from 'sucrase';

/** A module as the body of an async function of what `ModuleGraph` gives it. */
export interface CompiledModule {
  /** Its lines are the source's, so that an error's line is true. */
  readonly code: string;
  /** What must be loaded before it runs. */
  readonly imports: readonly string[];
  /** What it names in `import()`. */
  readonly lazyImports: readonly string[];
}

const OWN_REQUIRE = /\brequire\(['"](\.[^'"]+|docgen)['"]\)/g;

/** Strips a module's types, and turns its imports into calls, so that it can be run again when it changes. */
export async function compileModule(source: string, isTypeScript: boolean): Promise<CompiledModule> {
  await init();
  const settings = { disableESTransforms: true, preserveDynamicImport: true };
  let code = transform(source, { ...settings, transforms: isTypeScript ? ['typescript'] : [] }).code;
  const [entries, , , isEsModule] = parse(code);
  // CommonJS cannot wait for what it requires, so that is loaded ahead like an import.
  const imports = isEsModule ? [] : Array.from(code.matchAll(OWN_REQUIRE), (match) => match[1]);
  const lazyImports: string[] = [];
  // From the end, so that each replacement leaves the offsets before it true.
  for (const entry of entries.toReversed()) {
    if (entry.type === 'import-meta') code = `${code.slice(0, entry.start)}__meta${code.slice(entry.end)}`;
    else if (entry.type !== 'dynamic') imports.unshift(entry.specifier);
    else {
      code = `${code.slice(0, entry.importStart)}__${code.slice(entry.importStart)}`;
      if (entry.specifier !== undefined && !entry.glob) lazyImports.push(entry.specifier);
    }
  }
  // The import transform names its calls `require`, which a module may declare for itself.
  const linked = transform(code, { ...settings, transforms: ['imports'] }).code;
  const isImport = (call: string, specifier: string): string => (imports.includes(specifier) ? `__${call}` : call);
  return { code: linked.replace(/\brequire\(['"]([^'"]+)['"]\)/g, isImport), imports, lazyImports };
}
