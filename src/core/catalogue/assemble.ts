// Walks the tree of records from the top down, and builds each collection's tree of units.
import { suggest } from '../problems/suggest.ts';
import { bothLanguages } from '../../i18n/label.ts';
import type { DateOrder } from '../dates/read-day.ts';
import { error, reporter, type Problem, type ProblemSink } from '../problems/problem.ts';
import type { SchemeLibrary } from '../schemes/library.ts';
import { branchAt, GENERAL_SCHEME, type Level, type Scheme } from '../schemes/scheme.ts';
import { EMPTY_MAP } from '../yaml/node.ts';
import { addressOf, caseless } from './address.ts';
import { checkNames } from './authorities/check-names.ts';
import type { Register } from './authorities/register.ts';
import { describeUnit, type TreePosition } from './describe-unit.ts';
import { DuplicateRecords } from './duplicate-records.ts';
import { levelNamed, presetNumber, type Numbers } from './placement.ts';
import { readRecordKeys, type RecordKeys } from './record-keys.ts';
import type { RecordEntry } from './record-tree.ts';
import {
  emptyRecordRestriction,
  isEmptyFile,
  misnamedRestrictions,
  type MisnamedReadings,
} from './restrictions/misnamed.ts';
import type { Restriction } from './restrictions/restriction.ts';
import { Uniqueness } from './uniqueness.ts';
import type { ScanClaims } from './scans/claims.ts';
import type { Collection, Unit } from './unit.ts';

interface Above {
  readonly scheme: Scheme;
  readonly numbers: Numbers;
  readonly ancestors: readonly Unit[];
  readonly fallback: string;
  /** The restrictions of a skipped level, which has no unit to hold them. */
  readonly imposed?: readonly Restriction[];
}

interface Assembly {
  readonly library: SchemeLibrary;
  readonly register: Register;
  /** Absent if there is no scans folder. */
  readonly scans?: ScanClaims;
  readonly dateOrder?: DateOrder;
  readonly problems: Problem[];
  readonly onRecord: () => void;
}

/** The identifiers and contents of a collection's earlier records, for finding repeats. */
interface Used {
  readonly slug: string;
  readonly identifiers: Uniqueness;
  readonly descriptions: DuplicateRecords;
  readonly misnamed: MisnamedReadings;
}

interface Opened {
  readonly keys: RecordKeys;
  readonly report: ProblemSink;
  readonly isEmptyFile: boolean;
}

function open(entry: RecordEntry, { problems, onRecord }: Assembly): Opened {
  const report = reporter(problems, entry.file);
  const node = entry.read ? entry.read(report) : EMPTY_MAP;
  onRecord();
  // A file that cannot be parsed has one fault, not one for each field that it seems to lack.
  return {
    keys: readRecordKeys(node ?? EMPTY_MAP, report),
    report: node ? report : () => {},
    isEmptyFile: node !== undefined && isEmptyFile(node),
  };
}

function statedText(keys: RecordKeys, level: Level, key: string): string | undefined {
  const node = keys.fields.find((entry) => level.targets.get(entry.key)?.field.key === key)?.value;
  return (node?.kind === 'text' && node.text.trim()) || undefined;
}

function locate(
  entry: RecordEntry,
  { keys, report }: Opened,
  above: Above,
  library: SchemeLibrary,
): TreePosition | undefined {
  const { ancestors } = above;
  let { scheme } = above;
  const depth = above.numbers.size;
  const last = scheme.levels.at(-1);
  if (!last) return undefined;
  if (!scheme.numbered) {
    const level = levelNamed(scheme, statedText(keys, last, 'level')) ?? last;
    const fallback = above.fallback === '' ? entry.name : `${above.fallback}-${entry.name}`;
    return { scheme, level, ancestors, numbers: above.numbers, fallback };
  }
  let level = scheme.levels[depth];
  if (!level) {
    report(error('below-lowest-level', { level: bothLanguages(last.label) }), 1);
    return undefined;
  }
  const number = depth > 0 ? entry.name : (statedText(keys, level, 'number') ?? presetNumber(level) ?? entry.name);
  const branch = branchAt(level, number);
  if (branch !== undefined) scheme = library.get(branch) ?? scheme;
  level = scheme.levels[depth] ?? level;
  return { scheme, level, ancestors, numbers: new Map(above.numbers).set(level.key, number), fallback: '' };
}

