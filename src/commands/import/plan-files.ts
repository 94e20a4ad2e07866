// Plans the import of some files together: places what they describe, applies their restrictions, and writes the texts.
import type { Catalogue } from '../../core/catalogue/catalogue.ts';
import type { Problem } from '../../core/problems/problem.ts';
import type { SchemeLibrary } from '../../core/schemes/library.ts';
import type { FileChange } from '../../storage/apply-changes.ts';
import type { FindingAidSummary } from './formats/ead/import-finding-aids.ts';
import { SourcePlacer, type SourceOptions, type TableSummary } from './place-sources.ts';
import { ImportPlan, type PlanOptions } from './plan.ts';
import type { PlannedUnit } from './planned-unit.ts';
import { applyRestrictions } from './restrictions/apply-restrictions.ts';
import { holdBackKeptText } from './restrictions/kept-text.ts';
import { keepRegistersForStaff } from './restrictions/registers.ts';
import { followSources } from './sync/follow-sources.ts';
import { warnOfLeftovers } from './sync/warn-of-leftovers.ts';
import { ChangeWriter, type Change } from './write/changes.ts';
import { checkChanges } from './write/check-changes.ts';
import { settingsHintsOf, type SettingsHints } from './write/new-settings.ts';

export interface PlanningContext {
  readonly catalogue: Catalogue | undefined;
  readonly library: SchemeLibrary;
  readonly options: SourceOptions & PlanOptions & { readonly maxWithdrawn?: number };
  readonly onRead: () => void;
}

export interface PlannedFiles {
  readonly problems: readonly Problem[];
  readonly tables: readonly TableSummary[];
  readonly findingAids: readonly FindingAidSummary[];
  readonly records: readonly (Omit<Change, 'text'> & FileChange)[];
  /** The catalogue's memory of what columns mean. */
  readonly choices: readonly FileChange[];
  readonly withdrawn: readonly string[];
  readonly unchanged: number;
  readonly withheld: number;
  readonly hints: SettingsHints;
  readonly samplesOf?: (file: string, header: string) => string[];
}

/** `onRestricted` sees the plan once its restrictions are settled, and before a sync withdraws anything. */
export function planFiles(
  files: readonly string[],
  { catalogue, library, options, onRead }: PlanningContext,
  onRestricted?: (plan: ImportPlan) => void,
): PlannedFiles {
  const { into } = options;
  const problems: Problem[] = [];
  const plan = new ImportPlan(catalogue, library, problems, options);
  const sources = new SourcePlacer(plan, catalogue, options, problems);
  for (const file of files) {
    sources.read(file);
    onRead();
  }
  const tables = sources.placeTables();
  const { authorities, registers } = sources;
  let withdrawn: string[] = [];
  if (!plan.hasErrors) {
    const described = (): PlannedUnit[] => [...plan.plannedUnits, ...authorities.flatMap((one) => one.plannedUnits)];
    keepRegistersForStaff(described(), registers);
    applyRestrictions(plan, registers);
    onRestricted?.(plan);
    if (!options.sync) warnOfLeftovers(plan);
    holdBackKeptText(described(), sources.namedCellsIn(tables), plan);
    if (options.sync) withdrawn = followSources(plan, options.maxWithdrawn);
  }

  const writer = new ChangeWriter(into, plan);
  if (!plan.hasErrors) for (const plannedCollection of plan.collections.values()) writer.add(plannedCollection);
  const written = plan.hasErrors ? [] : [writer, ...authorities.map((one) => one.changes(into))];
  const changes = written.flatMap((one) => one.changes);
  checkChanges(changes, plan);
  return {
    problems,
    tables,
    findingAids: sources.findingAids,
    records: [...changes, ...sources.accessions.changes],
    choices: sources.choices.changes,
    withdrawn,
    unchanged: written.reduce((sum, one) => sum + one.unchanged, sources.accessions.unchanged),
    withheld: writer.withheld,
    hints: settingsHintsOf(plan, sources.languages),
    samplesOf: (file, header) => sources.samplesOf(file, header),
  };
}
