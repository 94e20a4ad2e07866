// Runs the catalogue's own check on a few records, with their ancestors, so that it can keep up with typing.
import { join } from 'node:path';
import { assemble } from '../../catalogue/assemble.ts';
import { describeAuthority } from '../../catalogue/authorities/describe-authority.ts';
import { reportDuplicateAuthorities } from '../../catalogue/authorities/duplicates.ts';
import { KINDS } from '../../catalogue/authorities/kinds.ts';
import { Register } from '../../catalogue/authorities/register.ts';
import type { Catalogue } from '../../catalogue/catalogue.ts';
import type { RecordEntry } from '../../catalogue/record-tree.ts';
import type { Unit } from '../../catalogue/unit.ts';
import { reporter, type Problem, type Report } from '../../problems/problem.ts';
import { readYaml } from '../../read/files.ts';
import type { MapNode } from '../../yaml/node.ts';
import { parseYaml } from '../../yaml/parse.ts';
import { collectionOf, isAuthority, lineageOf, type Place } from './place.ts';
import { unitsByFile, type Shelf } from './shelf.ts';

export interface Examination {
  /** Only the places asked for. */
  readonly catalogue: Catalogue;
  readonly problems: readonly Problem[];
  readonly unitOf: (place: Place) => Unit | undefined;
}

/** Texts that stand in for the files of these places. */
export type Drafts = ReadonlyMap<Place, string>;

function examineAuthority(shelf: Shelf, place: Place, text: string): Examination {
  const { catalogue, schemes } = shelf.reading;
  const problems: Problem[] = [];
  const [kind, node] = [
    KINDS.find((one) => one === collectionOf(place)),
    parseYaml(text, reporter(problems, place.file)),
  ];
  const own =
    kind && node && schemes.authorities
      ? describeAuthority(node, place.file, kind, schemes.authorities, catalogue.settings, problems)
      : [];
  const all = [...shelf.register.all.filter(({ unit }) => unit.file !== place.file), ...own];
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

export function examine(shelf: Shelf, places: readonly Place[], drafts: Drafts = new Map()): Examination {
  const [first] = places;
  if (first && isAuthority(first)) return examineAuthority(shelf, first, drafts.get(first) ?? '');
  const chosen = new Map<Place | undefined, Set<Place>>();
  for (const place of places.flatMap(lineageOf))
    chosen.set(place.parent, (chosen.get(place.parent) ?? new Set()).add(place));
  const entriesUnder = (parent: Place): RecordEntry[] =>
    [...(chosen.get(parent) ?? [])].map((place) => {
      const { name, file, hasRecord, misnamed } = place;
      const text = drafts.get(place);
      const read = (report: Report): MapNode | undefined =>
        text === undefined ? readYaml(join(shelf.root, file), report) : parseYaml(text, report);
      return {
        name,
        file,
        misnamed,
        children: entriesUnder(place),
        read: hasRecord || text !== undefined ? read : undefined,
      };
    });
  const problems: Problem[] = [];
  const { scans, register, reading } = shelf;
  scans?.byUnit.clear();
  const collections = assemble(entriesUnder(shelf.records), {
    library: reading.schemes,
    register,
    scans,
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
