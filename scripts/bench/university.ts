// `npm run bench:university`: thousands of finding aids, from their import to a site for a host.
import { mkdtempSync, readdirSync, rmSync, statSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { report } from './figures.ts';
import { generateFindingAids } from './finding-aids.ts';
import { FONDSITE, measure } from './processes.ts';

const USAGE = `npm run bench:university -- --ead FOLDER [--records 82000,1000000] [--host NAME] [--seed 1] [--node PATH]
FOLDER has real finding aids, which are repeated under new ids.`;

const text = (preset: string): { type: 'string'; default: string } => ({ type: 'string', default: preset });
const { values } = parseArgs({
  options: {
    ead: text(''),
    records: text('82000,1000000'),
    host: text('nginx'),
    seed: text('1'),
    node: text(process.execPath),
  },
});
if (values.ead === '') {
  console.error(USAGE);
  process.exit(2);
}

async function time(name: string, ...args: string[]): Promise<void> {
  const { seconds, memory } = await measure(values.node, [FONDSITE, ...args]);
  report(name, `${seconds.toFixed(1)} s, ${(memory / 1e9).toFixed(2)} GB`);
}

function reportSizes(site: string): void {
  const sums = { files: 0, bytes: 0, file: 0, page: 0 };
  const visit = (folder: string): void => {
    for (const entry of readdirSync(folder, { withFileTypes: true })) {
      const path = join(folder, entry.name);
      if (entry.isDirectory()) {
        visit(path);
        continue;
      }
      const { size } = statSync(path);
      sums.files++;
      sums.bytes += size;
      sums.file = Math.max(sums.file, size);
      if (path.endsWith('.html')) sums.page = Math.max(sums.page, size);
    }
  };
  visit(site);
  report('  Its size', `${sums.files.toLocaleString('en')} files, ${Math.round(sums.bytes / 1e6)} MB`);
  report('  Its largest file, and page', `${(sums.file / 1e6).toFixed(1)} MB, ${Math.round(sums.page / 1e3)} KB`);
}

for (const count of values.records.split(',').map(Number)) {
  const scratch = mkdtempSync(join(tmpdir(), 'fondsite-bench-'));
  const sources = join(scratch, 'ead');
  const root = join(scratch, 'catalogue');
  const site = join(scratch, 'site');
  try {
    const files = generateFindingAids(sources, values.ead, count, Number(values.seed));
    console.log(`\n${count.toLocaleString('en')} records in ${files.toLocaleString('en')} finding aids`);
    await time('import', 'import', sources, '--into', root);
    await time('check', 'check', root);
    await time(
      `Cold build for ${values.host}`,
      'build',
      root,
      '--out',
      site,
      '--host',
      values.host,
      '--base-url',
      'https://example.org/',
    );
    reportSizes(site);
  } finally {
    rmSync(scratch, { recursive: true, force: true });
  }
}
