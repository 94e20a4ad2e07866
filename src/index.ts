// What programs may import. Everything else under lib/ is private, and may change in any release.

export * from './library/commands.ts';
export { importFiles as importTables } from './library/commands.ts';
export type { EnglishProgress as Progress } from './library/in-english.ts';
export type { MergeResult } from './commands/build-site/merge-parts.ts';
export { summariseChange } from './commands/changes/summarise-change.ts';
export type { Summary } from './commands/changes/summary.ts';
export { initCatalogue } from './commands/init/init-catalogue.ts';
export type { Audience } from './core/catalogue/audience.ts';
export { Refusal } from './core/problems/refusal.ts';
export type { WordedProblem as Problem } from './core/problems/worded.ts';
export type { ReportChoice, ReportOffer, ReportOption } from './outputs/reports/offers.ts';