function addUnit(entry: RecordEntry, opened: Opened, above: Above, into: Unit[], used: Used, assembly: Assembly): void {
  const position = locate(entry, opened, above, assembly.library);
  if (!position) return;
  const { scheme, level, numbers, ancestors } = position;
  const stated = opened.keys.scheme;
  if (stated && ancestors.length > 0 && stated.name !== scheme.name) {
    const fault = error('scheme-not-at-top', { name: scheme.name });
    opened.report(fault, stated.line, 'scheme');
  }
  let below: Above;
  let siblings = into;
  const isSkipped = !entry.read && level.none !== undefined && numbers.get(level.key) === level.none;
  const imposed = [
    ...(above.imposed ?? []),
    ...misnamedRestrictions(entry, position, assembly.problems, used.misnamed),
  ];
  if (opened.isEmptyFile && entry.children.length > 0) imposed.push(emptyRecordRestriction(opened.report));
  if (isSkipped) below = { ...position, imposed };
  else {
    const dated = assembly.dateOrder ? { ...position, dateOrder: assembly.dateOrder } : position;
    const { unit, lineOf } = describeUnit(entry, opened.keys, dated, opened.report, imposed);
    used.identifiers.check(unit, lineOf, opened.report);
    if (entry.children.length === 0) used.descriptions.check(unit, ancestors[0], opened.report);
    const lineage = [unit, ...ancestors] as const;
    checkNames(lineage, assembly.register, lineOf, opened.report);
    assembly.scans?.claim(unit, used.slug, lineOf, opened.report);
    into.push(unit);
    siblings = unit.children;
    below = { scheme, numbers, ancestors: lineage, fallback: unit.identifier };
  }
  for (const child of entry.children) addUnit(child, open(child, assembly), below, siblings, used, assembly);
  if (!isSkipped && siblings.some((unit) => unit.position !== undefined)) {
    siblings.sort((a, b) => (a.position ?? Number.MAX_SAFE_INTEGER) - (b.position ?? Number.MAX_SAFE_INTEGER));
  }
}

function assembleCollection(entry: RecordEntry, assembly: Assembly): Collection | undefined {
  const { library, problems } = assembly;
  const before = problems.length;
  const opened = open(entry, assembly);
  const { name = GENERAL_SCHEME, line = 1 } = opened.keys.scheme ?? {};
  const isUnparsed = !opened.keys.scheme && problems.slice(before).some(({ severity }) => severity === 'error');
  const scheme = isUnparsed ? undefined : library.get(name);
  if (!entry.read) {
    opened.report(error('no-top-unit', { file: entry.file, generalScheme: GENERAL_SCHEME }), 1);
  } else if (!library.names.includes(name)) {
    opened.report(error('unknown-scheme', { name, suggestion: suggest(name, library.names) }), line, 'scheme');
  }
  if (!scheme || !entry.read) {
    // Without a scheme the fields cannot be judged, but the YAML can.
    const parseAll = (child: RecordEntry): void => {
      open(child, assembly);
      child.children.forEach(parseAll);
    };
    entry.children.forEach(parseAll);
    return undefined;
  }
  const tops: Unit[] = [];
  const used = {
    slug: entry.name,
    identifiers: new Uniqueness(),
    descriptions: new DuplicateRecords(),
    misnamed: new Map(),
  };
  addUnit(entry, opened, { scheme, numbers: new Map(), ancestors: [], fallback: '' }, tops, used, assembly);
  return tops[0] && { slug: entry.name, top: tops[0] };
}

export function assemble(entries: readonly RecordEntry[], assembly: Assembly): Collection[] {
  const slugs = new Map<string, string>();
  const collections = entries.flatMap((entry) => {
    const report = reporter(assembly.problems, entry.file);
    const twin = slugs.get(caseless(entry.name));
    slugs.set(caseless(entry.name), entry.name);
    if (twin !== undefined) report(error('collection-address-taken', { twin }), 1);
    if (addressOf(entry.name) !== entry.name.normalize('NFC')) {
      report(error('bad-collection-name', { name: entry.name, address: addressOf(entry.name) }), 1);
    }
    return assembleCollection(entry, assembly) ?? [];
  });
  return collections.sort(
    (a, b) => (a.top.position ?? Number.MAX_SAFE_INTEGER) - (b.top.position ?? Number.MAX_SAFE_INTEGER),
  );
}
