// The files of one export: what each is called, and what goes into it.
import { existsSync, statSync } from 'node:fs';
import { basename, extname, join } from 'node:path';
import { eacCpf } from '../exchange/eac/eac-cpf.ts';
import type { Edition } from '../exchange/edition.ts';
import { WRITERS, type Tops } from '../exchange/writers.ts';
import { Refusal } from '../problems/problem.ts';
import { eacFile, FORMAT_NAMES, FORMATS, HARVEST_FILES, type FormatName } from '../publish/downloads.ts';
import type { Pieces } from '../publish/output-folder.ts';
import type { PublishedUnit } from '../publish/view.ts';

export type ExportFormat = FormatName | 'oai' | 'eac';
export const EXPORT_FORMATS: readonly ExportFormat[] = [...FORMAT_NAMES, 'oai', 'eac'];

export interface ExportFile {
  readonly file: string;
  readonly format: ExportFormat;
  readonly edition: Edition;
  /** The top units of its collections, or its authority record. */
  readonly tops: readonly PublishedUnit[];
  readonly pieces: () => Pieces;
}

export const isFolder = (out: string): boolean =>
  existsSync(out) ? statSync(out).isDirectory() : extname(out) === '' || /[\\/]$/.test(out);

export function authorityFiles(edition: Edition, out: string): ExportFile[] {
  if (!isFolder(out))
    throw new Refusal('call', 'EAC-CPF has a file for each person or body. Name a folder with --out.');
  return edition.view.entries.flatMap((entry): ExportFile[] => {
    const { record } = entry;
    const path = eacFile(entry);
    if (path === undefined || !record) return [];
    const file = join(out, ...path.split('/').slice(1));
    return [{ file, format: 'eac', edition, tops: [record], pieces: () => [eacCpf(edition, entry, record)] }];
  });
}

export function collectionFiles(edition: Edition, format: FormatName | 'oai', out: string, tops: Tops): ExportFile[] {
  const fileOf = (file: string, own: Tops): ExportFile => ({
    file,
    format,
    edition,
    tops: own,
    pieces: () => WRITERS[format](edition, own),
  });
  if (format === 'oai') return [fileOf(isFolder(out) ? join(out, basename(HARVEST_FILES.oai)) : out, tops)];
  if (isFolder(out))
    return tops.map((top) => fileOf(join(out, `${top.collection}.${FORMATS[format].extension}`), [top]));
  if (tops.length === 1 || !format.startsWith('ead')) return [fileOf(out, tops)];
  const cause = `An EAD file holds one collection, and there are ${tops.length}.`;
  throw new Refusal('call', `${cause} Name a folder with --out, or one of them with --collection.`);
}
