// How the columns were understood, in words, for the user to check.
import { message, type Message, type Phrase } from '../../../i18n/message.ts';
import { bothLanguages } from '../../../i18n/label.ts';
import type { Scheme } from '../../../core/schemes/scheme.ts';
import type { Columns, Meaning } from './columns.ts';
import { restrictionOf } from './headers.ts';

export interface MappedColumn {
  readonly header: string;
  /** As a mapping file would name it. */
  readonly target: string;
  readonly explanation: Phrase;
  /** Its meaning was not given by a name that the scheme knows, or by the user. */
  readonly isGuess?: boolean;
  /** It is read together with other columns, in a way that no mapping file can say. */
  readonly isCombined?: boolean;
}

const EXPLANATIONS: Readonly<Record<Exclude<Meaning['kind'], 'field'>, Message>> = {
  path: message('column.path'),
  parent: message('column.parent'),
  audience: message('column.audience'),
  published: message('column.published'),
  withheld: message('column.withheld'),
  visible: message('column.visible'),
  closed_until: message('column.closedUntil'),
  images_closed_until: message('column.imagesClosedUntil'),
  staff_only: message('column.staffOnly'),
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
      explanation: message('column.field', {
        field: bothLanguages(field.label),
        hasLevel: level !== undefined,
        level: level && bothLanguages(level.label),
        isForStaff: field.staff,
      }),
    };
  });
}
