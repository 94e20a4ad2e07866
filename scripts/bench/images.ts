// npm run bench:images -- [--pages 120]. docs/images.md has the method and the figures.
import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { appendFileSync, mkdirSync, mkdtempSync, readdirSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { cpus, tmpdir } from 'node:os';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import sharp from 'sharp';
import { percentile, report, timed } from './figures.ts';

const PAIRS = 3;
const PAGES_PER_SHEET = 30;
const PAGE = 'content/scans/qingyu/regulations/2.jpg';

/** A sample page with a scanner's grain. */
async function scanned(width: number, height: number): Promise<ReturnType<typeof sharp>> {
  const noise = { type: 'gaussian', mean: 128, sigma: 12 } as const;
  const grain = await sharp({ create: { width: 500, height: 500, channels: 3, background: 'grey', noise } })
    .png()
    .toBuffer();
  return sharp(PAGE)
    .resize(width, height, { fit: 'fill' })
    .composite([{ input: grain, tile: true, blend: 'hard-light' }])
    .removeAlpha();
}

async function generate(root: string, pages: number): Promise<void> {
  const page = await scanned(2480, 3508);
  const sheet = await scanned(10_000, 7000);
  const kinds = [
    ['page-%.jpg', pages / 2, page.clone().jpeg({ quality: 90 })],
    ['page-%-colour.tif', pages / 4, page.clone().tiff({ compression: 'lzw' })],
    [
      'page-%-bilevel.tif',
      pages / 4,
      page.clone().toColourspace('b-w').tiff({ compression: 'ccittfax4', bitdepth: 1 }),
    ],
    ['large-%.jpg', pages / PAGES_PER_SHEET, sheet.jpeg({ quality: 90 })],
  ] as const;
  for (const folder of ['scans/box', 'records/a']) mkdirSync(join(root, folder), { recursive: true });
  for (const [name, count, image] of kinds) {
    const bytes = await image.toBuffer();
    for (let copy = 0; copy < count; copy++) {
      const file = join(root, 'scans/box', name.replace('%', String(copy)));
      writeFileSync(file, bytes);
      // Bytes after the image give each master a checksum of its own.
      appendFileSync(file, String(copy));
    }
  }
  writeFileSync(join(root, 'catalogue.yaml'), 'format: 1\ntitle: T\nimages: { watermark: 國史館藏 }\n');
  writeFileSync(join(root, 'records/a/index.yaml'), 'title: A\ndigital_objects: box/\n');
}

function megabytesOf(pid: number | undefined): number {
  const rows = execFileSync('ps', ['-A', '-o', 'pid=,ppid=,rss='], { encoding: 'utf8' }).split('\n');
  const own = rows
    .map((row) => row.trim().split(/\s+/).map(Number))
    .filter(([id, parent]) => id === pid || parent === pid);
  return own.reduce((sum, [, , kilobytes = 0]) => sum + kilobytes / 1024, 0);
}

/** With the most memory that it and its children held at once. */
async function run(...args: string[]): Promise<{ seconds: number; megabytes: number }> {
  const child = spawn(process.execPath, args, { stdio: 'ignore' });
  let megabytes = 0;
  const sampler = setInterval(() => {
    megabytes = Math.max(megabytes, megabytesOf(child.pid));
  }, 250);
  const [[status], seconds] = await timed(() => once(child, 'exit'));
  clearInterval(sampler);
  if (status !== 0) throw new Error(`${args.join(' ')} failed.`);
  return { seconds, megabytes };
}

const filesLike = (folder: string, end: string): string[] =>
  readdirSync(folder, { recursive: true, encoding: 'utf8' })
    .filter((path) => path.endsWith(end))
    .map((path) => join(folder, path));

function jpegsIn(folder: string): string {
  const files = filesLike(folder, '.jpg');
  return `${files.length} JPEGs, ${Math.round(files.reduce((sum, file) => sum + statSync(file).size, 0) / 1e6)} MB`;
}

const pages = Number(parseArgs({ options: { pages: { type: 'string', default: '120' } } }).values.pages);
const scratch = mkdtempSync(join(tmpdir(), 'fondsite-bench-'));
const [root, cache, bare] = ['catalogue', 'cache', 'bare'].map((name) => join(scratch, name)) as [
  string,
  string,
  string,
];
try {
  await generate(root, pages);
  console.log(`${readdirSync(join(root, 'scans/box')).length} masters on ${cpus().length} × ${cpus()[0]?.model}`);
  const images = (): ReturnType<typeof run> => run('bin/fondsite.js', 'images', root, '--cache', cache);
  const ratios: number[] = [];
  for (let pair = 0; pair < PAIRS; pair++) {
    for (const folder of [cache, bare]) rmSync(folder, { recursive: true, force: true });
    const ours = await images();
    const theirs = await run(
      'scripts/bench/bare-sharp.ts',
      join(root, 'scans/box'),
      filesLike(cache, 'mark.png')[0] ?? '',
      bare,
    );
    ratios.push(theirs.seconds / ours.seconds);
    for (const [name, { seconds, megabytes }, folder] of [
      ['Fondsite', ours, cache],
      ['Bare loop', theirs, bare],
    ] as const)
      report(name, `${seconds.toFixed(1)} s, at most ${Math.round(megabytes)} MB, ${jpegsIn(folder)}`);
  }
  report("Throughput, as a share of the bare loop's", `${percentile(ratios, 0.5).toFixed(2)}×`);
  report('Again, with no change', `${(await images()).seconds.toFixed(2)} s`);
} finally {
  rmSync(scratch, { recursive: true, force: true });
}
