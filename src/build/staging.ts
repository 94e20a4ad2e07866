// A site is written beside its folder and swapped in when it is whole, so a failed build leaves the last one standing.
import {
  closeSync,
  existsSync,
  mkdirSync,
  openSync,
  readdirSync,
  readFileSync,
  realpathSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs';
import { basename, dirname, join, resolve } from 'node:path';
import type { Audience } from '../catalogue/audience.ts';
import { Refusal } from '../problems/problem.ts';
import type { OutputFolder } from '../publish/output-folder.ts';

/** Marks a folder as one that Fondsite made, and may replace. It holds the audience. */
const MARKER = '.fondsite';
/** What people add to a site's folder in order to deploy it. */
const CARRIED_OVER = ['.git', 'CNAME'];
const STREAM_BUFFER = 1 << 20;

/** The path with its links resolved, as far as it exists. */
export function realPath(path: string): string {
  const whole = resolve(path);
  return existsSync(whole) ? realpathSync(whole) : join(realPath(dirname(whole)), basename(whole));
}

function isRunning(pid: number): boolean {
  try {
    return process.kill(pid, 0);
  } catch (cause) {
    return (cause as NodeJS.ErrnoException).code === 'EPERM';
  }
}

export function refuseForeignFolder(out: string, audience: Audience): void {
  if (!existsSync(out)) return;
  if (!statSync(out).isDirectory()) throw new Refusal('call', `${out} is a file. Name a folder with --out.`);
  if (!existsSync(join(out, MARKER))) {
    if (readdirSync(out).every((name) => CARRIED_OVER.includes(name))) return;
    throw new Refusal(
      'call',
      `${out} holds files that Fondsite did not write, so it is left alone. Name a new or empty folder with --out.`,
    );
  }
  if (audience === 'staff' && readFileSync(join(out, MARKER), 'utf8').trim() !== 'staff') {
    throw new Refusal(
      'call',
      `${out} holds the public site, and a staff build there could get published. Name another folder with --out.`,
    );
  }
}

export class Staging implements OutputFolder {
  readonly path: string;
  readonly #out: string;
  readonly #audience: Audience;
  #lastFolder = '';

  constructor(out: string, audience: Audience) {
    this.#out = realPath(out);
    this.#audience = audience;
    mkdirSync(dirname(this.#out), { recursive: true });
    this.#clearUpAfterKilledBuilds();
    this.path = this.#beside('new', process.pid);
    mkdirSync(this.path);
    this.write(MARKER, `${audience}\n`);
  }

  #beside(kind: 'new' | 'old', pid: number): string {
    return join(dirname(this.#out), `.${basename(this.#out)}.fondsite-${kind}-${pid}`);
  }

  #clearUpAfterKilledBuilds(): void {
    for (const name of readdirSync(dirname(this.#out))) {
      const [, kind, pid] = /\.fondsite-(new|old)-(\d+)$/.exec(name) ?? [];
      if (kind !== 'new' && kind !== 'old') continue;
      const leftover = this.#beside(kind, Number(pid));
      if (basename(leftover) !== name || (Number(pid) !== process.pid && isRunning(Number(pid)))) continue;
      if (kind === 'new') rmSync(leftover, { recursive: true, force: true });
      else if (existsSync(this.#out)) this.#retire(leftover);
      else renameSync(leftover, this.#out);
    }
  }

  #retire(old: string): void {
    for (const name of CARRIED_OVER) {
      if (existsSync(join(old, name)) && !existsSync(join(this.#out, name)))
        renameSync(join(old, name), join(this.#out, name));
    }
    rmSync(old, { recursive: true, force: true });
  }

  #prepare(path: string): string {
    const file = join(this.path, path);
    const folder = dirname(file);
    if (folder !== this.#lastFolder) mkdirSync(folder, { recursive: true });
    this.#lastFolder = folder;
    return file;
  }

  write(path: string, content: string | Uint8Array): void {
    writeFileSync(this.#prepare(path), content);
  }

  stream(path: string, pieces: Iterable<string>): void {
    const file = openSync(this.#prepare(path), 'w');
    try {
      let buffer = '';
      for (const piece of pieces) {
        buffer += piece;
        if (buffer.length < STREAM_BUFFER) continue;
        writeFileSync(file, buffer);
        buffer = '';
      }
      writeFileSync(file, buffer);
    } finally {
      closeSync(file);
    }
  }

  commit(): void {
    refuseForeignFolder(this.#out, this.#audience);
    const old = this.#beside('old', process.pid);
    const replaces = existsSync(this.#out);
    if (replaces) renameSync(this.#out, old);
    renameSync(this.path, this.#out);
    if (replaces) this.#retire(old);
  }

  discard(): void {
    rmSync(this.path, { recursive: true, force: true });
  }
}
