// Reads, checks and gates a catalogue: the first step of a build and of an export.
import { SETTINGS_FILE } from '../core/catalogue/folders.ts';
import { Refusal } from '../core/problems/refusal.ts';
import { message } from '../i18n/message.ts';
import type { Audience } from '../core/catalogue/audience.ts';
import { readBaseUrl } from '../core/catalogue/settings.ts';
import type { ExportContext } from '../outputs/exchange/export-context.ts';
import { withCataloguingRecord } from '../storage/history/cataloguing-record.ts';
import { hasErrors, reporter, type Problem } from '../core/problems/problem.ts';
import { noProgress, type Progress } from '../core/problems/progress.ts';
import { publish } from '../gate/publish.ts';
import { unitsInOrder } from '../view/view.ts';
import { readCatalogue, type CatalogueReading } from '../storage/read/catalogue.ts';
import { timeOfBuild } from '../storage/read/clock.ts';
import type { ReadYaml } from '../storage/read/files.ts';
import { reportLfsPointers } from '../storage/read/scans.ts';

export interface ViewOptions {
  readonly audience?: Audience;
  readonly baseUrl?: string;
  /** The site's address, where neither `baseUrl` nor the catalogue gives one. */
  readonly fallbackUrl?: string;
  /** The scans folder, in place of the one that the catalogue names. */
  readonly scans?: string;
  readonly progress?: Progress;
}

function checkedUrl(written: string | undefined): string | undefined {
  const url = written === undefined ? undefined : readBaseUrl(written);
  if (written !== undefined && url === undefined)
    throw new Refusal('call', message('refusal.badBaseUrl', { baseUrl: written }));
  return url;
}

/** Only the view outlives this call, so what was withheld is no longer even in memory. There is none after an error. */
export function readView(
  root: string,
  options: ViewOptions,
  readRecord?: ReadYaml,
): {
  context?: ExportContext;
  problems: Problem[];
  /** Of all collections, the withheld too. */ slugs?: readonly string[];
} & Pick<CatalogueReading, 'units' | 'scans'> {
  const { audience = 'public', progress = noProgress } = options;
  const [baseUrl, fallbackUrl] = [options.baseUrl, options.fallbackUrl].map(checkedUrl);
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
  const settings = { ...catalogue.settings, base_url: baseUrl ?? catalogue.settings.base_url ?? fallbackUrl };
  return {
    problems,
    units,
    scans,
    slugs: catalogue.collections.map(({ slug }) => slug),
    context: { view: publish({ ...catalogue, settings }, audience, problems), time, warn: warner(problems) },
  };
}

/** For a command that makes images, and so needs the content of the scans that the view shows. */
export function readViewWithScans(...args: Parameters<typeof readView>): ReturnType<typeof readView> {
  const read = readView(...args);
  const { context, scans, problems, units } = read;
  if (!context || !scans) return read;
  const masters = unitsInOrder(context.view.collections).flatMap(
    (unit) => unit.scans?.files.map(({ master }) => master) ?? [],
  );
  reportLfsPointers(scans, masters, problems);
  return hasErrors(problems) ? { problems, units } : read;
}

const warner =
  (problems: Problem[]): ExportContext['warn'] =>
  (unit, fault) =>
    reporter(problems, unit.record ?? SETTINGS_FILE)(fault, 1);
