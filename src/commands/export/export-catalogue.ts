import { relative } from 'node:path';
import { suggest } from '../../core/problems/suggest.ts';
import { Refusal } from '../../core/problems/refusal.ts';
import { message } from '../../i18n/message.ts';
import type { ExportContext } from '../../outputs/exchange/export-context.ts';
import { reporter, type Problem } from '../../core/problems/problem.ts';
import { noProgress } from '../../core/problems/progress.ts';
import { publicUrl } from '../../view/addresses.ts';
import { unitsInOrder, type View } from '../../view/view.ts';
import { namedSources, refuseAmongSources, refuseInPublicSite } from '../../storage/output-places.ts';
import { writeOutputs } from '../../storage/write-outputs.ts';
import {
  authorityFiles,
  collectionExportFiles,
  EXPORT_FORMATS,
  isFolder,
  type ExportFile,
  type ExportFormat,
} from './export-files.ts';
import { ExportFolder } from './export-folder.ts';
import { readView, type ViewOptions } from '../read-view.ts';
import { writePieces } from './write-pieces.ts';

export interface ExportOptions extends ViewOptions {
  readonly format: string;
  /** A name with an extension is one file. Any other is a folder, which gets a file for each collection. */
  readonly out: string;
  /** The slug of the one collection to export. */
  readonly collection?: string;
}

export interface ExportResult {
  /** If there is an error among them, nothing was written. */
  readonly problems: readonly Problem[];
  readonly files: readonly string[];
  readonly published: number;
  /** Files of earlier exports to the folder: those written anew because their records changed, and those now withheld. */
  readonly renewed: readonly string[];
  readonly removed: readonly string[];
}

const OTHER_NAMES = new Map<string, ExportFormat>([
  ['ead2002', 'ead'],
  ['eac-cpf', 'eac'],
  ['marc21', 'marc'],
  ['oai_dc', 'dc'],
  ['qdc', 'dcterms'],
]);

function formatNamed(written: string): ExportFormat {
  const name = written.toLowerCase();
  const format = EXPORT_FORMATS.find((known) => known === name) ?? OTHER_NAMES.get(name);
  if (format) return format;
  throw new Refusal('call', message('refusal.unknownFormat', { written, formats: EXPORT_FORMATS.join(', ') }));
}

function nothingToExport({ collections, audience }: View, format: ExportFormat, slug: string | undefined): Refusal {
  if (format === 'eac') return new Refusal('input', message('refusal.noAuthorities'));
  if (slug === undefined) return new Refusal('input', message('refusal.nothingToExport', { audience }));
  const slugs = collections.map((top) => top.collection);
  return new Refusal(
    'call',
    message('refusal.unknownCollection', { slug, suggestion: suggest(slug, slugs), audience }),
  );
}

function filesAskedFor(context: ExportContext, format: ExportFormat, { out, collection }: ExportOptions): ExportFile[] {
  if (format === 'eac') return authorityFiles(context, out);
  if (format === 'oai' && publicUrl(context.view.settings.base_url, '') === undefined)
    throw new Refusal('call', message('refusal.oaiNeedsUrl'));
  const [first, ...rest] = context.view.collections.filter((top) => (collection ?? top.collection) === top.collection);
  return first ? collectionExportFiles(context, format, out, [first, ...rest]) : [];
}

/** Checks the catalogue in `root` and, if it has no error, writes one format: every file whole, or none. */
export function exportCatalogue(root: string, options: ExportOptions): ExportResult {
  const { out, audience, progress = noProgress } = options;
  const format = formatNamed(options.format);
  const refusePlace = (path: string, named?: readonly string[]): void => {
    refuseAmongSources(root, path, named);
    if (audience === 'staff')
      refuseInPublicSite(path, message('refusal.inPublicSite.staffExport'), message('refusal.inPublicSite.export'));
  };
  refusePlace(out);
  const { context, problems, scans, slugs = [] } = readView(root, options);
  if (!context) return { problems, files: [], published: 0, renewed: [], removed: [] };
  const asked = filesAskedFor(context, format, options);
  const folder = isFolder(out) ? new ExportFolder(out, context, slugs) : undefined;
  const { renewed = [], removed = [], left = [] } = folder?.plan(asked) ?? {};
  const written = [...asked, ...renewed];
  const named = namedSources(root, context.view.settings, scans?.path);
  // A file in the folder may be a link that leads elsewhere.
  for (const { file } of written) refusePlace(file, named);
  writeOutputs(
    written.map(({ file, pieces }) => [file, (draft) => writePieces(draft, pieces())]),
    (count) => progress(message('progress.exporting'), count, written.length),
  );
  folder?.finish(written, removed);
  // Refused only after the clean-up, so that the folder loses its last collection too when that is withheld.
  if (asked.length === 0) throw nothingToExport(context.view, format, options.collection);
  for (const { file, fault } of left) reporter(problems, relative(root, file))(fault, 1);
  return {
    problems,
    files: asked.map(({ file }) => file),
    published: unitsInOrder(asked.flatMap(({ tops }) => tops)).length,
    renewed: renewed.map(({ file }) => file),
    removed,
  };
}
