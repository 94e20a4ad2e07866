// The whole catalogue in memory, read once and then kept in step with each save.
import { posix } from 'node:path';
import { message } from '../../../i18n/message.ts';
import { KINDS } from '../../../core/catalogue/authorities/kinds.ts';
import type { Register } from '../../../core/catalogue/authorities/register.ts';
import type { RecordEntry } from '../../../core/catalogue/record-tree.ts';
import { ScanClaims } from '../../../core/catalogue/scans/claims.ts';
import type { Unit } from '../../../core/catalogue/unit.ts';
import type { Problem } from '../../../core/problems/problem.ts';
import type { Progress } from '../../../core/problems/progress.ts';
import { AUTHORITIES_FOLDER, readAuthorities } from '../../../storage/read/authorities.ts';
import { readCatalogue, type CatalogueReading } from '../../../storage/read/catalogue.ts';
import { RECORDS_FOLDER } from '../../../storage/read/records.ts';
import { groupBy } from '../../../core/text/group-by.ts';
import { naturalOrder } from '../../../core/text/natural-order.ts';
import { EditorError } from '../../editor-error.ts';
import { placesIn, placeUnder, type Place } from './place.ts';
import { Stamps } from './stamps.ts';
import { STOREROOM_FOLDER } from '../../../core/catalogue/folders.ts';
import { STOREROOM_KINDS, type StoreroomRecord } from '../../../core/catalogue/storeroom.ts';
import { checkStoreroom } from '../../../gate/storeroom/check-storeroom.ts';
import { readStoreroom } from '../../../storage/read/storeroom.ts';

export function unitsByFile(units: readonly Unit[], into = new Map<string, Unit>()): Map<string, Unit> {
  for (const unit of units) unitsByFile(unit.children, into.set(unit.file, unit));
  return into;
}

export class CatalogueStore {
  readonly root: string;
  readonly stamps: Stamps;
  /** As it was read. Its units are out of date once `isEdited`. */
  readonly reading: CatalogueReading;
  isEdited = false;
  /** A unit has changed since then, and so perhaps what may leave the storeroom. */
  hasEditedUnits = false;
  readonly records = placeUnder(undefined, RECORDS_FOLDER, RECORDS_FOLDER, false);
  readonly authorities = placeUnder(undefined, AUTHORITIES_FOLDER, AUTHORITIES_FOLDER, false);
  readonly storeroom = placeUnder(undefined, STOREROOM_FOLDER, STOREROOM_FOLDER, false);
  /** The ids and code keys that a new record is not offered, although no record here has them. */
  reserved: () => ReadonlySet<string> = () => new Set();
  readonly problems: Map<string, Problem[]>;
  readonly scans?: ScanClaims;
  register: Register;
  storeroomRecords: readonly StoreroomRecord[];

  constructor(root: string, scans: string | undefined, progress?: Progress) {
    this.root = root;
    this.stamps = new Stamps(root);
    let listed: [records: readonly RecordEntry[], scans: readonly string[]] = [[], []];
    this.reading = readCatalogue(root, progress, scans, undefined, (...lists) => {
      listed = lists;
    });
    const [records, files] = listed;
    const { collections, authorities, settings } = this.reading.catalogue;
    this.problems = groupBy(this.reading.problems, ({ file }) => file);
    this.scans = files.length > 0 ? new ScanClaims(files, settings.images?.offline ?? []) : undefined;
    const units = unitsByFile(collections.map(({ top }) => top));
    const shelve = (parent: Place, entries: readonly RecordEntry[]): void => {
      parent.children = entries.map(({ name, file, read, children, misnamed }) => {
        const place = placeUnder(parent, name, file, read !== undefined);
        place.unit = units.get(file);
        place.misnamed = misnamed;
        shelve(place, children);
        return place;
      });
    };
    shelve(this.records, records);
    this.register = authorities;
    this.#shelveAuthorities();
    this.storeroomRecords = this.reading.catalogue.storeroom;
    this.#shelveKinds(this.storeroom, STOREROOM_KINDS, this.storeroomRecords);
  }

  #shelveKinds(area: Place, kinds: readonly string[], records: readonly { readonly unit: Unit }[]): void {
    const units = unitsByFile(records.map(({ unit }) => unit));
    const files = [...new Set([...units.keys(), ...this.problems.keys()])].filter((file) => /\.ya?ml$/i.test(file));
    area.children = kinds.map((kind) => {
      const folder = placeUnder(area, kind, `${area.name}/${kind}`, false);
      folder.children = files
        .filter((file) => file.startsWith(`${folder.file}/`))
        .map((file) => ({ ...placeUnder(folder, posix.parse(file).name, file, true), unit: units.get(file) }));
      return folder;
    });
  }

  #shelveAuthorities(): void {
    this.#shelveKinds(this.authorities, KINDS, this.register.all);
  }

  /** Takes in a saved or deleted record of the storeroom, on which the others' problems may depend. */
  rereadStoreroom(): void {
    const problems: Problem[] = [];
    const { catalogue, schemes } = this.reading;
    this.storeroomRecords = readStoreroom(this.root, schemes, catalogue.settings, problems);
    checkStoreroom({ ...catalogue, storeroom: this.storeroomRecords }, problems);
    this.noteProblems(
      placesIn(this.storeroom),
      problems.filter(({ file }) => file.startsWith(STOREROOM_FOLDER)),
    );
    this.#shelveKinds(this.storeroom, STOREROOM_KINDS, this.storeroomRecords);
  }

  rereadAuthorities(): void {
    const problems: Problem[] = [];
    this.register = readAuthorities(
      this.root,
      this.reading.schemes.authorities,
      this.reading.catalogue.settings,
      problems,
    );
    this.noteProblems(placesIn(this.authorities), problems);
    this.#shelveAuthorities();
  }

  /** These are now all the problems of those places. */
  noteProblems(places: readonly Place[], problems: readonly Problem[]): void {
    for (const { file } of places) this.problems.delete(file);
    for (const [file, own] of groupBy(problems, (problem) => problem.file)) this.problems.set(file, own);
  }

  /** Of every area. */
  get places(): Place[] {
    return placesIn(this.storeroom, placesIn(this.authorities, placesIn(this.records)));
  }

  at(id: string): Place {
    const [area, ...names] = id.split('/');
    const place = names.reduce<Place | undefined>(
      (above, name) => above?.children.find((child) => child.name === name),
      [this.records, this.authorities, this.storeroom].find(({ name }) => name === area),
    );
    if (place) return place;
    throw new EditorError(message('editor.noSuchRecord'));
  }

  /** Takes in a new place, and any above it that are new too. */
  adopt(place: Place): void {
    const { parent } = place;
    if (!parent || parent.children.includes(place)) return;
    parent.children = [...parent.children, place].sort((a, b) => naturalOrder(a.name, b.name));
    this.adopt(parent);
  }

  /** A folder with no record goes with its last child. */
  discard(place: Place): void {
    const { parent } = place;
    this.noteProblems(placesIn(place), []);
    if (!parent) return;
    parent.children = parent.children.filter((child) => child !== place);
    if (!parent.hasRecord && parent.children.length === 0 && parent.id.startsWith(`${RECORDS_FOLDER}/`))
      this.discard(parent);
  }
}
