import { readdirSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { DESCRIPTION_FOLDERS } from '../../../core/catalogue/folders.ts';

const FILES = ['catalogue.yaml', 'staff.yaml'];

/** Tells whether anything but the editor has touched the catalogue, more cheaply than reading it. */
export class Stamps {
  readonly #root: string;
  readonly #known: Map<string, string>;

  constructor(root: string) {
    this.#root = root;
    this.#known = this.#sweep();
  }

  #stamp(file: string, into: Map<string, string>): void {
    const stats = statSync(join(this.#root, file), { throwIfNoEntry: false });
    if (stats) into.set(file, `${stats.ctimeMs} ${stats.size}`);
    else into.delete(file);
  }

  #sweep(): Map<string, string> {
    const found = new Map<string, string>();
    const visit = (folder: string): void => {
      for (const entry of readdirSync(join(this.#root, folder), { withFileTypes: true })) {
        if (entry.isDirectory()) visit(`${folder}/${entry.name}`);
        else if (entry.isFile() && !entry.name.startsWith('.')) this.#stamp(`${folder}/${entry.name}`, found);
      }
    };
    for (const file of FILES) this.#stamp(file, found);
    for (const folder of DESCRIPTION_FOLDERS)
      if (statSync(join(this.#root, folder), { throwIfNoEntry: false })?.isDirectory()) visit(folder);
    return found;
  }

  noteOwn(files: readonly string[]): void {
    for (const file of files) this.#stamp(file, this.#known);
  }

  get isStale(): boolean {
    const now = this.#sweep();
    return now.size !== this.#known.size || [...now].some(([file, stamp]) => this.#known.get(file) !== stamp);
  }
}
