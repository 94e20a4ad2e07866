import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { folderSize, report } from './figures.ts';
import { measure } from './processes.ts';

const near = (path: string): string => fileURLToPath(new URL(path, import.meta.url));

/** Builds the project in baseline/, indexes it with Pagefind's own command, and gives the seconds that both took. */
export async function measureBaseline(root: string, out: string): Promise<number> {
  const project = near('./baseline');
  const env = { BASELINE_CATALOGUE: root, BASELINE_OUT: out, ASTRO_TELEMETRY_DISABLED: '1' };
  const astro = await measure(
    process.execPath,
    [near('../../node_modules/astro/bin/astro.mjs'), 'build', '--root', project, '--silent'],
    env,
  );
  const pagefind = await measure(process.execPath, [
    near('../../node_modules/pagefind/lib/runner/bin.cjs'),
    '--site',
    out,
  ]);
  const pages = astro.seconds;
  const index = pagefind.seconds;
  report(
    'Baseline',
    `${(pages + index).toFixed(1)} s (Astro ${pages.toFixed(1)}, Pagefind ${index.toFixed(1)}); ${folderSize(out)}`,
  );
  for (const made of [out, join(project, '.astro'), join(project, 'node_modules')])
    rmSync(made, { recursive: true, force: true });
  return pages + index;
}
