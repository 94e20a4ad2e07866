// The commands as functions for programs, under the names that `index.ts` exports.
import * as building from '../commands/build-site/build-site.ts';
import * as merging from '../commands/build-site/merge-parts.ts';
import * as imaging from '../commands/build-site/write-images.ts';
import * as checking from '../commands/check/check-all.ts';
import * as exporting from '../commands/export/export-catalogue.ts';
import * as importing from '../commands/import/import-files.ts';
import * as reporting from '../commands/report/write-report.ts';
import type { WordedProblem } from '../core/problems/worded.ts';
import { ENGLISH } from '../i18n/english.ts';
import { commandOptions, inEnglish, programResult, type ProgramOptions, type ProgramResult } from './in-english.ts';

export type BuildOptions = ProgramOptions<building.BuildOptions>;
export type BuildResult = ProgramResult<building.BuildResult>;

export const buildSite = async (root: string, options: BuildOptions = {}): Promise<BuildResult> =>
  programResult(await building.buildSite(root, commandOptions(options)));

export type MergeOptions = ProgramOptions<merging.MergeOptions>;

export const mergeParts = (parts: readonly string[], options: MergeOptions = {}): Promise<merging.MergeResult> =>
  merging.mergeParts(parts, commandOptions(options));

export type ImagesOptions = ProgramOptions<imaging.ImagesOptions>;
export type ImagesResult = ProgramResult<imaging.ImagesResult>;

export const prepareImages = async (root: string, options: ImagesOptions = {}): Promise<ImagesResult> =>
  programResult(await imaging.prepareImages(root, commandOptions(options)));

export type CheckOptions = ProgramOptions<checking.CheckOptions>;

/** Every problem of the catalogue in the folder `root`. */
export const checkCatalogue = (root: string, options: CheckOptions = {}): readonly WordedProblem[] =>
  inEnglish(checking.checkAll(root, commandOptions(options)).problems);

export type ExportOptions = ProgramOptions<exporting.ExportOptions>;
export type ExportResult = ProgramResult<exporting.ExportResult>;

export const exportCatalogue = (root: string, options: ExportOptions): ExportResult =>
  programResult(exporting.exportCatalogue(root, commandOptions(options)));

export type ImportOptions = ProgramOptions<importing.ImportOptions>;
export type ImportResult = Omit<ProgramResult<importing.ImportResult>, 'tables'> & {
  readonly tables: readonly {
    readonly file: string;
    readonly rows: number;
    readonly columns: readonly { readonly header: string; readonly target: string; readonly explanation: string }[];
  }[];
};

export function importFiles(files: readonly string[], options: ImportOptions): ImportResult {
  const result = programResult(importing.importFiles(files, commandOptions(options)));
  const tables = result.tables.map((table) => ({
    ...table,
    columns: table.columns.map((column) => ({ ...column, explanation: ENGLISH.text(column.explanation) })),
  }));
  return { ...result, tables };
}

export type ListReportsOptions = ProgramOptions<reporting.ListReportsOptions>;

export const listReports = (
  root: string,
  options: ListReportsOptions = {},
): ProgramResult<ReturnType<typeof reporting.listReports>> =>
  programResult(reporting.listReports(root, commandOptions(options)));

export type ReportOptions = ProgramOptions<reporting.ReportOptions>;
export type ReportResult = Omit<ProgramResult<reporting.ReportResult>, 'warnings'> & {
  readonly warnings: readonly WordedProblem[];
};

export async function writeReport(root: string, options: ReportOptions): Promise<ReportResult> {
  const result = await reporting.writeReport(root, commandOptions(options));
  return { ...programResult(result), warnings: inEnglish(result.warnings) };
}
