import { spawn } from 'node:child_process';
import { hash } from 'node:crypto';
import { existsSync, renameSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect } from 'vitest';
import { ROOT, SAMPLE, scratch } from './files.ts';

/** The machine's own Node, which users have, and not the newer one that the project builds with. */
export const NODE = process.env.npm_node_execpath ?? process.execPath;

export function start(command, args, options = {}) {
  const child = spawn(command, args, { ...options, env: { ...process.env, ...options.env } });
  const output = { stdout: '', stderr: '' };
  for (const stream of ['stdout', 'stderr'])
    child[stream].setEncoding('utf8').on('data', (text) => {
      output[stream] += text;
    });
  const done = new Promise((resolve, reject) =>
    child.on('error', reject).on('close', (status) => resolve({ status, ...output })),
  );
  return { child, output, done };
}

export const launch = (args, options) => start(NODE, [join(ROOT, 'bin/fondsite.js'), ...args], options);

export const fondsite = (args, options) => launch(args, options).done;

/** Builds a catalogue, which must succeed, and gives the site's folder. */
export async function build(root, args = [], options = {}) {
  const out = join(scratch(), 'site');
  const { status, stderr } = await fondsite(['build', root, '--out', out, ...args], options);
  expect(status, stderr).toBe(0);
  return out;
}

/** The sample's site, built once for all the files that ask for it. None may change it. */
export async function sampleSite(...args) {
  const shared = join(process.env.FONDSITE_SCRATCH, `sample-${hash('md5', args.join(' '))}`);
  if (!existsSync(shared)) {
    const built = dirname(await build(SAMPLE, args));
    try {
      renameSync(built, shared);
    } catch (cause) {
      // Another worker may have been quicker.
      if (!existsSync(shared)) throw cause;
    }
  }
  return join(shared, 'site');
}
