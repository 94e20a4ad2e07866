// Runs a command as a user would, and measures it from outside.
import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { createInterface } from 'node:readline';
import { fileURLToPath } from 'node:url';

export const FONDSITE = fileURLToPath(new URL('../../bin/fondsite.js', import.meta.url));
/** A shell repeats it, since starting a program from this large process would take time from the one that is measured. */
const SAMPLER = 'while sleep 0.5; do ps -A -o pid=,ppid=,rss= | tr "\\n" ,; echo; done';

export interface Measured {
  readonly seconds: number;
  /** The most that it and all its descendants held at once, in bytes. */
  readonly memory: number;
}

function memoryOfTree(table: string, top: number | undefined): number {
  const rows = table.split(',').map((row) => row.trim().split(/\s+/).map(Number));
  const within = (pid: number | undefined): number =>
    rows.reduce(
      (sum, [own, parent, kilobytes = 0]) => sum + (own === pid ? kilobytes * 1024 : parent === pid ? within(own) : 0),
      0,
    );
  return within(top);
}

export async function measure(
  command: string,
  args: readonly string[],
  env: NodeJS.ProcessEnv = {},
): Promise<Measured> {
  // What an earlier run left unwritten must not be charged to this one.
  spawnSync('sync');
  const sampler = spawn('sh', ['-c', SAMPLER], { stdio: ['ignore', 'pipe', 'ignore'] });
  const start = performance.now();
  const child = spawn(command, args, { env: { ...process.env, ...env }, stdio: ['ignore', 'ignore', 'pipe'] });
  let memory = 0;
  let said = '';
  child.stderr.on('data', (text: Buffer) => {
    said = (said + String(text)).slice(-2000);
  });
  createInterface(sampler.stdout).on('line', (table) => {
    memory = Math.max(memory, memoryOfTree(table, child.pid));
  });
  const [status] = (await once(child, 'close').finally(() => sampler.kill())) as [number | null];
  if (status !== 0) throw new Error(`${args.join(' ')} failed:\n${said}`);
  return { seconds: (performance.now() - start) / 1000, memory };
}
