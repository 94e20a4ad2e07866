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
import { reporter, type Problem, type ProblemSink } from '../../../core/problems/problem.ts';
import { readYaml } from '../../../storage/read/files.ts';
import type { MapNode } from '../../../core/yaml/node.ts';
import { parseYaml } from '../../../core/yaml/parse.ts';
import { collectionOf, isAuthority, lineageOf, type Place } from './place.ts';
import { unitsByFile, type CatalogueStore } from './catalogue-store.ts';

export interface RecordsCheck {
  /** Only the places asked for. */
  readonly catalogue: Catalogue;
  readonly problems: readonly Problem[];
  readonly unitOf: (place: Place) => Unit | undefined;
}

/** Texts that stand in for the files of these places. */
export type Drafts = ReadonlyMap<Place, string>;

function examineAuthority(store: CatalogueStore, place: Place, text: string): RecordsCheck {
  const { catalogue, schemes } = store.reading;
  const problems: Problem[] = [];
  const kind = KINDS.find((one) => one === collectionOf(place));
  const node = parseYaml(text, reporter(problems, place.file));
  const own =
    kind && node && schemes.authorities
      ? describeAuthority(node, place.file, kind, schemes.authorities, catalogue.settings, problems)
      : [];
  const all = [...store.register.all.filter(({ unit }) => unit.file !== place.file), ...own];
  reportDuplicateAuthorities(
    all.filter((one) => one.kind === kind),
    problems,
  );
  return {
    catalogue: { ...catalogue, collections: [], claims: new Map(), authorities: new Register(all) },
    problems,
    unitOf: () => own[0]?.unit,
  };
}

export function checkRecords(
  store: CatalogueStore,
  places: readonly Place[],
  drafts: Drafts = new Map(),
): RecordsCheck {
  const [first] = places;
  if (first && isAuthority(first)) return examineAuthority(store, first, drafts.get(first) ?? '');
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
  const { scans, register, reading } = store;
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
