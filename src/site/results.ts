import type { Diagnostic } from '../diagnostics/diagnostic.ts';
import type { BuildSummary } from '../plugin-api/types.ts';
import type { Manifest } from './manifest.ts';

/** What `render` gives. */
export interface RenderResult {
  readonly pdf: Uint8Array;
  readonly pages: number;
  /** Its warnings. An error is thrown. */
  readonly diagnostics: Diagnostic[];
}

/** What `build` gives, and each build of `watch`. */
export interface BuildResult extends BuildSummary {
  /** False after an error, or after a warning under `strict`. */
  readonly ok: boolean;
  readonly manifest: Manifest;
}
