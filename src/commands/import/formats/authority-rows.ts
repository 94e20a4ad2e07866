// Authority records from another format, as the tables that `--authorities` reads.
import type { Kind } from '../../../core/catalogue/authorities/kinds.ts';
import { groupBy } from '../../../core/text/group-by.ts';
import type { Plain } from '../../../core/yaml/node.ts';
import type { SourceRow, SourceTable } from '../readers/table.ts';

export interface AuthorityRow extends Pick<SourceRow, 'number' | 'remarks'> {
  readonly kind: Kind;
  readonly identifier?: string;
  readonly name: string;
  readonly born?: string;
  readonly died?: string;
  readonly date?: string;
  readonly isInternal?: boolean;
  /** The other fields, by key. */
  readonly values: Readonly<Record<string, Plain>>;
}

const HEADERS = ['identifier', 'name', 'born', 'died', 'date', 'audience'];

export function authorityTables(file: string, format: string, all: readonly AuthorityRow[]): SourceTable[] {
  const rowOf = ({
    number,
    remarks,
    identifier,
    name,
    born,
    died,
    date,
    isInternal,
    values,
  }: AuthorityRow): SourceRow => ({
    file,
    number,
    remarks,
    cells: [identifier, name, born, died, date, isInternal ? 'staff' : ''].map((cell) => cell ?? ''),
    values: new Map(Object.entries(values).filter(([, value]) => value.length !== 0)),
  });
  return [...groupBy(all, ({ kind }) => kind)].map(([kind, rows]) => ({
    file,
    format,
    kind,
    headers: HEADERS,
    headerRow: 1,
    rows: rows.map(rowOf),
  }));
}
