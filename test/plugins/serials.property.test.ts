import { existsSync, readdirSync } from 'node:fs';
import { pathToFileURL } from 'node:url';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { config, docgen } from '../site/fixture.ts';
import { frontMatter, siteWith } from './support.ts';

const FILE = 'docgen.serials.json';

/** Kills its own process in the middle of change number `KILL_AT` to a file, counted from the taking of the lock. */
const KILLER = `
import fs from 'node:fs';
import { syncBuiltinESMExports } from 'node:module';
let left = Number(process.env.KILL_AT);
let armed = false;
for (const name of ['writeFileSync', 'renameSync', 'rmSync']) {
  const original = fs[name];
  fs[name] = (path, ...rest) => {
    armed ||= String(path).includes('serials.lock');
    if (!armed || left-- > 0) return original(path, ...rest);
    if (name === 'writeFileSync') original(path, rest[0].slice(0, rest[0].length / 2));
    process.kill(process.pid, 'SIGKILL');
  };
}
syncBuiltinESMExports();`;

/** Makes the register slow to write, so that builds would surely overlap in it if they could. */
const SLOW_DISK = `
import fs from 'node:fs';
import { syncBuiltinESMExports } from 'node:module';
const { renameSync } = fs;
fs.renameSync = (from, to) => {
  if (to.endsWith('${FILE}')) Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 300);
  renameSync(from, to);
};
syncBuiltinESMExports();`;

function setUp() {
  const serial = { format: 'P-YY-CCC', prefix: '{{ item.prefix }}' };
  const site = siteWith({
    ...config(
      "{ plugins: [{ name: 'p', render: ({ page, item }) => ({ pdf: Buffer.from(item.id + ' ' + page.serial), pages: 1 }) }] }",
    ),
    'content/n.html': frontMatter({ each: 'records', serial }),
    'killer.mjs': KILLER,
    'slow-disk.mjs': SLOW_DISK,
  });
  const [records, seen] = [[], {}];
  let made = 0;
  const save = () => site.write({ 'data/records.json': JSON.stringify(records) });
  save();
  return {
    ...site,
    records,
    add(list) {
      for (const [prefix, year, day] of list) records.push({ id: `r${made++}`, prefix, date: `${year}-03-${day}` });
      save();
    },
    delete(at) {
      records.splice(at % (records.length || 1), 1);
      save();
    },
    /** No number has changed, none is used twice, each sequence is whole, and every PDF shows a recorded one. */
    verify() {
      const numbers = existsSync(site.path(FILE)) ? site.numbers() : {};
      expect(numbers).toMatchObject(seen);
      Object.assign(seen, numbers);
      const counts = new Map();
      for (const number of Object.values(numbers).sort()) {
        const sequence = number.slice(0, 4);
        counts.set(sequence, (counts.get(sequence) ?? 0) + 1);
        expect(Number(number.slice(5))).toBe(counts.get(sequence));
      }
      for (const name of readdirSync(site.root, { recursive: true }).filter((each) => each.endsWith('.pdf'))) {
        const [id, shown] = site.read(name).split(' ');
        expect(shown).toBe(numbers[id]);
      }
      return numbers;
    },
  };
}

const additions = fc.array(
  fc.tuple(fc.constantFrom('A', 'B'), fc.constantFrom(2024, 2025), fc.integer({ min: 10, max: 28 })),
  { minLength: 1, maxLength: 4 },
);
const rounds = fc.array(fc.record({ added: additions, deleted: fc.array(fc.nat(), { maxLength: 2 }) }), {
  minLength: 3,
  maxLength: 6,
});

test('numbers hold under additions and deletions, and each batch is in date order', async () => {
  const property = fc.asyncProperty(rounds, async (steps) => {
    const site = setUp();
    for (const { added, deleted } of steps) {
      const before = site.verify();
      site.add(added);
      for (const at of deleted) site.delete(at);
      expect((await site.build({ plugins: undefined })).failed).toEqual([]);
      const numbers = site.verify();
      const fresh = site.records
        .filter(({ id }) => !before[id])
        .sort((a, b) => numbers[a.id].localeCompare(numbers[b.id]));
      expect(Object.keys(numbers)).toHaveLength(Object.keys(before).length + fresh.length);
      const dates = fresh.map(({ prefix, date }) => prefix + date);
      expect(dates).toEqual(dates.toSorted());
    }
  });
  await fc.assert(property, { seed: 10, numRuns: 12 });
});

test('numbers hold when a build is killed at each write, from the lock to the first PDF', async () => {
  const site = setUp();
  const node = ['--import', pathToFileURL(site.path('killer.mjs')).href];
  for (const [step, added] of fc.sample(additions, { seed: 11, numRuns: 7 }).entries()) {
    site.add(added);
    const { status } = await docgen(['build', '--jobs', '1'], { cwd: site.root, node, env: { KILL_AT: String(step) } });
    expect(status).not.toBe(0);
    site.verify();
    site.delete(step);
    await site.build({ plugins: undefined });
    expect(Object.keys(site.verify())).toEqual(expect.arrayContaining(site.records.map(({ id }) => id)));
  }
});

test('numbers hold when several builds, which each want other numbers, run at once', async () => {
  const site = setUp();
  const node = ['--import', pathToFileURL(site.path('slow-disk.mjs')).href];
  // Each keeps its own third of the records, and waits for the others so that all reach the register together.
  const plan = `async plan(documents, { root, outDir }) {
    const { writeFileSync, readdirSync } = await import('node:fs');
    for (const each of documents) if (each.record % 3 !== Number(outDir.at(-1))) each.skip();
    writeFileSync(root + '/ready-' + outDir.at(-1), '');
    while (readdirSync(root).filter((name) => name.startsWith('ready-')).length < 3) await new Promise((go) => setTimeout(go, 2));
  },`;
  site.write({ 'docgen.config.ts': site.read('docgen.config.ts').replace("name: 'p',", `name: 'p', ${plan}`) });
  for (const batch of fc.sample(fc.array(additions, { minLength: 5, maxLength: 6 }), { seed: 12, numRuns: 2 })) {
    site.add(batch.flat());
    const results = await Promise.all(
      [0, 1, 2].map((n) => docgen(['build', '--jobs', '1', '--out', `out${n}`], { cwd: site.root, node })),
    );
    expect(results.map(({ status }) => status)).toEqual([0, 0, 0]);
    expect(Object.keys(site.verify())).toHaveLength(site.records.length);
    for (const n of [0, 1, 2]) site.remove(`ready-${n}`);
  }
});
