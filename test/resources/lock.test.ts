import { readdirSync, renameSync, utimesSync } from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';
import { expect, test } from 'vitest';
import { acquireLock } from '../../src/resources/lock.ts';
import { folderWith } from '../site/fixture.ts';

test('has one holder at a time', async () => {
  const { root } = folderWith();
  const log = [];
  const work = async () => {
    const release = await acquireLock(root);
    log.push('in');
    await sleep(5);
    log.push('out');
    release();
  };
  await Promise.all([work(), work(), work()]);
  expect(log.join()).toBe('in,out,in,out,in,out');
  expect(readdirSync(root)).toEqual([]);
});

test("removes the claim of a process that is gone, and another machine's old one", async () => {
  const { root, path, write } = folderWith();
  const release = await acquireLock(root);
  const [claim] = readdirSync(root);
  renameSync(path(claim), path(claim.replace(`-${process.pid}-`, '-999999999-')));
  release();
  write({ '00000000-1-0-x': '' });
  utimesSync(path('00000000-1-0-x'), 0, 0);
  (await acquireLock(root))();
  expect(readdirSync(root)).toEqual([]);
});
