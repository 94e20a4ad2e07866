// Runs the catalogue's own check on a few records, with their ancestors, so that it can keep up with typing.
import { join } from 'node:path';
import { assemble } from '../../../core/catalogue/assemble.ts';
import { describeAuthority } from '../../../core/catalogue/authorities/describe-authority.ts';
import { reportDuplicateAuthorities } from '../../../core/catalogue/authorities/duplicates.ts';
import { KINDS } from '../../../core/catalogue/authorities/kinds.ts';
import { Register } from '../../../core/catalogue/authorities/register.ts';
import type { Catalogue } from '../../../core/catalogue/catalogue.ts';
import type { RecordEntry } from '../../../core/catalogue/record-tree.ts';
import type { Unit } from '../../../core/catalogue/unit.ts';
import { reporter, type Problem, type ProblemSink, error } from '../../../core/problems/problem.ts';
import { readYaml } from '../../../storage/read/files.ts';
import type { MapNode } from '../../../core/yaml/node.ts';
import { parseYaml } from '../../../core/yaml/parse.ts';
import { collectionOf, isAuthority, lineageOf, type Place, isInStoreroom } from './place.ts';
import { unitsByFile, type CatalogueStore } from './catalogue-store.ts';
import { addressOf, caseless } from '../../../core/catalogue/address.ts';
import { checkStoreroom } from '../../../gate/storeroom/check-storeroom.ts';
import { describeStoreroomRecord } from '../../../core/catalogue/storeroom.ts';

export interface RecordsCheck {
  /** Only the places asked for. */
  readonly catalogue: Catalogue;
  readonly problems: readonly Problem[];
  readonly unitOf: (place: Place) => Unit | undefined;
}

/** Texts that stand in for the files of these places. */
export type Drafts = ReadonlyMap<Place, string>;

/** The authorities, with these texts in place of their files. */
export function registerWith(store: CatalogueStore, drafts: Drafts, problems: Problem[]): Register {
  const { catalogue, schemes } = store.reading;
  const changed = [...drafts].filter(([place]) => isAuthority(place));
  const own = changed.flatMap(([place, text]) => {
    const kind = KINDS.find((one) => one === collectionOf(place));
    const node = parseYaml(text, reporter(problems, place.file));
    return kind && node && schemes.authorities
      ? describeAuthority(node, place.file, kind, schemes.authorities, catalogue.settings, problems)
      : [];
  });
  const files = new Set(changed.map(([{ file }]) => file));
  const all = [...store.register.all.filter(({ unit }) => !files.has(unit.file)), ...own];
  reportDuplicateAuthorities(
    all.filter(({ kind }) => own.some((one) => one.kind === kind)),
    problems,
  );
  return new Register(all);
}

function examineAuthority(store: CatalogueStore, place: Place, text: string): RecordsCheck {
  const problems: Problem[] = [];
  const authorities = registerWith(store, new Map([[place, text]]), problems);
  const own = authorities.all.find(({ unit }) => unit.file === place.file);
  const twin = authorities.all.find(
    (other) =>
      other !== own &&
      other.kind === own?.kind &&
      caseless(addressOf(other.unit.identifier)) === caseless(addressOf(own.unit.identifier)),
  );
  if (twin) reporter(problems, place.file)(error('duplicate-authority-id', { twin: twin.unit.file }), 1);
  return {
    catalogue: { ...store.reading.catalogue, collections: [], claims: new Map(), authorities },
    problems,
    unitOf: () => own?.unit,
  };
}

function examineStoreroom(store: CatalogueStore, place: Place, text: string): RecordsCheck {
  const { catalogue: read, schemes } = store.reading;
  const problems: Problem[] = [];
  const node = parseYaml(text, reporter(problems, place.file));
  const own =
    node && schemes.storeroom
      ? describeStoreroomRecord(node, place.file, schemes.storeroom, read.settings, problems)
      : [];
  // Last, so that a clash with another record is reported of this one.
  const catalogue = {
    ...read,
    storeroom: [...store.storeroomRecords.filter(({ unit }) => unit.file !== place.file), ...own],
  };
  checkStoreroom(catalogue, problems);
  return { catalogue, problems, unitOf: () => own[0]?.unit };
}

export function checkRecords(
  store: CatalogueStore,
  places: readonly Place[],
  drafts: Drafts = new Map(),
  register = store.register,
): RecordsCheck {
  const [first] = places;
  if (first && isAuthority(first)) return examineAuthority(store, first, drafts.get(first) ?? '');
  if (first && isInStoreroom(first)) return examineStoreroom(store, first, drafts.get(first) ?? '');
  const chosen = new Map<Place | undefined, Set<Place>>();
  for (const place of places.flatMap(lineageOf))
    chosen.set(place.parent, (chosen.get(place.parent) ?? new Set()).add(place));
  const entriesUnder = (parent: Place): RecordEntry[] =>
    [...(chosen.get(parent) ?? [])].map((place) => {
      const { name, file, hasRecord, misnamed } = place;
      const text = drafts.get(place);
      const read = (report: ProblemSink): MapNode | undefined =>
        text === undefined ? readYaml(join(store.root, file), report) : parseYaml(text, report);
      return {
        name,
        file,
        misnamed,
        children: entriesUnder(place),
        read: hasRecord || text !== undefined ? read : undefined,
      };
    });
  const problems: Problem[] = [];
  const { scans, reading } = store;
  scans?.byUnit.clear();
  const collections = assemble(entriesUnder(store.records), {
    library: reading.schemes,
    register,
    scans,
    dateOrder: reading.catalogue.settings.date_order,
    problems,
    onRecord: () => {},
  });
  const units = unitsByFile(collections.map(({ top }) => top));
  return {
    catalogue: { ...reading.catalogue, collections, authorities: register, claims: new Map(scans?.byUnit) },
    problems,
    unitOf: ({ file }) => units.get(file),
  };
}
