import { mkdirSync, readdirSync, rmSync, statSync, utimes, writeFileSync } from 'node:fs';
import { hostname } from 'node:os';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { threadId } from 'node:worker_threads';
import { sha256 } from './content.ts';
import { errorCode } from './files.ts';

/** A claim that was not renewed for this long is abandoned, even if some process has its id. */
const ABANDONED_MS = 120_000;
const RENEWAL_MS = 5000;

const ownClaims = new Set<string>();

/**
 * Waits until no one else holds the lock that a folder stands for, and returns the function that releases it.
 * Each contender puts its claim in the folder and then looks: whoever sees no other live claim holds the lock. So a
 * killed holder's claim can be removed at once, without the race that taking over a single lock file has.
 */
export async function acquireLock(folder: string): Promise<() => void> {
  const machine = sha256(hostname()).slice(0, 8);
  const name = `${machine}-${process.pid}-${threadId}-${Math.random().toString(36).slice(2)}`;
  const claim = join(folder, name);
  const withdraw = (): void => {
    ownClaims.delete(name);
    rmSync(claim, { force: true });
  };
  for (;;) {
    mkdirSync(folder, { recursive: true });
    writeFileSync(claim, '');
    ownClaims.add(name);
    const others = readdirSync(folder).filter((other) => other !== name);
    const abandoned = others.filter((other) => isAbandoned(folder, other, machine));
    for (const other of abandoned) rmSync(join(folder, other), { force: true, recursive: true });
    if (abandoned.length === others.length) break;
    withdraw();
    await sleep(10 + Math.random() * 60);
  }
  const renewal = setInterval(() => utimes(claim, new Date(), new Date(), () => undefined), RENEWAL_MS).unref();
  return () => {
    clearInterval(renewal);
    withdraw();
  };
}

/** Whether a process of this machine is running. */
export function isRunning(pid: number): boolean {
  try {
    return process.kill(pid, 0);
  } catch (error) {
    return errorCode(error) === 'EPERM';
  }
}

function isAbandoned(folder: string, name: string, ownMachine: string): boolean {
  const [, machine, pid] = /^([0-9a-f]{8})-(\d+)-/.exec(name) ?? [];
  if (machine === undefined) return true;
  // In a container, each run may have the id of the one that was killed.
  if (name.startsWith(`${ownMachine}-${process.pid}-${threadId}-`)) return !ownClaims.has(name);
  if (machine === ownMachine && !isRunning(Number(pid))) return true;
  // A claim that has just gone may be back in a moment under the same name, so it is not ours to remove.
  const stats = statSync(join(folder, name), { throwIfNoEntry: false });
  return stats !== undefined && Date.now() - stats.mtimeMs > ABANDONED_MS;
}
