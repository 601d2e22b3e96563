import { tuneForShortRun } from '../runtime/tune.ts';

tuneForShortRun();

// As in `docgen fonts | head`: the reader has all that it wants.
for (const stream of [process.stdout, process.stderr]) {
  stream.on('error', (error: NodeJS.ErrnoException) => {
    if (error.code !== 'EPIPE') process.exitCode = 1;
  });
}

// Loaded only now, so that it comes from the code cache.
void import('./run.ts').then(async ({ run }) => {
  const status = await run(process.argv.slice(2));
  process.exitCode ||= status;
});
