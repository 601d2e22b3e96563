import { setImmediate as nextTurn } from 'node:timers/promises';
import { parentPort, workerData } from 'node:worker_threads';
import { environmentOf, openProject } from '../project.ts';
import { makeJob } from './make.ts';
import { claimJob, STARTED, type WorkerInput, type WorkerReport } from './queue.ts';

const report = (message: WorkerReport): void => parentPort?.postMessage(message);

/** What a worker thread does: it claims jobs and reports them until none is left. */
export async function work(): Promise<void> {
  const { overrides, projectKey, targets, jobs, cursor, current }: WorkerInput = workerData;
  const project = await openProject(overrides);
  // If the config has changed since the build began, the jobs are left to the main thread, which has the old one.
  if (project.key === projectKey) {
    const workshop = { environment: environmentOf(project), config: project.config, projectKey, targets };
    Atomics.store(current, 0, STARTED);
    for (let index = claimJob(cursor); index < jobs.length; index = claimJob(cursor)) {
      Atomics.store(current, 0, index);
      report({ kind: 'job', index, made: await makeJob(jobs[index], workshop) });
      await nextTurn();
    }
  }
  report({ kind: 'done' });
}
