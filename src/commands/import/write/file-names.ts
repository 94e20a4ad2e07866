// The names of new records' files and folders. Windows holds a path of 260 characters, and the catalogue's own folder
// needs its share of those.
import { existsSync } from 'node:fs';
import { basename, join } from 'node:path';
import { addressOf, caseless, shortHash } from '../../../core/catalogue/address.ts';
import type { Unit } from '../../../core/catalogue/unit.ts';
import { recordStem } from '../../../storage/history/changed-files.ts';
import { remembered } from '../../../core/text/remembered.ts';
import { isRelocated, type PlannedUnit } from '../planned-unit.ts';

/** From the catalogue's folder. A path passes the first only where its folders are too many, and never the second. */
const LONGEST_PATH = 150;
export const LONGEST_POSSIBLE_PATH = 200;

const INDEX_FILE = '/index.yaml';

/** A folder with such a name would be ignored as a temporary file, or taken for a record. */
export const MISTAKEN_ENDING = /\.(?=(bak|swp|tmp|orig|db|ini|ya?ml)$)/i;

const nameOf = ({ name, existing }: PlannedUnit): string => (existing ? basename(recordStem(existing.file)) : name);

/** A code that repeats its parent's says only the rest. Any other name keeps its start. */
function shortenedName(plannedUnit: PlannedUnit, room: number): string {
  const { parent } = plannedUnit;
  const name = nameOf(plannedUnit);
  const above = parent && `${addressOf(parent.identifier)}-`;
  const own = above !== undefined && name.startsWith(above) ? name.slice(above.length) : name;
  const start = own.slice(0, Math.max(1, room)).replace(/[\uD800-\uDBFF]$/, '');
  return /[\p{L}\p{N}]/u.test(start) ? addressOf(start) : '1';
}

export class FileNames {
  readonly #root: string;
  readonly #taken = new Set<string>();
  /** By path, the last count that was added to tell it from another. */
  readonly #counts = new Map<string, number>();

  constructor(root: string) {
    this.#root = root;
  }

  reserve(units: readonly Unit[]): void {
    for (const { file } of units) this.#taken.add(caseless(recordStem(file)));
  }

  /** How many new levels it has, itself among them, and the longest path that they would add with their full names. */
  readonly #needs = remembered((plannedUnit: PlannedUnit): { levels: number; length: number } => {
    const below = plannedUnit.children
      .filter((child) => !child.existing || isRelocated(child))
      .map((child) => this.#needs(child));
    return {
      levels: 1 + below.reduce((most, { levels }) => Math.max(most, levels), 0),
      length: 1 + nameOf(plannedUnit).length + below.reduce((most, { length }) => Math.max(most, length), 0),
    };
  });

  #isFree(path: string): boolean {
    return !this.#taken.has(caseless(path)) && !/\/index$/i.test(path) && !existsSync(join(this.#root, `${path}.yaml`));
  }

  #shortPath(plannedUnit: PlannedUnit, folder: string, room: number): string {
    const wanted = `${folder}/${shortenedName(plannedUnit, room).replace(MISTAKEN_ENDING, '-')}`;
    let path = wanted;
    while (!this.#isFree(path)) {
      const count = (this.#counts.get(wanted) ?? 1) + 1;
      const roomLeft = room - `-${count}`.length;
      this.#counts.set(wanted, count);
      path = `${folder}/${roomLeft > 0 ? `${shortenedName(plannedUnit, roomLeft)}-` : ''}${count}`;
    }
    return path;
  }

  /** Without an extension. A collection's name is its address, and a numbered unit's is its number, so those stay whole. */
  pathOf(plannedUnit: PlannedUnit, folder: string): { path: string; isShortened: boolean } {
    const stem = plannedUnit.existing && recordStem(plannedUnit.existing.file);
    if (stem !== undefined && !isRelocated(plannedUnit)) return { path: stem, isShortened: false };
    const plain = `${folder}/${nameOf(plannedUnit).replace(MISTAKEN_ENDING, '-')}`;
    const isFixed = !plannedUnit.parent || plannedUnit.scheme.numbered;
    const whole = isFixed || this.#isFree(plain) ? plain : `${plain}-${shortHash(plannedUnit.identifier)}`;
    const { levels, length } = this.#needs(plannedUnit);
    const room = LONGEST_PATH - INDEX_FILE.length - folder.length;
    const share = Math.floor(room / levels) - 1;
    const fits = length + whole.length - plain.length <= room || whole.length - folder.length - 1 <= share;
    const path = isFixed || fits ? whole : this.#shortPath(plannedUnit, folder, share);
    this.#taken.add(caseless(path));
    return { path, isShortened: path !== whole };
  }
}
