import Module from 'node:module';
import { setFlagsFromString } from 'node:v8';

/** Sets V8 up for a process that lives for seconds. Only the command does this: the library leaves its host alone. */
export function tuneRuntime(): void {
  (Module as { enableCompileCache?: () => void }).enableCompileCache?.();
  // Deep inlining costs more in compiling than so short a run wins back.
  setFlagsFromString('--max-inlined-bytecode-size-cumulative=200');
  // Most of what a stage makes outlives a small young generation, and would be copied at each step of its growth.
  setFlagsFromString('--semi-space-growth-factor=16');
}
