#!/usr/bin/env node
import { run } from './run.ts';
import { tuneRuntime } from './tune.ts';

tuneRuntime();

// As in `docgen fonts | head`: the reader has all that it wants.
for (const stream of [process.stdout, process.stderr]) {
  stream.on('error', (error: NodeJS.ErrnoException) => {
    if (error.code !== 'EPIPE') process.exitCode = 1;
  });
}

const status = await run(process.argv.slice(2));
process.exitCode ||= status;
