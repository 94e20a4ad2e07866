// The derived images, under keys that follow from content and settings. An entry appears whole or not at all, so a
// killed run loses only the work in hand, and the caches of several machines can be copied into one.
import { createHash, randomUUID } from 'node:crypto';
import { existsSync, mkdirSync, readdirSync, readFileSync, renameSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { join, relative } from 'node:path';
import { CACHE_VERSION, type Made } from './recipe.ts';

const RECEIPT = 'made.json';
const DAY = 86_400_000;

export interface CacheEntry extends Made {
  readonly key: string;
  readonly files: readonly (readonly [path: string, bytes: number])[];
}

export const keyFor = (...ingredients: readonly unknown[]): string =>
  createHash('sha256')
    .update(JSON.stringify([CACHE_VERSION, ...ingredients]))
    .digest('hex')
    .slice(0, 20);

const filesUnder = (folder: string): CacheEntry['files'] =>
  readdirSync(folder, { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile())
    .map(({ parentPath, name }) => join(parentPath, name))
    .sort()
    .map((file) => [relative(folder, file).replaceAll('\\', '/'), statSync(file).size]);

export class ImageCache {
  readonly path: string;

  constructor(path: string) {
    this.path = path;
  }

  /** Once for each run that will write. */
  prepare(): void {
    const drafts = join(this.path, 'drafts');
    mkdirSync(drafts, { recursive: true });
    // It may hold restricted images.
    if (!existsSync(join(this.path, '.gitignore'))) writeFileSync(join(this.path, '.gitignore'), '*\n');
    for (const draft of readdirSync(drafts).map((name) => join(drafts, name))) {
      const age = Date.now() - (statSync(draft, { throwIfNoEntry: false })?.mtimeMs ?? Infinity);
      if (age > DAY) rmSync(draft, { recursive: true, force: true });
    }
  }

  folderOf(key: string): string {
    return join(this.path, 'made', key.slice(0, 2), key);
  }

  /** Undefined if it is absent or damaged. */
  read(key: string): CacheEntry | undefined {
    const folder = this.folderOf(key);
    try {
      const entry = JSON.parse(readFileSync(join(folder, RECEIPT), 'utf8')) as CacheEntry;
      const isWhole = entry.files.every(
        ([path, bytes]) => !path.includes('..') && statSync(join(folder, path)).size === bytes,
      );
      // An earlier release took thumbnails for pages. Its entries of one page are sound, and a new key would waste them.
      const isSound = entry.hasOnlyPages ?? (entry.pages?.length ?? 1) === 1;
      return isWhole && isSound && entry.key === key ? entry : undefined;
    } catch {
      return undefined;
    }
  }

  /** `make` fills an empty folder. */
  async obtain(key: string, make: (folder: string) => Promise<Made>): Promise<CacheEntry> {
    const known = this.read(key);
    if (known) return known;
    const draft = join(this.path, 'drafts', randomUUID());
    const folder = this.folderOf(key);
    mkdirSync(draft, { recursive: true });
    try {
      const made = await make(draft);
      const entry = { ...made, key, files: made.fault === undefined ? filesUnder(draft) : [] };
      writeFileSync(join(draft, RECEIPT), JSON.stringify(entry));
      mkdirSync(join(folder, '..'), { recursive: true });
      if (existsSync(folder) && !this.read(key)) rmSync(folder, { recursive: true, force: true });
      try {
        renameSync(draft, folder);
      } catch (cause) {
        // Another run may have been quicker.
        if (!this.read(key)) throw cause;
      }
      return this.read(key) ?? entry;
    } finally {
      rmSync(draft, { recursive: true, force: true });
    }
  }
}
