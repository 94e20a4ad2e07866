// `npm run bench`. docs/speed.md and docs/search.md have the methods and the figures.
import { execFileSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { cpus, tmpdir } from 'node:os';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { BUILD_PARTS, measureBuilds } from './builds.ts';
import { report } from './figures.ts';
import { generateCatalogue, SHAPES } from './generate.ts';
import { measureSearch } from './search.ts';
import { measureDocuments } from './documents.ts';
import { measureBrowsing } from './browse.ts';

const PARTS: readonly string[] = ['search', 'documents', ...BUILD_PARTS, 'browse'];
/** Above this, the baselines and repeated runs need more time and memory than a benchmark should. */
const MOST_FOR_BASELINE = 50_000;
const USAGE = `npm run bench -- --text FILE [--only PART,…] [--records 31000,310000] [--shape ${SHAPES.join()}] [--runs 3] [--seed 1] [--node PATH]
FILE is Chinese text, a sentence a line. The parts are ${PARTS.join(', ')}.`;

const text = (preset: string): { type: 'string'; default: string } => ({ type: 'string', default: preset });
const { values } = parseArgs({
  options: {
    ...{ text: text(''), only: text(PARTS.join()), records: text('31000,310000'), shape: text(SHAPES.join()) },
    ...{ runs: text('3'), seed: text('1'), node: text(process.execPath) },
  },
});
const parts = values.only.split(',');
const seed = Number(values.seed);
const shapes = SHAPES.filter((shape) => values.shape.split(',').includes(shape));
if (values.text === '' || shapes.length === 0 || parts.some((part) => !PARTS.includes(part))) {
  console.error(USAGE);
  process.exit(2);
}
const lines = readFileSync(values.text, 'utf8')
  .split(/\r?\n/)
  .filter((line) => line.trim() !== '');
console.log(`${cpus().length} × ${cpus()[0]?.model}, Node ${String(execFileSync(values.node, ['--version'])).trim()}`);

for (const shape of shapes) {
  let first: { count: number; seconds: number } | undefined;
  for (const count of values.records.split(',').map(Number)) {
    console.log(`\n${count.toLocaleString('en')} records, ${shape}`);
    const scratch = mkdtempSync(join(tmpdir(), 'fondsite-bench-'));
    try {
      const root = join(scratch, 'catalogue');
      const records = generateCatalogue(root, count, lines, seed, shape);
      const hasBaseline = count <= MOST_FOR_BASELINE;
      const trial = {
        scratch,
        root,
        records,
        node: values.node,
        runs: Math.min(Number(values.runs), hasBaseline ? Infinity : 1),
      };
      if (parts.includes('search') && shape === 'deep') await measureSearch(trial, seed, hasBaseline);
      if (parts.includes('documents') && shape === 'deep' && hasBaseline) await measureDocuments(trial, lines, seed);
      const seconds = await measureBuilds(
        trial,
        parts.filter((part) => hasBaseline || part !== 'baseline'),
      );
      // Last, since it changes the records.
      if (parts.includes('browse')) await measureBrowsing(trial);
      if (first && seconds)
        report(
          `Cold build, against ${first.count.toLocaleString('en')} records`,
          `${(seconds / first.seconds).toFixed(1)}×`,
        );
      if (seconds) first ??= { count, seconds };
    } finally {
      rmSync(scratch, { recursive: true, force: true });
    }
  }
}
