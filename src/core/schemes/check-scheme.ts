// Whatever a scheme refers to must exist, and no public field may be filled from one for staff.
import { suggest } from '../problems/suggest.ts';
import { error } from '../problems/problem.ts';
import { templatePlaces } from '../text/template.ts';
import type { Resolution } from './resolve-field.ts';
import { COUNT, fieldOf, SCANS, type Field, type Level, type Scheme } from './scheme.ts';

type Refuse = Resolution['refuse'];

/** Keys that every record may have, whatever its scheme. */
const RESERVED = ['scheme', 'audience', 'unit_key', 'address', 'authorities', 'position', 'staff_only', 'all', SCANS];

export function mustExist(name: string, known: readonly string[], path: readonly string[], refuse: Refuse): void {
  if (!known.includes(name)) refuse(path, error('names-nothing', { name, suggestion: suggest(name, known) }));
}

function checkField(
  field: Field,
  siblings: readonly Field[],
  levels: readonly Level[],
  path: string[],
  refuse: Refuse,
): void {
  const keys = siblings.map(({ key }) => key);
  const before = keys.slice(0, siblings.indexOf(field));
  if (field.under) mustExist(field.under, before, [...path, 'under'], refuse);
  if (field.codeOf) mustExist(field.codeOf, before, [...path, 'code_of'], refuse);
  for (const key of Object.keys(field.publicWhen ?? {})) mustExist(key, keys, [...path, 'public_when'], refuse);
  if (field.publicWhen && !path.includes('parts')) refuse([...path, 'public_when'], error('public-when-outside-group'));
  const places = templatePlaces(field.derive ?? '');
  const numbers = levels.map(({ key }) => key);
  for (const place of places) mustExist(place, ['identifier', ...numbers, ...before], [...path, 'derive'], refuse);
  const sources = [
    ...siblings.filter(({ key }) => key === field.codeOf || places.includes(key)),
    ...(field.inherit ? levels.flatMap((level) => fieldOf(level, field.key) ?? []) : []),
  ];
  if (!field.staff && sources.some((source) => source.staff || source.publicWhen)) {
    refuse(path, error('public-from-staff-field'));
  }
  for (const part of field.parts) checkField(part, field.parts, levels, [...path, 'parts', part.key], refuse);
}

function checkLevel(level: Level, reach: readonly Level[], refuse: Refuse): void {
  const path = ['levels', level.key];
  const keys = level.fields.map(({ key }) => key);
  for (const field of level.fields) {
    const at = [...path, 'fields', field.key];
    if (RESERVED.includes(field.key)) refuse(at, error('reserved-key', { key: field.key }));
    if (field.staff && [level.title, 'identifier', 'number', 'level'].includes(field.key)) {
      refuse(at, error('naming-field-for-staff'));
    }
    checkField(field, level.fields, reach, at, refuse);
  }
  for (const use of ['keyword', 'advanced', 'statistics'] as const) {
    for (const key of level[use]) mustExist(key, keys, [...path, use], refuse);
  }
  const shown = [...keys, SCANS, ...reach.flatMap((above) => above.fields.map(({ key }) => `${above.key}.${key}`))];
  for (const use of ['brief', 'detail'] as const) {
    for (const { level: above, key } of level[use])
      mustExist(above ? `${above}.${key}` : key, shown, [...path, use], refuse);
  }
  const numbers = reach.map(({ key }) => key);
  for (const use of ['identifier', 'formerly'] as const) {
    for (const place of templatePlaces(level[use] ?? '')) mustExist(place, numbers, [...path, use], refuse);
  }
  const boxes = level.fields.flatMap(({ key, parts }) => [key, ...parts.map((part) => `${key}.${part.key}`)]);
  for (const key of [level.scans?.first, level.scans?.last, level.scans?.count, ...(level.scans?.also ?? [])]) {
    if (key !== undefined) mustExist(key, boxes, [...path, 'scans'], refuse);
  }
  if (typeof level.rightToLeft === 'object')
    mustExist(level.rightToLeft.field, keys, [...path, 'right_to_left'], refuse);
}

export function checkScheme(scheme: Scheme, schemeNames: readonly string[], refuse: Refuse): void {
  if (scheme.levels.length === 0) refuse([], error('no-levels'));
  scheme.levels.forEach((level, depth) => {
    checkLevel(level, scheme.numbered ? scheme.levels.slice(0, depth + 1) : scheme.levels, refuse);
    for (const name of level.branches.values()) mustExist(name, schemeNames, ['levels', level.key, 'branches'], refuse);
  });
  const keys = scheme.levels.flatMap((level) => level.fields.map(({ key }) => key));
  for (const level of scheme.levels) {
    for (const { key, gather } of level.fields)
      if (gather !== undefined)
        mustExist(gather, [COUNT, ...keys], ['levels', level.key, 'fields', key, 'gather'], refuse);
  }
  for (const [governed, rule] of Object.entries(scheme.access))
    mustExist(rule.field, keys, ['access', governed], refuse);
}
