import { isAbsolute, join, relative } from 'node:path';
import type { Audience } from '../catalogue/audience.ts';
import { readBaseUrl } from '../catalogue/settings.ts';
import { writeFindingAids } from '../ead/finding-aid.ts';
import { hasErrors, Refusal, type Problem } from '../problems/problem.ts';
import { noProgress, type Progress } from '../problems/progress.ts';
import { publish } from '../publish/publish.ts';
import { unitsInOrder, type View } from '../publish/view.ts';
import { readCatalogue } from '../read/catalogue.ts';
import { writeSearchIndex } from '../search/index/write-index.ts';
import { writePages } from '../site/write-pages.ts';
import { realPath, refuseForeignFolder, Staging } from './staging.ts';

export interface BuildOptions {
  readonly out?: string;
  readonly audience?: Audience;
  readonly baseUrl?: string;
  readonly progress?: Progress;
}

export interface BuildResult {
  /** If there is an error among them, nothing was written. */
  readonly problems: readonly Problem[];
  readonly out: string;
  readonly published: number;
  readonly withheld: number;
}

const DEFAULT_OUT: Readonly<Record<Audience, string>> = { public: 'dist', staff: 'dist-staff' };
const SOURCE_FOLDERS = ['records', 'schemes', 'vocabularies', 'authorities', 'pages', 'scans'];

function holds(folder: string, path: string): boolean {
  const way = relative(realPath(folder), realPath(path));
  return !/^\.\.($|[\\/])/.test(way) && !isAbsolute(way);
}

function refuseOverlap(root: string, out: string): void {
  if (holds(out, root) || SOURCE_FOLDERS.some((folder) => holds(join(root, folder), out))) {
    throw new Refusal('call', `A site in ${out} would overlap the catalogue. Name another folder with --out.`);
  }
  if (holds(out, process.cwd()))
    throw new Refusal('call', `${out} would be replaced while you are in it. Run the build from outside it.`);
}

/** Only the view outlives this call, so what was withheld is no longer even in memory. */
function readView(
  root: string,
  audience: Audience,
  progress: Progress,
): { view?: View; problems: readonly Problem[]; units: number } {
  const { catalogue, problems, units } = readCatalogue(root, progress);
  return { problems, units, view: hasErrors(problems) ? undefined : publish(catalogue, audience) };
}

/** Checks the catalogue in `root` and, if it has no error, replaces the site. */
export async function buildSite(root: string, options: BuildOptions = {}): Promise<BuildResult> {
  const { audience = 'public', out = DEFAULT_OUT[audience], progress = noProgress } = options;
  const baseUrl = options.baseUrl === undefined ? undefined : readBaseUrl(options.baseUrl);
  if (options.baseUrl !== undefined && baseUrl === undefined) {
    throw new Refusal(
      'call',
      `"${options.baseUrl}" is no base URL. Write it like https://example.org/catalogue/ or /catalogue/.`,
    );
  }
  refuseOverlap(root, out);
  refuseForeignFolder(out, audience);
  const { view: read, problems, units } = readView(root, audience, progress);
  if (!read) return { problems, out, published: 0, withheld: 0 };
  const view = { ...read, settings: { ...read.settings, base_url: baseUrl ?? read.settings.base_url } };
  const staging = new Staging(out, audience);
  try {
    const searchIndex = await writeSearchIndex(view, staging, progress);
    await writePages(view, staging, searchIndex, progress);
    writeFindingAids(view, staging);
    staging.commit();
  } finally {
    staging.discard();
  }
  const published = unitsInOrder(view.collections).length;
  return { problems, out, published, withheld: units - published };
}
