import { instancesOf, permalinkOf } from '../../content/instances.ts';
import { formatOf, readSource } from '../../content/source.ts';
import type { Instance, Source } from '../../content/types.ts';
import type { Diagnostic, Place } from '../../diagnostics/diagnostic.ts';
import { type BuildState, planDocuments } from '../../plugin-api/host/build-hooks.ts';
import { folderUrl, isFolder, sha256 } from '../../resources/index.ts';
import type { Loader } from '../../resources/types.ts';
import { type Environment, openScope, type Scope } from '../environment.ts';
import { diagnose, errorAt, usageError } from '../errors.ts';
import { fingerprint } from '../fingerprint.ts';

/** One PDF to make. It can be sent to a worker. */
export interface Job {
  /** Relative to the root. */
  readonly source: string;
  readonly url: string;
  /** Relative to the output folder. */
  readonly output: string;
  readonly instance: Instance;
  /** Changes with anything that was decided for it while planning. */
  readonly key: string;
  /** Of the source file, as planning read it. */
  readonly hash: string;
  /** The length of its body, from which its cost is guessed. */
  readonly size: number;
}

/** What was said about a source while planning. */
export interface Note {
  readonly source: string;
  readonly diagnostic: Diagnostic;
}

/** Every PDF of a site. */
export interface Plan {
  readonly jobs: readonly Job[];
  readonly notes: readonly Note[];
  /** The output of each source that has just one. */
  readonly targets: ReadonlyMap<string, string>;
  /** The same wherever the same sources are planned alike. */
  readonly key: string;
}

/** A document before the plugins have planned it. Its body is dropped, so that a large site takes little memory. */
export interface Candidate extends Source {
  readonly name: string;
  readonly url: string;
  readonly size: number;
  readonly hash: string;
}

/** The folder in which a browser or Word saves the parts of a page, its frames and headers among them. */
const PARTS_FOLDER =
  /^(.*?)(?:[_-](?:files|dateien|fichiers|archivos|arquivos|bestanden|filer|file|pliki)|\.fld|\.files)\//i;

/** The URL of each file that makes a PDF, by its name. */
function sourcesIn(contentUrl: string, loader: Loader): Map<string, string> {
  const files = new Map(loader.list(contentUrl).map((url) => [loader.describe(url), url]));
  const isPart = (name: string): boolean => {
    const page = PARTS_FOLDER.exec(name)?.[1];
    return page !== undefined && formatOf(name) === 'html' && (files.has(`${page}.htm`) || files.has(`${page}.html`));
  };
  // Word keeps a lock file named ~$NAME beside a file that is open.
  return new Map([...files].filter(([name]) => formatOf(name) && !/\/(_|~\$)/.test(name) && !isPart(name)));
}

/** Reads the front matter of every source, and makes one candidate for each record of those with `each`. */
export async function discover(
  environment: Environment,
  scope: Scope,
): Promise<{ candidates: Candidate[]; notes: Note[] }> {
  const folder = `${environment.folders.home}/content`;
  if (!isFolder(folder))
    throw usageError('no-site', 'There is no content/ folder here. Run `docgen init`, or name the site with --root.');
  const contentUrl = folderUrl(folder);
  const candidates: Candidate[] = [];
  const notes: Note[] = [];
  for (const [name, url] of sourcesIn(contentUrl, scope.loader)) {
    const { host, loader, reporter } = openScope(environment);
    try {
      const source = await readSource({ url }, host);
      const summary = { name, url, body: '', size: source.body.length, hash: loader.probe(url)?.hash ?? '' };
      for (const instance of await instancesOf(source, host)) candidates.push({ ...source, ...instance, ...summary });
    } catch (error) {
      for (const diagnostic of diagnose(error, name)) reporter.add(diagnostic);
    }
    for (const diagnostic of reporter.diagnostics) notes.push({ source: name, diagnostic });
  }
  return { candidates, notes };
}

/** Decides which PDFs a site has, and their names. */
export async function planSite(environment: Environment, scope: Scope, state: BuildState): Promise<Plan> {
  const { candidates, notes } = await discover(environment, scope);
  const wanted = candidates.filter(({ page }) => state.drafts || !page.draft);
  const verdicts = await planDocuments(wanted, scope.host, state);
  const claims = new Map<string, Claim[]>();
  for (const [index, verdict] of verdicts.entries()) {
    const candidate = wanted[index];
    if (verdict.kind === 'fail') notes.push({ source: candidate.name, diagnostic: verdict.diagnostic });
    if (verdict.kind !== 'build') continue;
    try {
      const job = await jobOf({ ...candidate, ...verdict.source }, scope, state.root);
      const place = candidate.keys.get('permalink')?.place ?? { file: candidate.name, line: 1 };
      // Names that differ in letter case are one file on Windows and macOS.
      const folded = job.output.toLowerCase();
      const rivals = claims.get(folded) ?? [];
      rivals.push({ job, place });
      claims.set(folded, rivals);
    } catch (error) {
      for (const diagnostic of diagnose(error, candidate.name)) notes.push({ source: candidate.name, diagnostic });
    }
  }
  const jobs = [...claims.values()].filter((rivals) => rivals.length === 1).map(([{ job }]) => job);
  return {
    jobs,
    notes: notes.concat([...claims.values()].flatMap(collisions)),
    targets: new Map(
      jobs.flatMap((job) => (job.instance.record === undefined ? [[job.source.normalize('NFC'), job.output]] : [])),
    ),
    key: sha256(jobs.map(({ key, hash }) => key + hash).join()),
  };
}

interface Claim {
  readonly job: Job;
  readonly place: Place;
}

async function jobOf(candidate: Candidate, { host }: Scope, root: string): Promise<Job> {
  const { name: source, url, hash, size, page, item, record } = candidate;
  const stem = source.slice('content/'.length).replace(/\.[^./]+$/, '');
  const named = (await permalinkOf(candidate, host)) ?? `${stem}.pdf`;
  const output = named.normalize('NFC');
  const key = fingerprint([source, output, page, item], root);
  return { source, url, output, instance: { page, item, record }, key, hash, size };
}

function collisions(rivals: readonly Claim[]): Note[] {
  if (rivals.length === 1) return [];
  const nameOf = ({ job }: Claim): string =>
    job.instance.record === undefined ? job.source : `record ${job.instance.record} of ${job.source}`;
  const names = `${nameOf(rivals[0])} and ${nameOf(rivals[1])}${rivals.length > 2 ? ` (and ${rivals.length - 2} more)` : ''}`;
  const message = `Both ${names} would become ${rivals[0].job.output}. Rename one, or give each a permalink of its own.`;
  return rivals.map(({ job, place }) => ({
    source: job.source,
    diagnostic: errorAt('duplicate-output', message, place),
  }));
}
