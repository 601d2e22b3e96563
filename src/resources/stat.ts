import { type Stats, statSync } from 'node:fs';

/** Undefined where nothing is there, which costs no exception. */
export function statOf(path: string, stat = statSync): Stats | undefined {
  try {
    return stat(path, { throwIfNoEntry: false });
  } catch {
    return undefined;
  }
}
