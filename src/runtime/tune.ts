// How the command sets V8 up. The library leaves its host's process alone.
import { setFlagsFromString } from 'node:v8';
import { enableCodeCache, saveCodeCache } from './code-cache.ts';

/** For a process that lives for seconds. */
export function tuneForShortRun(): void {
  // Deep inlining costs more in compiling than so short a run wins back.
  setFlagsFromString('--max-inlined-bytecode-size-cumulative=200');
  // Most of what a stage makes outlives a small young generation, and would be copied at each step of its growth.
  setFlagsFromString('--semi-space-growth-factor=16');
  enableCodeCache();
  process.once('exit', saveCodeCache);
}

/** V8 lets a heap grow to four times what is live, which in a long batch is all garbage of finished documents. */
export function tuneForLongBatch(): void {
  // Bytecode is valid only under the flags that it was saved with, and the next run starts without this one.
  saveCodeCache();
  process.off('exit', saveCodeCache);
  setFlagsFromString('--heap-growing-percent=50');
}
