import { lstatSync, readdirSync, watch, type FSWatcher } from 'node:fs';
import { basename, join, sep } from 'node:path';
import { CATALOGUE_FOLDERS } from '../../core/catalogue/folders.ts';

const WATCHED = new RegExp(`^(catalogue\\.yaml|redirects\\.csv|${CATALOGUE_FOLDERS.join('|')})$`);
/** In a flood of changes, such as a checkout, the system may drop some. */
const FEW = 50;

function isFolder(path: string): boolean {
  try {
    return lstatSync(path).isDirectory();
  } catch {
    return false;
  }
}

/** Watches folders, not files: a system allows fewer watches than a large catalogue has records. */
export class CatalogueWatcher {
  readonly #root: string;
  readonly #onChange: () => void;
  readonly #watchers = new Map<string, FSWatcher>();
  /** What has changed, come or gone since the last renewal. */
  readonly #unsettled = new Set<string>();

  constructor(root: string, onChange: () => void) {
    this.#root = join(root);
    this.#onChange = onChange;
    this.#unsettled.add(this.#root);
  }

  /** Brings new folders under watch. Gives the names of the files that have changed, if it is sure to know them all. */
  renew(): ReadonlySet<string> | undefined {
    const paths = [...this.#unsettled];
    const isSure = paths.length <= FEW && !paths.some((path) => this.#watchers.has(path) || isFolder(path));
    for (const path of this.#unsettled) {
      const inside = (folder: string): boolean => path === this.#root || `${folder}${sep}`.startsWith(path + sep);
      const old = this.#watchers.has(path) ? [...this.#watchers].filter(([folder]) => inside(folder)) : [];
      for (const [folder] of old) this.#watchers.delete(folder);
      if (path === this.#root || isFolder(path)) this.#add(path);
      for (const [, watcher] of old) watcher.close();
      this.#unsettled.delete(path);
    }
    return isSure ? new Set(paths.map((path) => basename(path))) : undefined;
  }

  #add(folder: string): void {
    const matters = (name: string): boolean => (folder === this.#root ? WATCHED.test(name) : !name.startsWith('.'));
    const notice = (path: string): void => {
      this.#unsettled.add(path);
      this.#onChange();
    };
    try {
      const watcher = watch(folder, (_, name) =>
        name === null ? notice(folder) : matters(name) && notice(join(folder, name)),
      );
      this.#watchers.get(folder)?.close();
      this.#watchers.set(
        folder,
        watcher.on('error', () => notice(folder)),
      );
      for (const entry of readdirSync(folder, { withFileTypes: true }))
        if (entry.isDirectory() && matters(entry.name)) this.#add(join(folder, entry.name));
    } catch (cause) {
      // A folder that has just been deleted will raise a change event of its own.
      if ((cause as NodeJS.ErrnoException).code !== 'ENOENT') throw cause;
    }
  }

  close(): void {
    for (const watcher of this.#watchers.values()) watcher.close();
    this.#watchers.clear();
    this.#unsettled.add(this.#root);
  }
}
