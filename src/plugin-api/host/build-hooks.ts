import { checkPage } from '../../content/front-matter/check.ts';
import { fillWaiting } from '../../content/instances.ts';
import type { Source } from '../../content/types.ts';
import { type Diagnostic, DocumentError } from '../../diagnostics/diagnostic.ts';
import type { BuildContext, BuildSummary, Context, PlannedDocument, Plugin } from '../types.ts';
import { contextFor, documentInfo, guard, signed } from './context.ts';
import type { Host } from './host.ts';

/** What plugins are told about a build. */
export type BuildState = Omit<BuildContext, keyof Context>;

/** What planning decided for one document. */
export type Planned =
  | { readonly kind: 'build'; readonly source: Source }
  | { readonly kind: 'skip' }
  | { readonly kind: 'fail'; readonly diagnostic: Diagnostic };

const buildContext = (plugin: Plugin, host: Host, state: BuildState): BuildContext => ({
  ...contextFor(plugin, host),
  ...state,
});

/** Runs the `beforeBuild` hooks. */
export async function runBeforeBuild(host: Host, state: BuildState): Promise<void> {
  for (const plugin of host.plugins)
    await guard(plugin, 'beforeBuild', () => plugin.beforeBuild?.(buildContext(plugin, host, state)));
}

/** Runs the `afterBuild` hooks. */
export async function runAfterBuild(summary: BuildSummary, host: Host, state: BuildState): Promise<void> {
  for (const plugin of host.plugins)
    await guard(plugin, 'afterBuild', () => plugin.afterBuild?.(summary, buildContext(plugin, host, state)));
}

/** Runs the `plan` hooks. Each sees only the documents that are valid and that no earlier one skipped or failed. */
export async function planDocuments(sources: readonly Source[], host: Host, state: BuildState): Promise<Planned[]> {
  const plans: Planned[] = [];
  for (const source of sources) plans.push(await checked(() => source));
  for (const plugin of host.plugins.filter(({ plan }) => plan)) {
    const documents = new Map<number, PlannedDocument>();
    for (const [index, plan] of plans.entries()) {
      if (plan.kind !== 'build') continue;
      const decide = (decision: Planned): void => {
        plans[index] = decision;
      };
      documents.set(index, plannedDocument(plan.source, plugin, host, decide));
    }
    await guard(plugin, 'plan', () => plugin.plan?.([...documents.values()], buildContext(plugin, host, state)));
    for (const [index, { page, item }] of documents)
      if (plans[index].kind === 'build') plans[index] = await checked(() => ({ ...sources[index], page, item }));
  }
  for (const [index, plan] of plans.entries())
    if (plan.kind === 'build' && plan.source.waiting)
      plans[index] = await checked(() => fillWaiting(plan.source, host));
  return plans;
}

/** The plan for the source that `make` gives, if neither that nor its front matter is at fault. */
async function checked(make: () => Source | Promise<Source>): Promise<Planned> {
  try {
    const source = await make();
    return { kind: 'build', source: { ...source, page: checkPage(source, 'final') } };
  } catch (error) {
    if (error instanceof DocumentError) return { kind: 'fail', diagnostic: error.diagnostic };
    throw error;
  }
}

function plannedDocument(
  source: Source,
  plugin: Plugin,
  host: Host,
  decide: (decision: Planned) => void,
): PlannedDocument {
  const current = (): Source => ({ ...source, page: document.page, item: document.item });
  const document: PlannedDocument = {
    ...documentInfo(source),
    skip: () => decide({ kind: 'skip' }),
    fail(code, message, place = document.placeOf()): void {
      decide({
        kind: 'fail',
        diagnostic: { severity: 'error', code, message: signed(message, plugin.name), ...place },
      });
    },
    async check(): Promise<boolean> {
      const { rehearse } = await import('./rehearse.ts');
      const plan = await checked(() => rehearse(current(), host));
      if (plan.kind === 'fail') decide(plan);
      return plan.kind === 'build';
    },
  };
  return document;
}
