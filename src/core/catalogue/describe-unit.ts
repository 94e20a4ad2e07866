// Builds a unit from one record and its position in the tree.
import { bothLanguages } from '../../i18n/label.ts';
import type { DateOrder } from '../dates/read-day.ts';
import { error, type ProblemSink, warning, type Fault } from '../problems/problem.ts';
import { fieldOf, type Field, type Level, type Scheme } from '../schemes/scheme.ts';
import type { YamlEntry } from '../yaml/node.ts';
import { addressOf } from './address.ts';
import { matchKeys, suggestKey, type Written } from './match-keys.ts';
import { classify, formerIdentifierAt, identifierAt, numberFault, renamedFault, type Numbers } from './placement.ts';
import { readFields } from './read-fields.ts';
import { RECORD_KEY_NAMES, type RecordKeys } from './record-keys.ts';
import type { RecordEntry } from './record-tree.ts';
import { embargoKeyOf, EMBARGO_KEY_NAMES, type EmbargoKey } from './restrictions/embargo.ts';
import type { Restricted, Restriction } from './restrictions/restriction.ts';
import { misplacedRestrictions, readEmbargoes } from './restrictions/stated.ts';
import { MOST_PAGES, scanRuns } from './scans/numbers.ts';
import type { Unit } from './unit.ts';
import { firstText, showValue, type Values } from './value.ts';
import { fillTemplate } from '../text/template.ts';

export interface TreePosition {
  readonly scheme: Scheme;
  readonly level: Level;
  readonly numbers: Numbers;
  /** Nearest first. */
  readonly ancestors: readonly Unit[];
  /** In a scheme of any depth, the identifier of a record that states none. */
  readonly fallback: string;
  readonly dateOrder?: DateOrder;
  /** Where its place in a tree does not say. */
  readonly holdsOthers?: boolean;
}

const NONE: readonly never[] = [];

function reportStrayKey(
  { key, line, value }: YamlEntry,
  { scheme, level, numbers }: TreePosition,
  report: ProblemSink,
): void {
  const home = scheme.numbered ? scheme.levels.find((other) => other.targets.get(key)) : undefined;
  if (!home) {
    return report(
      error('unknown-field', {
        level: bothLanguages(level.label),
        suggestion: suggestKey(key, level.fields, [...RECORD_KEY_NAMES, ...EMBARGO_KEY_NAMES]),
      }),
      line,
      key,
    );
  }
  // The specifications' forms repeat the ancestors' numbers.
  const number = home.targets.get(key)?.field.key === 'number' ? numbers.get(home.key) : undefined;
  if (number === undefined) {
    report(
      error('field-of-other-level', { home: bothLanguages(home.label), level: bothLanguages(level.label) }),
      line,
      key,
    );
  } else if (value.kind !== 'text' || ![number, ''].includes(value.text.trim())) {
    report(error('ancestor-number', { number }), line, key);
  }
}

function closedBy({ scheme, level }: TreePosition, field: Field): Restricted | undefined {
  if (field.key === scheme.access.record?.field) return 'record';
  const governsImages = field.key === scheme.access.images?.field || level.scans?.publicWhen?.[field.key] !== undefined;
  return governsImages ? 'images' : undefined;
}

function checkScans(level: Level, values: Values, written: ReadonlyMap<string, Written>, report: ProblemSink): void {
  const key = level.scans?.last ?? level.scans?.count;
  if (!level.scans || key === undefined) return;
  for (const { first, count } of scanRuns(level.scans, values)) {
    if (count >= 1 && count <= MOST_PAGES) continue;
    report(
      error('bad-page-count', { isBackward: count < 1, first, mostPages: MOST_PAGES }),
      written.get(key)?.line ?? 1,
      fieldOf(level, key),
    );
  }
}

/** A derived scan number starts with its record's numbers. One that starts otherwise would show another record's scans. */
function contradictedScan(
  { level, numbers }: TreePosition,
  values: Values,
  identifiers: readonly string[],
): Fault | undefined {
  const field = fieldOf(level, level.scans?.first ?? '');
  const stated = field?.derive === undefined ? undefined : firstText(values, field.key);
  if (stated === undefined || identifiers.some((identifier) => stated.startsWith(identifier))) return undefined;
  const start =
    fillTemplate(field?.derive?.replace(/[^}]*$/, '') ?? '', (name) => numbers.get(name) ?? identifiers[0]) ?? '';
  const digitsOf = (text: string): string => text.normalize('NFKC').replace(/[^\da-z]/gi, '');
  return digitsOf(stated).startsWith(digitsOf(start))
    ? undefined
    : warning('scan-contradicts-identifier', { stated, start });
}

export function describeUnit(
  entry: RecordEntry,
  keys: RecordKeys,
  position: TreePosition,
  report: ProblemSink,
  /** Restrictions that come from a misnamed or emptied file. */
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
  if (unitKey !== keys.unitKey) report(error('unit-key-in-numbered-scheme'), 1, 'unit_key');
  const given = new Map<string, string>();
  if (unitKey === undefined)
    given.set('identifier', scheme.numbered ? identifierAt(level, numbers) : position.fallback);
  const { name, fault } = classify(scheme, level, numbers);
  if (name !== undefined) given.set(level.title, name);
  if (number !== undefined) {
    given.set('number', number);
    const wrong = numberFault(level, number) ?? fault;
    if (wrong) report(wrong, lineOf('number'), fieldOf(level, 'number'));
  }
  const values = readFields(level.fields, written, {
    report,
    given,
    places: (place) => (place === 'identifier' && scheme.numbered ? given.get(place) : numbers.get(place)),
    inherited: (key) => ancestors.find((ancestor) => ancestor.values.has(key))?.values.get(key),
    closes: (field) => closedBy(position, field),
    excused: written.has(level.date) ? level.title : undefined,
    dateOrder: position.dateOrder,
    holdsOthers: position.holdsOthers ?? (entry.children.length > 0 || ancestors.length === 0),
  });
  const former = formerIdentifierAt(scheme, level, numbers);
  for (const key of scheme.numbered ? ['number', 'identifier'] : NONE) {
    const stated = firstText(values, key);
    if (stated === undefined || stated === given.get(key)) continue;
    report(error('number-disagrees-with-place', { given: given.get(key), stated }), lineOf(key), fieldOf(level, key));
  }
  const title = firstText(values, level.title);
  if (name !== undefined && title !== undefined && title !== name) {
    report(renamedFault(name, title), lineOf(level.title), fieldOf(level, level.title));
  }
  checkScans(level, values, written, report);
  const identifier = unitKey ?? showValue(firstText(values, 'identifier') ?? '');
  const scanKey = level.scans?.first ?? '';
  // A move writes the old number out, so that the scans stay with the record.
  if (written.has(scanKey) && keys.movedFrom.length === 0) {
    const contradiction = contradictedScan(
      position,
      values,
      former === undefined ? [identifier] : [identifier, former],
    );
    if (contradiction) report(contradiction, lineOf(scanKey), fieldOf(level, scanKey));
  }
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
