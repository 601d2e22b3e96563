import { existsSync, mkdirSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';

/** Matches the name of a file that is being written, or that a killed process left, and captures the process's id. */
export const TEMPORARY_NAME = /^\.docgen-(\d+)-[0-9a-z]+\.tmp$/;

/**
 * Replaces a file, making its folder if need be. However the process ends, the file is the old one or the new one,
 * whole. `durable` waits for the disk, so that this holds through a power cut too.
 */
export function writeAtomically(path: string, data: Uint8Array | string, { durable = false } = {}): void {
  const folder = dirname(path);
  const temporary = join(folder, `.docgen-${process.pid}-${Math.random().toString(36).slice(2)}.tmp`);
  if (!existsSync(folder)) mkdirSync(folder, { recursive: true });
  try {
    writeFileSync(temporary, data, { flag: 'wx', flush: durable });
    renameSync(temporary, path);
  } catch (error) {
    rmSync(temporary, { force: true });
    throw error;
  }
}
