// One record, at a known place, becomes a unit.
import { error, type ProblemSink } from '../problems/problem.ts';
import { fieldOf, type Field, type Level, type Scheme } from '../schemes/scheme.ts';
import { bothLanguages } from '../text/label.ts';
import type { YamlEntry } from '../yaml/node.ts';
import { addressOf } from './address.ts';
import { matchKeys, unknownKeyFix, type Written } from './match-keys.ts';
import { classify, formerIdentifierAt, identifierAt, numberFault, renamedFault, type Numbers } from './placement.ts';
import { readFields } from './read-fields.ts';
import { RECORD_KEY_NAMES, type RecordKeys } from './record-keys.ts';
import type { RecordEntry } from './record-tree.ts';
import { embargoKeyOf, EMBARGO_KEY_NAMES, type EmbargoKey } from './restrictions/embargo.ts';
import type { Restriction } from './restrictions/restriction.ts';
import { misplacedRestrictions, readEmbargoes } from './restrictions/stated.ts';
import { MOST_PAGES, scanRuns } from './scans/numbers.ts';
import type { Unit } from './unit.ts';
import { firstText, showValue, type Values } from './value.ts';

export interface Position {
  readonly scheme: Scheme;
  readonly level: Level;
  readonly numbers: Numbers;
  /** Nearest first. */
  readonly ancestors: readonly Unit[];
  /** In a scheme of any depth, the identifier of a record that states none. */
  readonly fallback: string;
}

const NONE: readonly never[] = [];

function labelOf(level: Level, key: string): string | undefined {
  const field = fieldOf(level, key);
  return field && bothLanguages(field.label);
}

function reportStrayKey(
  { key, line, value }: YamlEntry,
  { scheme, level, numbers }: Position,
  report: ProblemSink,
): void {
  const home = scheme.numbered ? scheme.levels.find((other) => other.targets.get(key)) : undefined;
  if (!home) {
    const fix = unknownKeyFix(key, level.fields, [...RECORD_KEY_NAMES, ...EMBARGO_KEY_NAMES]);
    return report(error(`The level ${bothLanguages(level.label)} has no such field.`, fix), line, key);
  }
  // The specifications' forms repeat the ancestors' numbers.
  const number = home.targets.get(key)?.field.key === 'number' ? numbers.get(home.key) : undefined;
  if (number === undefined) {
    const cause = `This field belongs to the level ${bothLanguages(home.label)}, and the file is at ${bothLanguages(level.label)}.`;
    report(error(cause, 'Move the line to the record at that level, or move the file to the right depth.'), line, key);
  } else if (value.kind !== 'text' || ![number, ''].includes(value.text.trim())) {
    report(error(`The file's place makes this ${number}.`, 'Remove the line, or move the file.'), line, key);
  }
}

function closedBy({ scheme, level }: Position, field: Field): string | undefined {
  if (field.key === scheme.access.record?.field) return 'the record is';
  const governsImages = field.key === scheme.access.images?.field || level.scans?.publicWhen?.[field.key] !== undefined;
  return governsImages ? 'the images are' : undefined;
}

function checkScans(level: Level, values: Values, written: ReadonlyMap<string, Written>, report: ProblemSink): void {
  const key = level.scans?.last ?? level.scans?.count;
  if (!level.scans || key === undefined) return;
  for (const { first, count } of scanRuns(level.scans, values)) {
    if (count >= 1 && count <= MOST_PAGES) continue;
    const cause =
      count < 1 ? `The last page comes before the first, ${first}.` : `That is more than ${MOST_PAGES} pages.`;
    report(error(cause, 'Correct the number.'), written.get(key)?.line ?? 1, labelOf(level, key));
  }
}

export function describeUnit(
  entry: RecordEntry,
  keys: RecordKeys,
  position: Position,
  report: ProblemSink,
  /** What is held against it on account of its file's name or state. */
  imposed: readonly Restriction[] = NONE,
): { unit: Unit; lineOf: (key: string) => number } {
  const { scheme, level, numbers, ancestors } = position;
  const embargoEntries: [EmbargoKey, YamlEntry][] = [];
  const written = matchKeys(
    keys.fields,
    (key) => level.targets.get(key),
    (stray) => {
      const embargo = embargoKeyOf(stray.key, level);
      if (embargo) embargoEntries.push([embargo, stray]);
      else reportStrayKey(stray, position, report);
    },
    report,
  );
  const lineOf = (key: string): number => (key === 'authorities' ? keys.authoritiesLine : written.get(key)?.line) ?? 1;
  const number = numbers.get(level.key);
  const unitKey = scheme.numbered ? undefined : keys.unitKey;
  if (unitKey !== keys.unitKey)
    report(error("In a numbered scheme the file's place identifies the unit.", 'Remove the line.'), 1, 'unit_key');
  const given = new Map<string, string>();
  if (unitKey === undefined)
    given.set('identifier', scheme.numbered ? identifierAt(level, numbers) : position.fallback);
  const { name, fault } = classify(scheme, level, numbers);
  if (name !== undefined) given.set(level.title, name);
  if (number !== undefined) {
    given.set('number', number);
    const wrong = numberFault(level, number) ?? fault;
    if (wrong) report(wrong, lineOf('number'), labelOf(level, 'number'));
  }
  const values = readFields(level.fields, written, {
    report,
    given,
    places: (place) => (place === 'identifier' && scheme.numbered ? given.get(place) : numbers.get(place)),
    inherited: (key) => ancestors.find((ancestor) => ancestor.values.has(key))?.values.get(key),
    closes: (field) => closedBy(position, field),
    holdsOthers: entry.children.length > 0 || ancestors.length === 0,
  });
  const former = formerIdentifierAt(scheme, level, numbers);
  for (const key of scheme.numbered ? ['number', 'identifier'] : NONE) {
    const stated = firstText(values, key);
    if (stated === undefined || stated === given.get(key)) continue;
    const cause = `The file's place makes this ${given.get(key)}, but it says ${stated}.`;
    report(error(cause, 'Remove the line, or move the file.'), lineOf(key), labelOf(level, key));
  }
  const title = firstText(values, level.title);
  if (name !== undefined && title !== undefined && title !== name) {
    report(renamedFault(name, title), lineOf(level.title), labelOf(level, level.title));
  }
  checkScans(level, values, written, report);
  const identifier = unitKey ?? showValue(firstText(values, 'identifier') ?? '');
  const stated = embargoEntries.length > 0 ? readEmbargoes(embargoEntries, report) : undefined;
  const misplaced = misplacedRestrictions(keys.entries, position, report);
  const isRestricted = stated !== undefined || misplaced.length + imposed.length > 0;
  const unit: Unit = {
    scheme,
    level,
    identifier,
    values,
    formerIdentifiers: former === undefined ? NONE : [former],
    address: ancestors.length === 0 ? '' : (keys.address ?? addressOf(identifier)),
    movedFrom: keys.movedFrom,
    file: entry.file,
    hasRecord: entry.read !== undefined,
    audience: keys.audience,
    embargoes: stated?.embargoes,
    restrictions: isRestricted ? [...(stated?.restrictions ?? []), ...misplaced, ...imposed] : NONE,
    position: keys.position,
    authorities: keys.authorities,
    staffOnly: keys.staffOnly,
    children: [],
  };
  return { unit, lineOf };
}
