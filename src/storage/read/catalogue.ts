import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { SETTINGS_FILE } from '../../core/catalogue/folders.ts';
import { isCatalogue } from '../catalogue-files.ts';
import { Refusal } from '../../core/problems/refusal.ts';
import { message } from '../../i18n/message.ts';
import { inAnyLanguage } from '../../i18n/label.ts';
import { assemble } from '../../core/catalogue/assemble.ts';
import type { Catalogue } from '../../core/catalogue/catalogue.ts';
import type { RecordEntry } from '../../core/catalogue/record-tree.ts';
import { ScanClaims } from '../../core/catalogue/scans/claims.ts';
import { defaultSettings, settingsFormat } from '../../core/catalogue/settings.ts';
import type { Collection } from '../../core/catalogue/unit.ts';
import { reporter, warning, type Problem } from '../../core/problems/problem.ts';
import { noProgress, type Progress } from '../../core/problems/progress.ts';
import { reportContestedScans } from '../../gate/published-scans.ts';
import type { SchemeLibrary } from '../../core/schemes/library.ts';
import { naturalOrder } from '../../core/text/natural-order.ts';
import { lineAt } from '../../core/yaml/node.ts';
import { readShape } from '../../core/yaml/shape.ts';
import { readAuthorities } from './authorities.ts';
import { today } from './clock.ts';
import { readTopYaml, type ReadYaml } from './files.ts';
import { readTranslations, untranslatedLanguages } from './messages.ts';
import { readPages } from './pages.ts';
import { ReadAhead } from './read-ahead.ts';
import { listRecords, recordPaths } from './records.ts';
import { readScansFolder, type ScansFolder } from './scans.ts';
import { readSchemes } from './schemes.ts';
import { readPresentation } from './presentation/presentation.ts';
import { readStoreroom } from './storeroom.ts';
import { checkStoreroom } from '../../gate/storeroom/check-storeroom.ts';
import { readIsil } from '../../core/catalogue/isil.ts';

export interface CatalogueReading {
  /** Whole only if there is no error among the problems. */
  readonly catalogue: Catalogue;
  readonly schemes: SchemeLibrary;
  readonly scans?: Pick<ScansFolder, 'path' | 'shown'>;
  readonly units: number;
  /** By file and line. */
  readonly problems: readonly Problem[];
}

const UNCLAIMED = warning('unclaimed-scan');

interface Branch {
  readonly children: readonly Branch[];
}

const countOf = (branches: readonly Branch[]): number =>
  branches.reduce((sum, { children }) => sum + 1 + countOf(children), 0);

export function refuseNonCatalogue(root: string): void {
  if (isCatalogue(root)) return;
  throw new Refusal(
    'input',
    message('refusal.notACatalogue', { exists: existsSync(root), root, settingsFile: SETTINGS_FILE }),
  );
}

/** Reads and checks the catalogue in the folder `root`. `scansFolder` overrules its settings. */
export function readCatalogue(
  root: string,
  progress: Progress = noProgress,
  scansFolder?: string,
  readRecord?: ReadYaml,
  /** A callback, so that a build need not keep the lists in memory. */
  onListed?: (records: readonly RecordEntry[], scans: readonly string[]) => void,
): CatalogueReading {
  refuseNonCatalogue(root);
  const problems: Problem[] = [];
  const report = reporter(problems, SETTINGS_FILE);
  const node = readTopYaml(join(root, SETTINGS_FILE), report);
  const settings = (node && readShape(settingsFormat, node, report)) ?? defaultSettings(inAnyLanguage(root));
  const translations = readTranslations(root, problems);
  for (const tag of untranslatedLanguages(settings, translations))
    report(warning('no-messages', { tag }), node ? lineAt(node, ['languages']) : 1, 'languages');
  if (node && settings.agency_code !== undefined && !readIsil(settings.agency_code))
    report(warning('not-an-isil', { text: settings.agency_code }), lineAt(node, ['agency_code']), 'agency_code');
  const schemes = readSchemes(root, problems);
  const authorities = readAuthorities(root, schemes.authorities, settings, problems);
  const scans = readScansFolder(root, settings, scansFolder, problems);
  const claimed = scans?.files.length ? new ScanClaims(scans.files, settings.images?.offline ?? []) : undefined;
  const ahead = new ReadAhead();
  const entries = listRecords(root, problems, readRecord ?? ahead.read);
  if (!readRecord) ahead.start(recordPaths(root, entries));
  onListed?.(entries, scans?.files ?? []);
  const total = countOf(entries);
  let done = 0;
  let collections: Collection[];
  try {
    collections = assemble(entries, {
      library: schemes,
      register: authorities,
      scans: claimed,
      dateOrder: settings.date_order,
      problems,
      onRecord: () => (++done % 64 === 0 || done === total) && progress(message('progress.checking'), done, total),
    });
  } finally {
    ahead.stop();
  }
  const claims = claimed?.byUnit ?? new Map();
  const day = today();
  reportContestedScans({ collections, claims, today: day }, problems);
  for (const path of claimed?.unclaimed() ?? []) reporter(problems, `${scans?.shown}/${path}`)(UNCLAIMED, 1);
  const pages = readPages(root, settings, problems);
  const presentation = readPresentation(root, { node, settings, pages }, problems);
  const storeroom = readStoreroom(root, schemes, settings, problems);
  const scanTexts = scans?.texts ?? new Map();
  const catalogue = {
    settings,
    translations,
    today: day,
    collections,
    authorities,
    claims,
    scanTexts,
    pages,
    presentation,
    storeroom,
  };
  checkStoreroom(catalogue, problems);
  problems.sort((a, b) => naturalOrder(a.file, b.file) || a.line - b.line);
  return {
    catalogue,
    scans: scans && { path: scans.path, shown: scans.shown },
    schemes,
    problems,
    units: countOf(collections.map(({ top }) => top)),
  };
}
