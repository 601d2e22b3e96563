import { type Diagnostic, DocumentError, type Place } from '../diagnostics/diagnostic.ts';
import { errorCode } from '../resources/index.ts';

/** Wrong usage or a wrong config: nothing was built. */
export class ConfigError extends Error {
  readonly diagnostics: readonly Diagnostic[];

  constructor(diagnostics: readonly Diagnostic[]) {
    super(diagnostics.map(({ message }) => message).join('\n'));
    this.name = 'ConfigError';
    this.diagnostics = diagnostics;
  }
}

/** An error with its message for the author. */
export function errorAt(code: string, message: string, place?: Place): Diagnostic {
  return { severity: 'error', code, message, ...place };
}

/** A `ConfigError` with one message. */
export function usageError(code: string, message: string, place?: Place): ConfigError {
  return new ConfigError([errorAt(code, message, place)]);
}

/** The message of whatever was thrown. */
export const messageOf = (error: unknown): string => (error instanceof Error ? error.message : String(error));

/** Whatever was thrown, as diagnostics. Those without a file get `file`. */
export function diagnose(error: unknown, file?: string): Diagnostic[] {
  if (error instanceof ConfigError) return [...error.diagnostics];
  if (error instanceof DocumentError) return [{ ...error.diagnostic, file: error.diagnostic.file ?? file }];
  if (error instanceof Error && 'syscall' in error) return [errorAt('system-error', `${error.message}.`, { file })];
  if (error instanceof RangeError && error.message.includes('call stack')) {
    const message =
      'The document is nested too deeply to be laid out, whatever limits.nestingDepth allows. Flatten it.';
    return [errorAt('limit-exceeded', message, { file })];
  }
  const detail = process.env.DOCGEN_DEBUG && error instanceof Error ? error.stack : messageOf(error);
  const message = `${detail}. This is a fault in docgen: please report it. DOCGEN_DEBUG=1 shows where it arose.`;
  return [errorAt('internal-error', message, { file })];
}

const FULL = 'the disk is full. Free some space';
const LOCKED = 'it is locked or protected. Close any viewer that has it open, and check its permissions';
const IN_THE_WAY = 'a file or folder of the same name is in the way. Remove that';
const WRITE_FAULTS: Readonly<Record<string, string>> = {
  ENOSPC: FULL,
  EDQUOT: FULL,
  EBUSY: LOCKED,
  EPERM: LOCKED,
  EACCES: LOCKED,
  EISDIR: IN_THE_WAY,
  ENOTDIR: IN_THE_WAY,
  EEXIST: IN_THE_WAY,
  ENOTEMPTY: IN_THE_WAY,
  EROFS: 'the disk is read-only. Name another output folder',
  ENAMETOOLONG: 'its name is too long. Shorten it',
};

/** The code of the errors that `writeFailure` makes. They are not the document's fault, and may pass. */
export const WRITE_FAILED = 'write-failed';

/** Says why a file could not be written. */
export function writeFailure(name: string, error: unknown, place?: Place): DocumentError {
  const code = errorCode(error) ?? '';
  const reason = WRITE_FAULTS[code] ?? `the system refused (${code || messageOf(error)})`;
  return new DocumentError(WRITE_FAILED, `${name} could not be written: ${reason}.`, place);
}

/** For what may fail without harm, such as reading or writing a cache: undefined if it does. */
export function attempt<T>(action: () => T): T | undefined {
  try {
    return action();
  } catch {
    return undefined;
  }
}
