// How each engine is started, as whole processes. An engine is left out unless it is installed.
import { execFile, spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import { delimiter, join, resolve } from 'node:path';
import { promisify } from 'node:util';

const onPath = (name) =>
  process.env.PATH.split(delimiter)
    .map((folder) => join(folder, name))
    .find(existsSync);
const succeeds = ([command, ...args]) => spawnSync(command, args).status === 0;

export const DOCGEN = [process.execPath, resolve('lib/cli.js')];

const PYTHON = ['/usr/bin/python3', onPath('python3')].find(
  (python) => python && succeeds([python, '-c', 'import weasyprint']),
);
const WEASYPRINT =
  'import sys\nfrom weasyprint import HTML\nfor name in sys.argv[1:]:\n  HTML(filename=name).write_pdf(name + ".pdf")';
const AUTOLOAD = `require '${process.env.DOMPDF_AUTOLOAD ?? 'dompdf/autoload.php'}';`;
const DOMPDF = `${AUTOLOAD} for ($i = 1; $i < $argc; $i++) { $pdf = new Dompdf\\Dompdf(); $pdf->loadHtml(file_get_contents($argv[$i]));
  $pdf->render(); file_put_contents($argv[$i] . '.pdf', $pdf->output()); }`;

/** An engine with one thread gets a process for each core. */
function perCore(command, files) {
  const count = Math.min(files.length, availableParallelism());
  return Array.from({ length: count }, (_, core) => [
    ...command,
    ...files.filter((_, index) => index % count === core),
  ]);
}

/** For each engine, the commands that together turn a site's HTML files into PDFs. */
export const ENGINES = Object.entries({
  docgen: (files, site) => [
    files.length > 1 ? [...DOCGEN, 'build', '--root', site] : [...DOCGEN, 'render', files[0], '-f', `${files[0]}.pdf`],
  ],
  chromium:
    onPath('chromium') &&
    ((files) => [[process.execPath, resolve('bench/chromium.mjs'), onPath('chromium'), ...files]]),
  weasyprint: PYTHON && ((files) => perCore([PYTHON, '-c', WEASYPRINT], files)),
  dompdf:
    succeeds(['php', '-r', AUTOLOAD]) &&
    ((files) => perCore(['php', '-d', 'memory_limit=-1', '-r', DOMPDF, '--'], files)),
}).filter(([, commands]) => commands);

const GNU_TIME = succeeds(['/usr/bin/time', '-f', '%M', 'true']) ? ['/usr/bin/time', '-f', '%M'] : [];

/** Runs commands side by side. Gives the seconds, and the largest process's peak megabytes where GNU time is there. */
export async function measure(commands, limit) {
  const start = performance.now();
  const peaks = await Promise.all(
    commands.map(async (command) => {
      const [program, ...args] = [...GNU_TIME, ...(onPath('timeout') ? ['timeout', String(limit)] : []), ...command];
      const { stderr } = await promisify(execFile)(program, args, { maxBuffer: 1 << 26 });
      return GNU_TIME.length > 0 ? Number(stderr.trim().split('\n').at(-1)) / 1024 : Number.NaN;
    }),
  );
  return { seconds: (performance.now() - start) / 1000, megabytes: Math.max(...peaks) };
}
