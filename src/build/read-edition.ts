// What a build and an export both start from.
import type { Audience } from '../catalogue/audience.ts';
import { readBaseUrl, SETTINGS_FILE } from '../catalogue/settings.ts';
import type { Edition } from '../exchange/edition.ts';
import { withCataloguingRecord } from '../history/cataloguing-record.ts';
import { hasErrors, Refusal, reporter, type Problem } from '../problems/problem.ts';
import { noProgress, type Progress } from '../problems/progress.ts';
import { publish } from '../publish/publish.ts';
import { unitsInOrder } from '../publish/view.ts';
import { readCatalogue, type Reading } from '../read/catalogue.ts';
import { timeOfBuild } from '../read/clock.ts';
import type { ReadYaml } from '../read/files.ts';
import { reportLfsPointers } from '../read/scans.ts';

export interface EditionOptions {
  readonly audience?: Audience;
  readonly baseUrl?: string;
  /** The scans folder, in place of the one that the catalogue names. */
  readonly scans?: string;
  readonly progress?: Progress;
}

/** Only the view outlives this call, so what was withheld is no longer even in memory. There is none after an error. */
export function readEdition(
  root: string,
  options: EditionOptions,
  readRecord?: ReadYaml,
): {
  edition?: Edition;
  problems: Problem[];
  /** Of all collections, the withheld too. */ slugs?: readonly string[];
} & Pick<Reading, 'units' | 'scans'> {
  const { audience = 'public', progress = noProgress } = options;
  const baseUrl = options.baseUrl === undefined ? undefined : readBaseUrl(options.baseUrl);
  if (options.baseUrl !== undefined && baseUrl === undefined) {
    throw new Refusal(
      'call',
      `"${options.baseUrl}" is no base URL. Write it like https://example.org/catalogue/ or /catalogue/.`,
    );
  }
  const time = timeOfBuild();
  const {
    catalogue: written,
    problems: found,
    units,
    scans,
  } = readCatalogue(root, progress, options.scans, readRecord);
  const problems = [...found];
  const catalogue = withCataloguingRecord(root, written, audience, problems);
  if (hasErrors(problems)) return { problems, units };
  const settings = { ...catalogue.settings, base_url: baseUrl ?? catalogue.settings.base_url };
  return {
    problems,
    units,
    scans,
    slugs: catalogue.collections.map(({ slug }) => slug),
    edition: { view: publish({ ...catalogue, settings }, audience), time, warn: warner(problems) },
  };
}

/** For a command that makes images, and so needs the content of the scans that the view shows. */
export function readEditionWithScans(...args: Parameters<typeof readEdition>): ReturnType<typeof readEdition> {
  const read = readEdition(...args);
  const { edition, scans, problems, units } = read;
  if (!edition || !scans) return read;
  const masters = unitsInOrder(edition.view.collections).flatMap(
    (unit) => unit.scans?.files.map(({ master }) => master) ?? [],
  );
  reportLfsPointers(scans, masters, problems);
  return hasErrors(problems) ? { problems, units } : read;
}

const warner =
  (problems: Problem[]): Edition['warn'] =>
  (unit, fault) =>
    reporter(problems, unit.record ?? SETTINGS_FILE)(fault, 1);
