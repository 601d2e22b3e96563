/** Where something stands in the author's files. Lines and columns count from 1. */
export interface Place {
  /** Relative to the root, with forward slashes; or a URL. */
  readonly file?: string;
  readonly line?: number;
  readonly column?: number;
}

/** Something that the author should know, with its place and how to mend it. */
export interface Diagnostic extends Place {
  readonly severity: 'error' | 'warning';
  /** A stable name in kebab case, such as `missing-image`. */
  readonly code: string;
  readonly message: string;
}

/** Ends one document with a message for its author. */
export class DocumentError extends Error {
  readonly diagnostic: Diagnostic;

  constructor(code: string, message: string, place?: Place) {
    super(message);
    this.name = 'DocumentError';
    this.diagnostic = { severity: 'error', code, message, ...place };
  }
}

/** Collects one document's warnings, each once: layout may meet the same fault many times. */
export class Reporter {
  readonly diagnostics: Diagnostic[] = [];
  readonly #seen = new Set<string>();

  warn(code: string, message: string, place?: Place): void {
    this.add({ severity: 'warning', code, message, ...place });
  }

  add(diagnostic: Diagnostic): void {
    const { code, message, file, line, column } = diagnostic;
    const key = [code, message, file, line, column].join('\0');
    if (this.#seen.has(key)) return;
    this.#seen.add(key);
    this.diagnostics.push(diagnostic);
  }
}
