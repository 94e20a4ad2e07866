#!/usr/bin/env node
import module from 'node:module';

// From Node 22, this saves compiling some hundred modules at every start.
module.enableCompileCache?.();
const { run } = await import('../lib/cli/program.js');

// A reader such as `head` may close the pipe early, which is no failure.
process.stdout.on('error', (error) => {
  if (error.code !== 'EPIPE') throw error;
});

process.exitCode = await run(process.argv.slice(2));
