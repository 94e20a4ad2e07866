// A table from another catalogue system, with what that system's layout settles. `peers.yaml` lists the systems.
import { readFileSync } from 'node:fs';
import { decodeHTML } from 'entities';
import { load } from 'js-yaml';
import { message } from '../../../../i18n/message.ts';
import type { Field, Level, Scheme } from '../../../../core/schemes/scheme.ts';
import { lazy } from '../../../../core/text/lazy.ts';
import { nameKey } from '../../../../core/text/name-key.ts';
import { meaningOf, type Guess } from '../../columns/columns.ts';
import { restrictionOf } from '../../columns/headers.ts';
import { uniqueHeaders, type SourceRow, type SourceTable } from '../../readers/table.ts';
import { switchedOff, switchesOf } from '../../restrictions/switches.ts';
import { readArchivesSpaceRow } from './archivesspace.ts';
import { readCollectionBuilderRow } from './collection-builder.ts';
import { readIslandoraRow } from './islandora.ts';
import { RowReader } from './row-reader.ts';

interface Peer {
  readonly name: string;
  readonly signs: readonly (readonly string[])[];
  readonly columns: Readonly<Record<string, string>>;
  readonly labels?: string;
  readonly closed?: boolean;
  readonly entities?: boolean;
  readonly separator?: string;
  readonly prefixes?: readonly string[];
}

export interface PeerTable {
  readonly table: SourceTable;
  readonly systems: readonly string[];
  readonly settled: ReadonlyMap<number, Guess>;
  /** The columns that are read together with others, and the field that each goes into. */
  readonly combined: ReadonlyMap<number, Field>;
}

/** After a column that has the field's own name. */
const RANK = 500;
const ROW_READERS: Readonly<Record<string, (row: RowReader) => void>> = {
  ArchivesSpace: readArchivesSpaceRow,
  CollectionBuilder: readCollectionBuilderRow,
  Islandora: readIslandoraRow,
};

const allPeers = lazy((): Peer[] => {
  const peers = load(readFileSync(new URL('peers.yaml', import.meta.url), 'utf8')) as Record<
    string,
    Omit<Peer, 'name'>
  >;
  return Object.entries(peers).map(([name, peer]) => ({ name, ...peer }));
});

function peersOf(headers: readonly string[] = []): Peer[] {
  const keys = new Set(headers.map(nameKey));
  return allPeers().filter(({ signs }) => signs.some((all) => all.every((sign) => keys.has(nameKey(sign)))));
}

/** A template whose codes are in its other header row goes by those. The user's own choices keep their headers. */
export function withPeerHeaders(table: SourceTable, isMapped: (header: string) => boolean): SourceTable {
  const { headers, secondHeaders } = table;
  const [first, ...rest] = table.rows;
  const hasLabels = peersOf(headers).some(({ labels }) => labels !== undefined && first?.cells.includes(labels));
  if (hasLabels && rest.length > 0) return { ...table, secondHeaders: first?.cells, rows: rest };
  if (!secondHeaders || !peersOf(secondHeaders).some(({ closed }) => closed)) return table;
  const codes = headers.map((header, at) => (isMapped(header) ? header : (secondHeaders[at] ?? '')));
  return { ...table, headers: uniqueHeaders(codes, headers.length), secondHeaders: headers };
}

function cellCleaner(peers: readonly Peer[]): (cell: string) => string {
  const steps = peers.flatMap(({ entities, separator, prefixes }): ((cell: string) => string)[] => {
    const prefix = new RegExp(`(?<=^|\\|)(?:${prefixes?.join('|')}):`, 'g');
    return [
      // Only whole entities, since an address may have `&copy=1` in it.
      ...(entities ? [(cell: string) => cell.replace(/&#?\w+;|&amp(?= )/g, (entity) => decodeHTML(entity))] : []),
      ...(separator ? [(cell: string) => cell.replaceAll(separator, '|')] : []),
      ...(prefixes ? [(cell: string) => cell.replace(prefix, '')] : []),
    ];
  });
  return (cell) => steps.reduce((text, step) => step(text), cell);
}

export function asPeerTable(
  table: SourceTable,
  scheme: Scheme,
  own: Level,
  map: ReadonlyMap<string, string>,
): PeerTable {
  const peers = scheme.numbered ? [] : peersOf(table.headers);
  const combined = new Map<number, Field>();
  const settled = new Map<number, Guess>();
  if (peers.length === 0) return { table, systems: [], settled, combined };
  const switches = switchesOf(table);
  const clean = cellCleaner(peers);
  const readers = peers.flatMap(({ name }) => ROW_READERS[name] ?? []);
  const rows = table.rows.map((row): SourceRow => {
    const cells = row.cells.map(clean);
    const off = switchedOff(switches, row);
    const usable = [...table.headers.entries()].filter(([at, header]) => !map.has(header) && !off.includes(at));
    const reader = new RowReader(
      own,
      cells,
      new Map(usable.map(([at, header]) => [header.toLowerCase(), at])),
      combined,
    );
    for (const read of readers) read(reader);
    const values = reader.written;
    const link = own.fields.find(({ role }) => role === 'link');
    if (!link || !off.includes('files')) return { ...row, cells, values, spent: reader.spent };
    const spent = [...reader.spent].filter((column) => combined.get(column) !== link);
    return { ...row, cells, values: values.set(link.key, ''), spent: new Set(spent) };
  });
  for (const [column, header] of table.headers.entries()) {
    const targetIn = ({ columns }: Peer): string | undefined =>
      Object.entries(columns).find(([name]) => nameKey(name) === nameKey(header))?.[1];
    const peer =
      peers.find(targetIn) ?? peers.find(({ closed }) => (closed && !restrictionOf(header)) || combined.has(column));
    const target = (peer && targetIn(peer)) ?? 'staff_only';
    if (peer && !map.has(header) && meaningOf(target, scheme, own))
      settled.set(column, { target, rank: RANK, reason: message('column.reason.system', { system: peer.name }) });
  }
  return { table: { ...table, rows }, systems: peers.map(({ name }) => name), settled, combined };
}
