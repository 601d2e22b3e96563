import { sha256 } from '../resources/index.ts';
import { CODE_HASH } from './version.ts';

const checksum = (json: string, context: string): string => sha256(CODE_HASH + context + json).slice(0, 32);

/** A value as one line of a cache, which only this docgen will read back, undamaged and in the same context. */
export function seal(value: unknown, context = ''): string {
  const json = JSON.stringify(value);
  return `${checksum(json, context)} ${json}`;
}

/** The value of a line that `seal` made; undefined for any other. */
export function unseal<T>(line: string, context = ''): T | undefined {
  const json = line.slice(33);
  return line.slice(0, 32) === checksum(json, context) ? JSON.parse(json) : undefined;
}
