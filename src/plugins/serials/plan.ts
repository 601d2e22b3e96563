import type { BuildContext, PlannedDocument } from '../../plugin-api/index.ts';
import { nameOf } from '../records.ts';
import { attempt, type Claim, claimsOf } from './claims.ts';
import { serialAt } from './format.ts';
import type { Register } from './register.ts';
import { REGISTER_FILE, readRegister, updateRegister } from './register-file.ts';
import type { Schemes } from './request.ts';

type Waiting = Claim<PlannedDocument>;

const refuse = (document: PlannedDocument, message: string): void =>
  document.fail('invalid-serial', message, document.placeOf('serial'));

/** Puts each document's number in the place of its scheme, issuing those that are new. */
export async function planNumbers(
  documents: readonly PlannedDocument[],
  schemes: Schemes,
  build: BuildContext,
): Promise<void> {
  const register = readRegister(build);
  const { numbered, waiting, drafts } = claimsOf(documents, { register, schemes }, refuse);
  for (const { document, serial } of numbered) show(document, serial);
  for (const document of drafts) withhold(document);
  if (build.watch) for (const { document } of waiting) withhold(document);
  else if (build.frozen) for (const { document } of waiting) refuseFrozen(document);
  else await issueNumbers(await soundOnes(waiting), build);
}

function show({ page }: PlannedDocument, serial: string): void {
  page.serial = serial;
  page.serialIssued = true;
}

/** A name that is made from the number gives way to the usual one. */
function withhold({ page }: PlannedDocument): void {
  page.serial = null;
  page.serialIssued = false;
  if (/\bpage\.serial\b/.test(String(page.permalink))) delete page.permalink;
}

function refuseFrozen(document: PlannedDocument): void {
  const message =
    `No serial number for ${nameOf(document)}, and this build is frozen (by --frozen, --shard or CI). ` +
    `Run \`docgen build --no-frozen\` and commit ${REGISTER_FILE}.`;
  document.fail('serials-frozen', message, document.placeOf('serial'));
}

/** A number cannot be taken back, so each document is first put together with one of the same shape. */
async function soundOnes(waiting: readonly Waiting[]): Promise<Waiting[]> {
  const sound: Waiting[] = [];
  for (const claim of waiting) {
    show(claim.document, serialAt(claim.request.pattern, 0));
    if (await claim.document.check()) sound.push(claim);
  }
  return sound;
}

async function issueNumbers(waiting: readonly Waiting[], build: BuildContext): Promise<void> {
  if (waiting.length === 0) return;
  await updateRegister(build, (register) => {
    for (const claim of waiting) {
      const { document, request } = claim;
      // Another build may have issued it while this one waited for the lock.
      const issued = register.entryOf(request.identity)?.serial;
      attempt(document, refuse, () => show(document, issued ?? issue(claim, register, build)));
    }
  });
}

function issue({ document, request }: Waiting, register: Register, build: BuildContext): string {
  const previous = register.latest(request.pattern.counter);
  const { serial, date } = register.issue(request);
  if (date && previous?.date && date.slice(0, 10) < previous.date.slice(0, 10)) {
    const message =
      `${serial} went to ${nameOf(document)}, dated ${date}, though ${previous.serial} is dated ${previous.date}. ` +
      'Numbers never change; check the date.';
    build.warn('serial-out-of-order', message, document.placeOf('serial'));
  }
  return serial;
}
