// The workflows that `init` writes, judged by the hosts' own rules and then run against a bare repository.
import { cpSync, existsSync, mkdirSync, renameSync, symlinkSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { Ajv } from 'ajv';
import { buildSync } from 'esbuild';
import { expect, onTestFinished, test } from 'vitest';
import { parse } from 'yaml';
import { addWorkflows, initCatalogue } from '../../../src/commands/init/init-catalogue.ts';
import { build, NODE, start } from '../../support/cli.ts';
import { contents, read, ROOT, SAMPLE, scratch, write } from '../../support/files.ts';
import { commit, git, repository, STAFF, withOrigin } from '../../support/git.ts';
import { listen, staticServer } from '../../../src/commands/serve/static-server.ts';
import { jpeg } from '../../support/scans.ts';
import { inventory } from '../../support/sites.ts';

const FOLDER = 'my catalogue';
const RECORD = `${FOLDER}/records/collection/1.yaml`;

function project(shards) {
  const top = scratch({ 'package.json': '{ "dependencies": { "fondsite": "*" } }' });
  initCatalogue(join(top, FOLDER), 'isad', { shards });
  return write(top, { [`${FOLDER}/staff.yaml`]: STAFF });
}

/** What `npm ci` would leave: this copy of Fondsite. */
function checkOut(origin, branch) {
  const cwd = join(scratch(), 'job');
  git('.', 'clone', '-q', origin, cwd);
  git(cwd, 'checkout', '-q', '--detach', `origin/${branch}`);
  mkdirSync(join(cwd, 'node_modules/.bin'), { recursive: true });
  symlinkSync(join(ROOT, 'bin/fondsite.js'), join(cwd, 'node_modules/.bin/fondsite'));
  return cwd;
}

const shell = (cwd, lines, env) =>
  start('bash', ['-e', '-c', lines.filter((line) => line !== 'npm ci').join('\n')], {
    cwd,
    env: { ...env, PATH: `${dirname(NODE)}:${process.env.PATH}`, npm_config_offline: 'true' },
  }).done;

/** The address of a site that has not been deployed yet. */
async function emptyHost() {
  const server = staticServer(scratch());
  onTestFinished(() => server.close().closeAllConnections());
  return `http://127.0.0.1:${await listen(server, 0, false)}/archive`;
}

function github(cwd, name, job, context, more) {
  const workflow = parse(read(cwd, `.github/workflows/${name}.yml`));
  const steps = workflow.jobs[job].steps.filter((step) => step.run && !step.if);
  const variables = Object.entries(Object.assign({}, workflow.env, ...steps.map((step) => step.env)));
  const env = Object.fromEntries(
    variables.map(([key, value]) => [key, value.replace(/\$\{\{ (.+?) \}\}/, (_, path) => context[path])]),
  );
  return shell(
    cwd,
    steps.map((step) => step.run),
    { ...env, ...more },
  );
}

function gitlab(cwd, job, env) {
  const pipeline = parse(read(cwd, '.gitlab-ci.yml'));
  return shell(cwd, pipeline[job].script, { ...pipeline.variables, ...env });
}

test("they pass GitHub's own parser and GitLab's schema, which a slip would not", async () => {
  // The parser's modules are written for a bundler.
  const outfile = join(scratch(), 'parser.mjs');
  buildSync({ entryPoints: ['@actions/workflow-parser'], absWorkingDir: ROOT, bundle: true, format: 'esm', outfile });
  const { parseWorkflow, NoOperationTraceWriter } = await import(outfile);
  const faults = (content) =>
    parseWorkflow({ name: 'w.yml', content }, new NoOperationTraceWriter())
      .context.errors.getErrors()
      .map(({ message }) => message);
  const lint = async (cwd) =>
    (
      await start(process.execPath, [join(ROOT, 'node_modules/gitlab-ci-local/dist/index.js'), '--list'], {
        cwd,
        env: { GCL_HOME: cwd },
      }).done
    ).status;
  for (const top of [project(1), project(3)].map(repository)) {
    for (const name of ['check', 'deploy']) expect(faults(read(top, `.github/workflows/${name}.yml`))).toEqual([]);
    expect(await lint(top)).toBe(0);
  }
  const top = repository(project(1));
  expect(faults(read(top, '.github/workflows/check.yml').replace('runs-on', 'run-on'))).not.toEqual([]);
  expect(
    await lint(write(top, { '.gitlab-ci.yml': read(top, '.gitlab-ci.yml').replace('expose_as', 'exposed') })),
  ).toBe(1);
});

test('a request is summarised, and its problems and refusals land on their lines', async () => {
  const top = repository(project(1));
  const origin = withOrigin(top);
  git(top, 'switch', '-qc', 'request');
  git(
    commit(top, 'cat', { [RECORD]: 'identifier: C1/1\ntitle: Renamed\ndate: someday\n' }),
    'push',
    '-q',
    'origin',
    'request',
  );
  const cwd = checkOut(origin, 'request');
  const summary = join(scratch(), 'summary.md');
  const by = (login) =>
    github(
      cwd,
      'check',
      'check',
      { 'github.base_ref': 'main', 'github.event.pull_request.user.login': login },
      { GITHUB_STEP_SUMMARY: summary },
    );
  const [refused, passed, other] = await Promise.all([
    by('cat'),
    by('rev'),
    gitlab(cwd, 'check', { CI_MERGE_REQUEST_TARGET_BRANCH_NAME: 'main', GITLAB_USER_LOGIN: 'cat' }),
  ]);
  expect(refused.status, passed.stderr).toBe(1);
  expect(passed.status, passed.stderr).toBe(0);
  expect(other.status, passed.stderr).toBe(1);
  expect(refused.stdout).toMatch(
    new RegExp(`^::error file=${RECORD},line=1,.*someone else.*\n::warning file=${RECORD},line=3,`),
  );
  expect(read(summary)).toContain('| ` Title ` | ` First record ` | ` Renamed ` |');
  expect(read(cwd, 'changes.txt')).toContain('Title: "First record" → "Renamed"');
  expect(JSON.parse(read(cwd, 'problems.json'))).toMatchObject([
    { severity: 'blocker', location: { path: RECORD, lines: { begin: 1 } } },
    { severity: 'minor', location: { path: RECORD, lines: { begin: 3 } } },
  ]);
});

test('the main branch is deployed, alike by both hosts', async () => {
  const cwd = checkOut(withOrigin(repository(project(1))), 'main');
  const url = await emptyHost();
  const ran = [
    await github(cwd, 'deploy', 'deploy', { 'steps.pages.outputs.base_url': url }),
    await gitlab(cwd, 'pages', { CI_PAGES_URL: url }),
  ];
  expect(
    ran.map(({ status }) => status),
    ran[0].stderr,
  ).toEqual([0, 0]);
  expect(read(cwd, 'dist/records/collection/C1-1/index.html')).toContain(`${url}/records/collection/C1-1/`);
  expect(contents(join(cwd, 'public'))).toEqual(contents(join(cwd, 'dist')));
});

test('on GitLab, the catalogue’s own address stands', async () => {
  const url = await emptyHost();
  const top = project(1);
  write(top, { [`${FOLDER}/catalogue.yaml`]: `format: 1\ntitle: T\nbase_url: ${url}\n` });
  const cwd = checkOut(withOrigin(repository(top)), 'main');
  await gitlab(cwd, 'pages', { CI_PAGES_URL: 'http://127.0.0.1/project' });
  expect(read(cwd, 'public/index.html')).toContain(`<link rel="canonical" href="${url}/">`);
});

test('runners share the images, and no part derives them again', async () => {
  const scans = {
    'scans/1.jpg': await jpeg('red'),
    'scans/2.jpg': await jpeg('blue'),
    'scans/3.jpg': await jpeg('green'),
  };
  const top = project(2);
  write(join(top, FOLDER), scans);
  write(top, {
    [RECORD]: 'identifier: C1/1\ntitle: A\ndigital_objects: [{ href: 1.jpg }, { href: 2.jpg }, { href: 3.jpg }]\n',
  });
  const origin = withOrigin(repository(top));
  const [one, two, part] = [1, 2, 3].map(() => checkOut(origin, 'main'));
  await github(one, 'deploy', 'images', { 'matrix.shard': '1', 'needs.clock.outputs.time': '1700000000' });
  await gitlab(two, 'images', { CI_NODE_INDEX: '2', CI_NODE_TOTAL: '2', CI_PIPELINE_CREATED_AT: '2023-11-14' });
  const made = '.image-cache/made';
  for (const cwd of [one, two].filter((one) => existsSync(join(one, made))))
    cpSync(join(cwd, made), join(part, made), { recursive: true });
  const before = inventory(join(part, made));
  expect(Object.keys(before.sums).filter((path) => path.endsWith('made.json'))).toHaveLength(3);
  await gitlab(part, 'part', {
    CI_PAGES_URL: await emptyHost(),
    CI_NODE_INDEX: '1',
    CI_NODE_TOTAL: '2',
    CI_PIPELINE_CREATED_AT: '2023-11-14',
  });
  expect(inventory(join(part, made)).times).toMatchObject(before.times);
});

test.each([1, 3])('a deployment on %i runners fetches LFS files, and comes daily to end embargoes', (shards) => {
  const top = project(shards);
  const [check, deploy] = ['check', 'deploy'].map((name) => parse(read(top, `.github/workflows/${name}.yml`)));
  const steps = [check, deploy].flatMap(({ jobs }) => Object.values(jobs).flatMap((job) => job.steps));
  const checkouts = steps.filter(({ uses }) => uses?.startsWith('actions/checkout'));
  expect([...new Set(checkouts.map((step) => step.with.lfs))]).toEqual([true]);
  expect(deploy.on.schedule).toEqual([{ cron: expect.stringMatching(/^\d+ \d+ \* \* \*$/) }]);
  expect(parse(read(top, '.gitlab-ci.yml')).variables.GIT_LFS_SKIP_SMUDGE).toBe('0');
});

test('a deployment that runners share is the same site', async () => {
  const cwd = checkOut(withOrigin(repository(project(2))), 'main');
  const url = await emptyHost();
  await github(cwd, 'deploy', 'clock', {}, { GITHUB_OUTPUT: join(cwd, 'output') });
  const time = /^time=(\d+)$/m.exec(read(cwd, 'output'))[1];
  const single = await build(join(cwd, FOLDER), ['--base-url', url], { env: { SOURCE_DATE_EPOCH: time } });
  mkdirSync(join(cwd, 'parts'));
  // One part by each host's command, since they differ only in their variables.
  await github(cwd, 'deploy', 'part', {
    'steps.pages.outputs.base_url': url,
    'matrix.shard': '1',
    'needs.clock.outputs.time': time,
  });
  renameSync(join(cwd, 'part'), join(cwd, 'parts/part-1'));
  await gitlab(cwd, 'part', {
    CI_PAGES_URL: url,
    CI_NODE_INDEX: '2',
    CI_NODE_TOTAL: '2',
    CI_PIPELINE_CREATED_AT: new Date(time * 1000).toISOString(),
  });
  const ran = [await github(cwd, 'deploy', 'deploy', {}), await gitlab(cwd, 'pages', {})];
  expect(
    ran.map(({ status }) => status),
    ran[0].stderr,
  ).toEqual([0, 0]);
  for (const site of ['dist', 'public']) expect(contents(join(cwd, site))).toEqual(contents(single));
});

test('the JSON Schemas take every record of the sample, and offer its keys and codes', () => {
  const root = scratch(Object.fromEntries(Object.entries(contents(SAMPLE)).filter(([path]) => path.endsWith('.yaml'))));
  addWorkflows(root);
  const ajv = new Ajv({ strict: false });
  const wiring = Object.entries(JSON.parse(read(root, '.vscode/settings.json'))['yaml.schemas']);
  const matches = (file, glob) =>
    new RegExp(
      `^${glob.replace(/\./g, '\\.').replace(/\*\*\/|\*/g, (star) => (star === '*' ? '[^/]*' : '(.*/)?'))}$`,
    ).test(file);
  const compiled = new Map();
  const faultsOf = (file, text) => {
    const paths = wiring.filter(([, globs]) => globs.some((glob) => matches(file, glob))).map(([path]) => path);
    expect(paths, file).toHaveLength(1);
    if (!compiled.has(paths[0])) compiled.set(paths[0], ajv.compile(JSON.parse(read(root, paths[0]))));
    return compiled.get(paths[0])(parse(text)) ? '' : JSON.stringify(compiled.get(paths[0]).errors);
  };
  for (const [file, text] of Object.entries(contents(root)).filter(([path]) =>
    /^(records|authorities|catalogue|staff)/.test(path),
  ))
    expect(faultsOf(file, text), file).toBe('');
  expect(faultsOf('staff.yaml', STAFF)).toBe('');
  const file = 'records/national-government/06/45/20/_box/002.yaml';
  expect(faultsOf(file, 'titel: x')).toContain('titel');
  expect(faultsOf(file, '影像使用限制: 半開')).toContain('"開放"');
});
