// Installs the package as users do, outside the checkout and with the machine's own Node.
import { cpSync, existsSync, readdirSync, readFileSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, test } from 'vitest';
import { start } from '../support/cli.ts';
import { catalogue, read, ROOT, SAMPLE, scratch, write } from '../support/files.ts';
import { general } from '../support/units.ts';

const PATH = process.env.PATH.split(delimiter)
  .filter((folder) => !folder.includes('node_modules'))
  .join(delimiter);
const env = {
  ...Object.fromEntries(
    Object.keys(process.env)
      .filter((name) => /^npm_(config_local|package|lifecycle)/.test(name))
      .map((name) => [name, undefined]),
  ),
  PATH,
  NODE_EXTRA_CA_CERTS: process.env.FONDSITE_REGISTRY_CERTS || undefined,
  // The checkout's own install has just fetched most of these packages.
  npm_config_prefer_offline: 'true',
  npm_config_audit: 'false',
};

async function run(cwd, command, ...args) {
  const { status, stdout, stderr } = await start(command, args, { cwd, env, shell: process.platform === 'win32' }).done;
  expect(status, stderr).toBe(0);
  return stdout;
}

/** A repository of the files as they are now, committed or not. */
async function snapshot() {
  const repository = scratch();
  await run(repository, 'git', 'init', '-q');
  await run(repository, 'git', '--work-tree', ROOT, 'add', '-A');
  await run(
    repository,
    'git',
    '-c',
    'user.name=Test',
    '-c',
    'user.email=test@example.org',
    '-c',
    'commit.gpgsign=false',
    'commit',
    '-qm',
    'Snapshot',
  );
  return `git+${pathToFileURL(repository)}`;
}

/** What has been compiled here, without the script that would compile it again under the other tests. */
async function tarball() {
  const copy = scratch();
  const packed = scratch();
  const { scripts, ...manifest } = JSON.parse(read(ROOT, 'package.json'));
  expect(scripts).toHaveProperty('prepare');
  for (const name of manifest.files) cpSync(join(ROOT, name), join(copy, name), { recursive: true });
  write(copy, { 'package.json': JSON.stringify(manifest) });
  return join(packed, (await run(packed, 'npm', 'pack', '--silent', copy)).trim().split('\n').at(-1));
}

async function buildExampleTheme(project) {
  cpSync(join(ROOT, 'examples/theme'), join(project, 'x/theme'), { recursive: true });
  const fondsite = ['--no-install', 'fondsite'];
  await run(project, 'npx', ...fondsite, 'check', 'x');
  const refused = await start('npx', [...fondsite, 'build', 'x'], { cwd: project, env }).done;
  expect(refused.status).toBe(1);
  expect(refused.stderr).toContain('theme/components/RecordActions.astro needs Astro 7, which is not installed');
  // The machine's own Node may be too old for Astro.
  const { astro, node } = JSON.parse(read(ROOT, 'package.json')).devDependencies;
  write(project, {
    'package.json': JSON.stringify({ ...JSON.parse(read(project, 'package.json')), allowScripts: { node: true } }),
  });
  await run(project, 'npm', 'install', `astro@${astro}`, `node@${node}`);
  await run(project, 'npx', ...fondsite, 'build', 'x');
  expect(read(project, 'dist/records/list/A-1/index.html')).toMatch(
    /assets\/theme\/RecordActions[^]*class="ask"[^]*id="citation"/,
  );
}

test.for([
  ['its tarball', tarball],
  ['a git URL', snapshot],
])('from %s', { timeout: 600_000 }, async ([, source], { skip }) => {
  skip(!process.env.CI, 'It needs the npm registry, and CI set.');
  const scanned = catalogue(
    general('title: View\ndigital_objects: a.jpg\n', {
      'scans/a.jpg': readFileSync(join(SAMPLE, 'scans/qingyu/views/01.jpg')),
    }),
  );
  const project = scratch({
    'package.json': '{}',
    'list.csv': '典藏號,題名\nA-1,民主同盟\n',
    'use.mjs': "import { checkCatalogue } from 'fondsite'; console.log(checkCatalogue('x'));",
  });
  await run(project, 'npm', 'install', await source());
  await run(project, 'npx', '--no-install', 'fondsite', 'import', 'list.csv', '--into', 'x');
  await run(project, 'npx', '--no-install', 'fondsite', 'build', 'x', '--base-url', 'https://example.org/');
  expect(readdirSync(join(project, 'dist/cards'))).toHaveLength(2);
  expect(await run(project, 'npx', '--no-install', 'fondsite', 'images', scanned, '--cache', 'cache')).toContain(
    ': 1 read',
  );
  expect(read(project, 'dist/records/list/A-1/index.html')).toContain('<h1>民主同盟</h1>');
  expect(await run(project, 'node', 'use.mjs')).toBe('[]\n');
  expect(existsSync(join(project, 'node_modules/astro'))).toBe(false);
  if (source === tarball) await buildExampleTheme(project);
});
