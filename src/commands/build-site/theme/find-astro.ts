// Astro is the archive's to install, and only if its theme has Astro files.
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { Refusal } from '../../../core/problems/refusal.ts';
import { message } from '../../../i18n/message.ts';
import { selfAndFoldersAround } from '../../../storage/paths.ts';

export interface AstroInstallation {
  /** The `node_modules` that has it. */
  readonly modules: string;
  /** A Node that can run it. */
  readonly node: string;
  readonly version: string;
}

const ASTRO_MAJOR = 7;
const LEAST_NODE = [22, 12] as const;

function isNewEnough(): boolean {
  const [major = 0, minor = 0] = process.versions.node.split('.').map(Number);
  return major > LEAST_NODE[0] || (major === LEAST_NODE[0] && minor >= LEAST_NODE[1]);
}

/** `file` is one that needs it. */
export function findAstro(root: string, file: string): AstroInstallation {
  const folders = [root, fileURLToPath(import.meta.url)]
    .flatMap(selfAndFoldersAround)
    .map((folder) => join(folder, 'node_modules'));
  const modules = folders.find((folder) => existsSync(join(folder, 'astro', 'package.json')));
  const manifest = modules && readFileSync(join(modules, 'astro', 'package.json'), 'utf8');
  const { version = '' } = JSON.parse(manifest ?? '{}') as { version?: string };
  if (modules === undefined || parseInt(version) < ASTRO_MAJOR)
    throw new Refusal('input', message('refusal.needsAstro', { file, major: String(ASTRO_MAJOR) }));
  // npm's package `node` is a newer Node for one project.
  const node = isNewEnough() ? process.execPath : join(modules, 'node', 'bin', 'node');
  if (!existsSync(node))
    throw new Refusal(
      'input',
      message('refusal.needsNewerNode', { file, least: LEAST_NODE.join('.'), version: process.versions.node }),
    );
  return { modules, node, version };
}
