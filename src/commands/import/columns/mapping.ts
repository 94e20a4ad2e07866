// How the columns were understood, in words, for the user to check.
import type { Scheme } from '../../../core/schemes/scheme.ts';
import { bothLanguages } from '../../../core/text/label.ts';
import type { Columns, Meaning } from './columns.ts';
import { restrictionOf } from './headers.ts';

export interface MappedColumn {
  readonly header: string;
  /** As a mapping file would name it. */
  readonly target: string;
  readonly explanation: string;
}

const EXPLANATIONS: Readonly<Record<Exclude<Meaning['kind'], 'field'>, string>> = {
  path: 'the names of the units above',
  parent: 'the identifier of the unit above',
  audience: 'who may see the record',
  published: 'only rows that say yes are public',
  withheld: 'rows that say anything but no are for staff',
  visible: 'rows that say no are for staff',
  closed_until: 'the record is withheld until then',
  images_closed_until: 'its images are withheld until then',
  staff_only: 'kept for staff, not published',
};

/** A column that a table of a fixed layout has no place for. `name` is its header, or what a mapping file says. */
export function addedColumn(header: string, name: string): MappedColumn {
  const target = restrictionOf(name) ?? 'staff_only';
  return { header, target, explanation: EXPLANATIONS[target] };
}

export function mappingOf(columns: Columns, schemes: readonly Scheme[]): MappedColumn[] {
  const readings = schemes.flatMap((scheme) => scheme.levels.toReversed().map((level) => columns.at(scheme, level)));
  return columns.headers.map((header, column) => {
    const meaning = readings.map((meanings) => meanings[column]).find((one) => one && one.kind !== 'staff_only') ?? {
      kind: 'staff_only',
    };
    if (meaning.kind !== 'field') return { header, target: meaning.kind, explanation: EXPLANATIONS[meaning.kind] };
    const { level, field, path } = meaning;
    const target = [level?.key, field.key, ...path].filter(Boolean).join('.');
    return {
      header,
      target,
      explanation: `${bothLanguages(field.label)}${level ? ` of the ${bothLanguages(level.label)}` : ''}${field.staff ? ', for staff' : ''}`,
    };
  });
}
