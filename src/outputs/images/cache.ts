// The derived images, under keys that follow from content and settings. An entry appears whole or not at all, so a
// killed run loses only the work in hand, and the caches of several machines can be copied into one.
import { createHash, randomUUID } from 'node:crypto';
import {
  existsSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  renameSync,
  rmSync,
  statSync,
  utimesSync,
  writeFileSync,
} from 'node:fs';
import { join, relative } from 'node:path';
import { CACHE_VERSION, type Made } from './recipe.ts';

const RECEIPT = 'made.json';
const DAY = 86_400_000;
/** Another audience, branch or catalogue may use the same cache, so a build removes only what has long been unused. */
const KEPT_UNUSED = 90 * DAY;
const LAST_PRUNED = 'pruned';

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
  /** The keys that this run has asked for. */
  readonly used = new Set<string>();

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

  #keys(): string[] {
    const made = join(this.path, 'made');
    return existsSync(made)
      ? readdirSync(made).flatMap((group) => (/^\w\w$/.test(group) ? readdirSync(join(made, group)) : []))
      : [];
  }

  /** Removes every entry but these, and gives how many that was. */
  keepOnly(keys: ReadonlySet<string>): number {
    const others = this.#keys().filter((key) => !keys.has(key));
    for (const key of others) rmSync(this.folderOf(key), { recursive: true, force: true });
    return others.length;
  }

  /** At most once a day: dates the entries that this run has read, and removes those that none has for long. */
  removeUnused(): void {
    const now = new Date();
    const ageOf = (file: string): number => now.getTime() - (statSync(file, { throwIfNoEntry: false })?.mtimeMs ?? 0);
    const marker = join(this.path, LAST_PRUNED);
    if (this.used.size === 0 || ageOf(marker) < DAY) return;
    const receiptOf = (key: string): string => join(this.folderOf(key), RECEIPT);
    for (const key of this.used) if (existsSync(receiptOf(key))) utimesSync(receiptOf(key), now, now);
    // An earlier release dated no entry, so the first run only starts the clock.
    if (existsSync(marker)) this.keepOnly(new Set(this.#keys().filter((key) => ageOf(receiptOf(key)) < KEPT_UNUSED)));
    else for (const key of this.#keys()) if (existsSync(receiptOf(key))) utimesSync(receiptOf(key), now, now);
    writeFileSync(marker, '');
  }

  folderOf(key: string): string {
    return join(this.path, 'made', key.slice(0, 2), key);
  }

  /** Undefined if it is absent or damaged. */
  read(key: string): CacheEntry | undefined {
    this.used.add(key);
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
