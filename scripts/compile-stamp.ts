// npm asks for a compile on every install, pack and test. Most of them would make the same lib/ again.
import { createHash } from 'node:crypto';
import { existsSync, globSync, mkdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';

const STAMP = '.astro/compiled';
const INSTALLED = 'node_modules/.package-lock.json';
const SOURCES = ['{src,public}/**', 'scripts/*.ts', 'astro.config.mjs', 'tsconfig*.json', 'package*.json'];

function digestOf(patterns: readonly string[], more: unknown): string {
  const digest = createHash('sha256').update(JSON.stringify(more));
  for (const file of globSync(patterns).sort()) {
    const stats = statSync(file);
    if (stats.isFile()) digest.update(`${file}\0${stats.size}\0`).update(readFileSync(file));
  }
  return digest.digest('hex');
}

/** The versions alone, since each install may word the rest differently. */
function installed(): string[] {
  if (!existsSync(INSTALLED)) return [];
  const { packages } = JSON.parse(readFileSync(INSTALLED, 'utf8')) as {
    packages: Record<string, { version?: string }>;
  };
  return Object.entries(packages).map(([path, { version }]) => `${path} ${version}`);
}

/** Compiles, unless the sources, the installed packages and lib/ itself are as the last compile left them. */
export async function unlessCurrent(compile: () => Promise<void>): Promise<void> {
  const sources = digestOf(SOURCES, installed());
  const stamp = (): string => digestOf(['lib/**'], sources);
  if (existsSync(STAMP) && readFileSync(STAMP, 'utf8') === stamp()) return;
  await compile();
  mkdirSync(dirname(STAMP), { recursive: true });
  writeFileSync(STAMP, stamp());
}
