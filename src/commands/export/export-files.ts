// The files of one export: what each is called, and what goes into it.
import { existsSync, statSync } from 'node:fs';
import { basename, extname, join } from 'node:path';
import { Refusal } from '../../core/problems/refusal.ts';
import { message } from '../../i18n/message.ts';
import { eacCpf } from '../../outputs/exchange/eac/eac-cpf.ts';
import type { ExportContext } from '../../outputs/exchange/export-context.ts';
import { WRITERS, type Tops } from '../../outputs/exchange/writers.ts';
import { eacFile, FORMAT_NAMES, FORMATS, HARVEST_FILES, type FormatName } from '../../view/downloads.ts';
import type { Pieces } from '../../view/output-folder.ts';
import type { PublishedUnit } from '../../view/view.ts';

export type ExportFormat = FormatName | 'oai' | 'eac';
export const EXPORT_FORMATS: readonly ExportFormat[] = [...FORMAT_NAMES, 'oai', 'eac'];

export interface ExportFile {
  readonly file: string;
  readonly format: ExportFormat;
  readonly context: ExportContext;
  /** The top units of its collections, or its authority record. */
  readonly tops: readonly PublishedUnit[];
  readonly pieces: () => Pieces;
}

export const isFolder = (out: string): boolean =>
  existsSync(out) ? statSync(out).isDirectory() : extname(out) === '' || /[\\/]$/.test(out);

export function authorityFiles(context: ExportContext, out: string): ExportFile[] {
  if (!isFolder(out)) throw new Refusal('call', message('refusal.eacNeedsFolder'));
  return context.view.entries.flatMap((entry): ExportFile[] => {
    const { record } = entry;
    const path = eacFile(entry);
    if (path === undefined || !record) return [];
    const file = join(out, ...path.split('/').slice(1));
    return [{ file, format: 'eac', context, tops: [record], pieces: () => [eacCpf(context, entry, record)] }];
  });
}

export function collectionExportFiles(
  context: ExportContext,
  format: FormatName | 'oai',
  out: string,
  tops: Tops,
): ExportFile[] {
  const fileOf = (file: string, own: Tops): ExportFile => ({
    file,
    format,
    context,
    tops: own,
    pieces: () => WRITERS[format](context, own),
  });
  if (format === 'oai') return [fileOf(isFolder(out) ? join(out, basename(HARVEST_FILES.oai)) : out, tops)];
  if (isFolder(out))
    return tops.map((top) => fileOf(join(out, `${top.collection}.${FORMATS[format].extension}`), [top]));
  if (tops.length === 1 || !format.startsWith('ead')) return [fileOf(out, tops)];
  throw new Refusal('call', message('refusal.eadNeedsFolder', { count: tops.length }));
}
