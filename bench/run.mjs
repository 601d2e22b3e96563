// npm run bench -- [WORKLOAD...] [--engines docgen,chromium] [--runs 3] [--limit SECONDS]
import { mkdirSync, mkdtempSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { cpus, tmpdir } from 'node:os';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import MarkdownIt from 'markdown-it';
import { watch } from '../lib/index.js';
import { book, CHAPTERS, chapter, invoice, ledger } from './documents.mjs';
import { DOCGEN, ENGINES, measure } from './engines.mjs';

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    engines: { type: 'string' },
    runs: { type: 'string', default: '3' },
    limit: { type: 'string', default: '300' },
  },
});

const invoices = (count) => Object.fromEntries(Array.from({ length: count }, (_, n) => [`${n}.html`, invoice(n)]));
const median = (samples) => samples.toSorted((a, b) => a.seconds - b.seconds)[samples.length >> 1];
const timed = (command) => measure([command], values.limit);

/** Calls `use` with a fresh site that holds these files in `content/`. */
async function withSite(files, use) {
  const site = mkdtempSync(join(tmpdir(), 'docgen-bench-'));
  try {
    mkdirSync(join(site, 'content'));
    for (const [name, text] of Object.entries(files)) writeFileSync(join(site, 'content', name), text);
    return await use(
      site,
      Object.keys(files).map((name) => join(site, 'content', name)),
    );
  } finally {
    rmSync(site, { recursive: true, force: true });
  }
}

/** Each engine's time on some HTML files. The peers are left out of workloads that only show how docgen scales. */
function compared(makeFiles, peers = true) {
  const wanted = ENGINES.filter(([name]) =>
    peers ? (values.engines?.split(',').includes(name) ?? true) : name === 'docgen',
  );
  return () => {
    const files = makeFiles();
    const sample = (engine, commands) =>
      withSite(files, async (site, paths) => {
        const taken = await measure(commands(paths, site), values.limit);
        const pdfs = Object.keys(files).map((name, i) =>
          engine === 'docgen' && paths.length > 1
            ? join(site, 'dist', name.replace('.html', '.pdf'))
            : `${paths[i]}.pdf`,
        );
        return { ...taken, kilobytes: pdfs.reduce((sum, pdf) => sum + statSync(pdf).size, 0) / 1024 };
      });
    return wanted.map(([engine, commands]) => [engine, () => sample(engine, commands)]);
  };
}

function markdownBook() {
  const chapters = Object.fromEntries(
    Array.from({ length: CHAPTERS }, (_, n) => [`_${String(n).padStart(2, '0')}.md`, chapter(n)]),
  );
  const files = {
    'book.md': '---\ntitle: Book\nlang: en\nlayout: book\npaper: A4\ntoc: true\nchapters: _*.md\n---\n',
    ...chapters,
  };
  return [['docgen', () => withSite(files, (site) => timed([...DOCGEN, 'build', '--root', site]))]];
}

/** From saving a chapter to its new PDF: the median of five saves. */
async function saves(site, [file]) {
  const watcher = watch({ root: site });
  await watcher.ready;
  const samples = [];
  for (let save = 0; save < 5; save++) {
    const built = new Promise((done) => watcher.on('build', done));
    const start = performance.now();
    writeFileSync(file, `${readFileSync(file, 'utf8')}\n\nEdit ${save}.`);
    await built;
    samples.push({ seconds: (performance.now() - start) / 1000 });
  }
  await watcher.close();
  return median(samples);
}

function watching() {
  const files = { 'chapter.md': chapter(3) };
  const cold = (_, [file]) => timed([...DOCGEN, 'render', file, '-f', `${file}.pdf`]);
  return [
    ['save', () => withSite(files, saves)],
    ['cold render', () => withSite(files, cold)],
  ];
}

function unchanged() {
  const files = invoices(1000);
  const build = (site) => timed([...DOCGEN, 'build', '--root', site]);
  return [
    ['unchanged', () => withSite(files, (site) => build(site).then(() => build(site)))],
    ['clean', () => withSite(files, build)],
  ];
}

/** Each gives its contestants: a name and a way to take one sample. */
const WORKLOADS = {
  invoice: compared(() => invoices(1)),
  batch: compared(() => invoices(500)),
  ledger: compared(() => ({ 'ledger.html': ledger(5000) })),
  book: compared(() => ({ 'book.html': book((text) => new MarkdownIt().render(text)) })),
  'markdown-book': markdownBook,
  batch10x: compared(() => invoices(5000), false),
  ledger10x: compared(() => ({ 'ledger.html': ledger(50_000) }), false),
  watch: watching,
  unchanged,
};

const cell = (value, digits) => (Number.isFinite(value) ? value.toFixed(digits) : '').padStart(9);

console.log(`Node ${process.versions.node}, ${cpus().length} × ${cpus()[0].model}, median of ${values.runs}\n`);
console.log(`${''.padEnd(27)}  seconds  × first  peak MB   PDF KB`);
for (const name of positionals.length > 0 ? positionals : Object.keys(WORKLOADS)) {
  if (!WORKLOADS[name])
    throw new Error(`There is no workload ${name}. There are: ${Object.keys(WORKLOADS).join(', ')}.`);
  const contestants = WORKLOADS[name]().map(([label, sample]) => ({ label, sample, samples: [], failed: false }));
  // Taking turns spreads a drifting machine's changes over all of them.
  for (let run = 0; run < Number(values.runs); run++) {
    for (const each of contestants.filter(({ failed }) => !failed)) {
      await each.sample().then(
        (taken) => each.samples.push(taken),
        () => Object.assign(each, { failed: true }),
      );
    }
  }
  for (const { label, samples, failed } of contestants) {
    const { seconds, megabytes, kilobytes } = median(samples) ?? {};
    const figures =
      cell(seconds, 2) +
      cell(seconds / median(contestants[0].samples)?.seconds, 1) +
      cell(megabytes, 0) +
      cell(kilobytes, 0);
    console.log(name.padEnd(15) + label.padEnd(12) + (failed ? `  failed, or took over ${values.limit} s` : figures));
  }
}
