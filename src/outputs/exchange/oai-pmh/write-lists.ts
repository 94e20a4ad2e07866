// Compares the records with those that the last deployed site listed, and writes the lists anew.
import { shorten } from '../../../core/text/shorten.ts';
import { DELETIONS_KEPT_FOR, type Datestamp, type Datestamps } from '../../../view/datestamps.ts';
import { eacFile } from '../../../view/downloads.ts';
import { gzippedJson, writeByContent } from '../../../view/gzip.ts';
import type { Site } from '../../../view/output-folder.ts';
import { cutByHash } from '../../../view/unit-ranges.ts';
import type { IndexEntry, PublishedUnit } from '../../../view/view.ts';
import { adminEmailOf, domainOf, oaiDayOf, repositoryNameOf } from '../dc/oai.ts';
import { eacCpf } from '../eac/eac-cpf.ts';
import { datestampOf, timestampOf, type ExportContext } from '../export-context.ts';
import { OAI_FOLDER, OAI_FORMAT, OAI_INDEX, slugIn, type ListedRecord, type OaiIndex, type OaiSet } from './format.ts';
import { fingerprintOf, writeRecords } from './write-records.ts';
import { noProgress, type Progress } from '../../../core/problems/progress.ts';

const MOST_IN_LIST = 4000;

export interface PreviousLists extends Pick<OaiIndex, 'since' | 'latest'> {
  readonly records: ReadonlyMap<string, ListedRecord>;
  readonly authorities: ReadonlyMap<string, ListedRecord>;
}

function compare(last: ListedRecord | undefined, fingerprint: string, now: string, since: string): Datestamp {
  const changed = last?.[4] === fingerprint ? last[3] : now;
  return { created: last?.[2] ?? now, changed, isKnown: changed !== since };
}

function deletions(previous: PreviousLists, present: ReadonlySet<string>, now: string): ListedRecord[] {
  const deleted: ListedRecord[] = [];
  for (const last of previous.records.values()) {
    const [key, , created, changed, fingerprint] = last;
    if (present.has(key)) continue;
    if (fingerprint !== undefined) deleted.push([key, now.slice(0, 10), created, now]);
    else if (Date.parse(now) - Date.parse(changed) < DELETIONS_KEPT_FOR) deleted.push(last);
  }
  return deleted;
}

function writeIndex(
  context: ExportContext,
  since: string,
  rows: readonly ListedRecord[],
  authorities: readonly ListedRecord[],
  site: Site,
): void {
  const write = (content: unknown): string => writeByContent(site, OAI_FOLDER, gzippedJson(content, 1));
  const keys = rows.map(([key]) => key);
  const lists = cutByHash(keys, MOST_IN_LIST).map(([from, to]) => {
    const list = rows.slice(from, to);
    return [keys[from] ?? '', write(list), [...new Set(list.map(([, day]) => day))].sort()] as const;
  });
  const index: OaiIndex = {
    format: OAI_FORMAT,
    name: repositoryNameOf(context),
    adminEmail: adminEmailOf(context),
    domain: domainOf(context),
    since,
    latest: rows.concat(authorities).reduce((latest, [, , , changed]) => (changed > latest ? changed : latest), since),
    sets: write(context.view.collections.map((top): OaiSet => [top.collection, shorten(top.title, 200)])),
    lists,
    authorities: write(authorities),
  };
  site.write(OAI_INDEX, JSON.stringify(index));
}

/** Gives the datestamps, if there is an earlier site to take them from. */
export async function writeOaiFiles(
  given: ExportContext,
  site: Site,
  previous?: PreviousLists,
  progress: Progress = noProgress,
): Promise<Datestamps | undefined> {
  const now = timestampOf(given);
  const records = new Map<PublishedUnit | IndexEntry, Datestamp>();
  const collections = new Map<string, string>();
  const context = { ...given, datestamps: previous && { records, collections } };
  const written = await writeRecords(given, site, progress);
  const rows = written.map(({ key, unit, fingerprint, file }): ListedRecord => {
    if (previous) records.set(unit, compare(previous.records.get(key), fingerprint, now, previous.since));
    const { created, changed } = datestampOf(context, unit);
    return [key, oaiDayOf(context, unit), created, changed, fingerprint, file];
  });
  const timeless = { ...given, time: new Date(0) };
  const authorities = given.view.entries.flatMap((entry): ListedRecord[] => {
    const key = eacFile(entry);
    if (key === undefined || !entry.record) return [];
    const fingerprint = fingerprintOf(eacCpf(timeless, entry, entry.record));
    if (previous) records.set(entry, compare(previous.authorities.get(key), fingerprint, now, previous.since));
    const { created, changed } = datestampOf(context, entry);
    return [[key, changed.slice(0, 10), created, changed, fingerprint]];
  });
  const deleted = previous ? deletions(previous, new Set(rows.map(([key]) => key)), now) : [];
  const all = deleted.length === 0 ? rows : rows.concat(deleted).sort(([a], [b]) => (a < b ? -1 : 1));
  for (const [key, , , changed] of previous ? all : [])
    if (changed > (collections.get(slugIn(key)) ?? '')) collections.set(slugIn(key), changed);
  writeIndex(context, previous?.since ?? now, all, authorities, site);
  return context.datestamps;
}
