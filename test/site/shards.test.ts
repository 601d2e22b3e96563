import { existsSync } from 'node:fs';
import { expect, test } from 'vitest';
import { build } from '../../src/index.ts';
import { jobsOfShard } from '../../src/site/build/select.ts';
import { mergeShards } from '../../src/site/merge.ts';
import { config, documents, folderWith } from './fixture.ts';

const split = (total, count) => {
  const jobs = Array.from({ length: total }, (_, i) => ({ output: `${i}.pdf` }));
  return Array.from({ length: count }, (_, i) =>
    jobsOfShard(jobs, { index: i + 1, count }).map(({ output }) => output),
  );
};

test('shards are even and cover every document once', () => {
  const shards = split(102, 4);
  expect(shards.map(({ length }) => length).sort()).toEqual([25, 25, 26, 26]);
  expect(new Set(shards.flat()).size).toBe(102);
});

test('a new document moves at most one across each cut', () => {
  const [before, after] = [split(100, 4), split(101, 4)];
  expect(before.flatMap((shard, i) => shard.filter((name) => !after[i].includes(name))).length).toBeLessThan(4);
});

function setUp() {
  const site = folderWith({
    ...documents(3),
    ...config("{ index: true, css: 'a.css' }"),
    'a.css': '',
    'content/card.html': '---\neach: list\ntemplate: true\n---\n{{ item.id }}',
    'data/list.yml': '[{ id: a }, { id: b }, { id: c }]',
  });
  return {
    ...site,
    shard: (shard, out) => build({ root: site.root, shard, out: site.path(out) }),
    merge: (...names) => mergeShards(names.map(site.path), site.path('merged'), site.root),
  };
}

test('merged shards have the bytes of a single build', async () => {
  const { root, shard, merge, snapshot } = setUp();
  for (const index of [1, 2, 3]) expect((await shard(`${index}/3`, `s${index}`)).built).toHaveLength(2);
  await merge('s3', 's1', 's2');
  await build({ root });
  expect(snapshot('merged')).toEqual(snapshot('dist'));
});

test.each([
  ['a missing shard', {}, '2/2', ['a'], /Shard 2\/2 is missing/],
  ['a shard given twice', {}, '1/2', ['a', 'b'], /given twice/],
  ['another count', {}, '2/3', ['a', 'b'], /one of 3/],
  ['other content', { 'content/d0.html': 'New' }, '2/2', ['a', 'b'], /content or config differs/],
  ['another stylesheet', { 'a.css': 'p { color: red }' }, '2/2', ['a', 'b'], /a.css differs/],
  ['a damaged manifest', { 'a/manifest.json': '{' }, '2/2', ['a', 'b'], /missing or damaged/],
  ['a folder that is no shard', {}, '2/2', ['a', 'content'], /has no docgen-shard.json/],
])('merge refuses %s', async (_, change, second, names, message) => {
  const { shard, merge, write, path } = setUp();
  await shard('1/2', 'a');
  write(change);
  await shard(second, 'b');
  await expect(merge(...names)).rejects.toThrow(message);
  expect(existsSync(path('merged'))).toBe(false);
});
