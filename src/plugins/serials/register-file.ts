import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import * as v from 'valibot';
import { acquireLock, type BuildContext, type Context, decodeText, writeAtomically } from '../../plugin-api/index.ts';
import { faultIn, Register } from './register.ts';

/** Relative to the site's root. */
export const REGISTER_FILE = 'docgen.serials.json';

const VERSION = 1;
const RESTORE = 'It is left as it is. Restore it from version control, or mend it by hand.';

const text = v.pipe(v.string(), v.nonEmpty());
const count = v.pipe(v.number(), v.safeInteger(), v.minValue(0));
const SHAPE = v.strictObject({
  version: v.literal(VERSION),
  counters: v.array(v.strictObject({ name: text, first: count, last: count })),
  numbers: v.array(v.strictObject({ serial: text, document: text, date: v.optional(text), counter: text, count })),
});

/** Many documents may look up a number, so the last text is parsed only once. */
let last: { readonly json: string; readonly register: Register } | undefined;

/** The register as it stands. It is shared: issue nothing from it. */
export function readRegister(context: Context): Register {
  const json = context.readText(REGISTER_FILE);
  if (json === undefined) return new Register([]);
  if (last?.json !== json) last = { json, register: parseRegister(json, context) };
  return last.register;
}

/** Lets `issue` add to the register while no other build can, and has the result on the disk before it returns. */
export async function updateRegister(build: BuildContext, issue: (register: Register) => void): Promise<void> {
  const path = join(build.root, REGISTER_FILE);
  const release = await acquireLock(join(build.root, '.docgen', 'serials.lock'));
  try {
    // Past the context, which would give what it read before the lock was ours.
    const register = existsSync(path) ? parseRegister(decodeText(readFileSync(path)), build) : new Register([]);
    const before = register.entries.length;
    issue(register);
    if (register.entries.length > before) writeAtomically(path, serialize(register), { durable: true });
  } finally {
    release();
  }
}

function parseRegister(json: string, context: Context): Register {
  const fail = (problem: string, line?: number): never =>
    context.fail('damaged-serials', `The register of serial numbers ${problem}`, { file: REGISTER_FILE, line });
  const conflict = json.split('\n').findIndex((line) => /^(<{7}|={7}|>{7})/.test(line));
  if (conflict >= 0)
    fail(
      "has a merge conflict. Keep one branch's file, and build: the other's documents get new numbers.",
      conflict + 1,
    );
  const value = parseJson(json) ?? fail(`is not valid JSON. ${RESTORE}`);
  if (v.is(v.object({ version: v.pipe(v.number(), v.gtValue(VERSION)) }), value))
    fail(`has version ${value.version}, from a later docgen. Update docgen.`);
  const result = v.safeParse(SHAPE, value);
  if (!result.success) return fail(`is damaged at ${v.getDotPath(result.issues[0]) ?? 'its start'}. ${RESTORE}`);
  const { numbers, counters } = result.output;
  const fault = faultIn(numbers, counters);
  return fault ? fail(`${fault}. ${RESTORE}`) : new Register(numbers);
}

function parseJson(json: string): unknown {
  try {
    return JSON.parse(json);
  } catch {
    return undefined;
  }
}

/** One line for each number, so that a diff shows what was issued. */
function serialize({ counters, entries }: Register): string {
  const line = (row: object): string => `    ${JSON.stringify(row, null, 1).replace(/\n ?/g, ' ')}`;
  const list = (rows: readonly object[]): string => `[\n${rows.map(line).join(',\n')}\n  ]`;
  return `{\n  "version": ${VERSION},\n  "counters": ${list(counters)},\n  "numbers": ${list(entries)}\n}\n`;
}
