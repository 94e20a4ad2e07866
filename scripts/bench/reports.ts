// npm run bench:reports -- [--rows 10000]. docs/reports.md has the method and the figures.
import { spawnSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { cpus, loadavg, tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { parseArgs } from 'node:util';
import { percentile, report } from './figures.ts';

const RUNS = 3;
const FILES_PER_SUBJECT = 500;
/** Makes the command print the most memory that it held, in kilobytes, as it ends. */
const METER = 'data:text/javascript,process.on("exit",()=>console.log(process.resourceUsage().maxRSS))';
const CASES = [
  ['file-list', 'pdf'],
  ['file-list', 'html'],
  ['file-list', 'xlsx'],
  ['labels-3x5', 'pdf'],
  ['finding-aid', 'pdf'],
] as const;

const pad = (number: number, digits: number): string => String(number).padStart(digits, '0');

/** No two titles alike, from the 5,401 common characters of Big5, so that no cache of words or glyphs flatters the result. */
function words(seed: number, length: number): string {
  const bytes = Array.from({ length }, (_, at) => {
    const index = (Math.imul(seed * 64 + at, 2654435761) >>> 0) % 5401;
    const cell = index % 157;
    return [0xa4 + Math.floor(index / 157), cell + (cell < 63 ? 0x40 : 0x62)];
  });
  return new TextDecoder('big5').decode(new Uint8Array(bytes.flat()));
}

function generate(root: string, rows: number): void {
  const write = (path: string, content: string): void => {
    mkdirSync(dirname(join(root, path)), { recursive: true });
    writeFileSync(join(root, path), content);
  };
  write('catalogue.yaml', 'format: 1\ntitle: T\n');
  write('records/ng/index.yaml', 'scheme: national-government\n');
  for (let row = 0; row < rows; row++) {
    const subject = Math.floor(row / FILES_PER_SUBJECT);
    const path = `06/${pad(10 + Math.floor(subject / 50), 2)}/${pad(10 + (subject % 50), 2)}/${pad(1 + (row % FILES_PER_SUBJECT), 3)}`;
    const record = {
      title: words(row, 8 + (row % 22)),
      description: words(row + rows, 40),
      date: `${1912 + (row % 30)}0106~${1943 + (row % 6)}0323`,
      microfilm: `${pad(row % 1000, 3)}-${pad(row % 9973, 4)}`,
      last_page: 1 + (row % 300),
      notes: row % 5 === 0 ? words(row + 2 * rows, 14) : undefined,
    };
    write(`records/ng/${path}.yaml`, JSON.stringify(record));
  }
}

function run(args: readonly string[]): { seconds: number; megabytes: number; summary: string } {
  const start = performance.now();
  const { status, stdout, stderr } = spawnSync(
    process.execPath,
    ['--import', METER, 'bin/fondsite.js', 'report', ...args],
    { encoding: 'utf8' },
  );
  if (status !== 0) throw new Error(stderr);
  return {
    seconds: (performance.now() - start) / 1000,
    megabytes: Number(stdout.trim().split('\n').at(-1)) / 1024,
    summary: /Reported (.*)\./.exec(stderr)?.[1] ?? '',
  };
}

const rows = Number(parseArgs({ options: { rows: { type: 'string', default: '10000' } } }).values.rows);
const scratch = mkdtempSync(join(tmpdir(), 'fondsite-bench-'));
try {
  const root = join(scratch, 'catalogue');
  const fonts = join(scratch, 'no-fonts');
  generate(root, rows);
  mkdirSync(fonts);
  console.log(`Node ${process.version} on ${cpus().length} × ${cpus()[0]?.model}, load ${loadavg()[0]?.toFixed(1)}`);
  for (const [name, format] of CASES) {
    const out = join(scratch, `${name}.${format}`);
    const runs = Array.from({ length: RUNS }, () =>
      run([name, root, '--out', out, '--fonts', fonts, '--user', 'bench']),
    );
    const seconds = percentile(
      runs.map((one) => one.seconds),
      0.5,
    );
    const megabytes = Math.max(...runs.map((one) => one.megabytes));
    const size = `${(statSync(out).size / 1e6).toFixed(1)} MB`;
    report(
      `${name}.${format}`,
      `${seconds.toFixed(1)} s, at most ${Math.round(megabytes)} MB; ${runs[0]?.summary}, ${size}`,
    );
  }
} finally {
  rmSync(scratch, { recursive: true, force: true });
}
