// What programs may import. Everything else under lib/ is private, and may change in any release.
export { buildSite, type BuildOptions, type BuildResult } from './commands/build-site/build-site.ts';
export { mergeParts, type MergeOptions, type MergeResult } from './commands/build-site/merge-parts.ts';
export { exportCatalogue, type ExportOptions, type ExportResult } from './commands/export/export-catalogue.ts';
export { prepareImages, type ImagesOptions, type ImagesResult } from './commands/build-site/write-images.ts';
export {
  listReports,
  writeReport,
  type ListReportsOptions,
  type ReportOptions,
  type ReportResult,
} from './commands/report/write-report.ts';
export type { Audience } from './core/catalogue/audience.ts';
export {
  importFiles,
  importFiles as importTables,
  type ImportOptions,
  type ImportResult,
} from './commands/import/import-files.ts';
export { initCatalogue } from './commands/init/init-catalogue.ts';
export { Refusal, type Problem } from './core/problems/problem.ts';
export type { Progress } from './core/problems/progress.ts';
export { checkCatalogue, type CheckOptions } from './commands/check/check-all.ts';
export { summariseChange } from './commands/changes/summarise-change.ts';
export type { Summary } from './commands/changes/summary.ts';
export type { ReportChoice, ReportOffer, ReportOption } from './outputs/reports/offers.ts';
