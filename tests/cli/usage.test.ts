import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { readSchemes } from '../../src/storage/read/schemes.ts';
import { fondsite, launch } from '../support/cli.ts';
import { catalogue, contents, ROOT, scratch, write } from '../support/files.ts';
import { general, messages } from '../support/units.ts';

const SCHEMES = readSchemes(undefined, []).names;

test.each([
  [['biuld'], 2, 'Did you mean build?'],
  [[], 2, 'Usage: fondsite'],
  [['build', '--audience', 'all'], 2, 'Allowed choices are public, staff'],
  [['build', '--base-url', 'example.org'], 2, 'is no base URL'],
  [['import', 'a.csv'], 2, '--into'],
  [['init', 'x', '--scheme', 'isadg'], 2, 'Did you mean "isad"?'],
  [['check', 'nowhere'], 1, 'There is no folder nowhere'],
  [['import', 'a.csv', '--into', 'x'], 1, 'a.csv:1: error: It cannot be read'],
])('%j exits with %i', async (args, status, message) => {
  const cwd = scratch();
  expect(await fondsite(args, { cwd })).toEqual({ status, stdout: '', stderr: expect.stringContaining(message) });
  expect(contents(cwd)).toEqual({});
});

test('help names every built-in scheme', async () => {
  const { status, stdout } = await fondsite(['init', '--help']);
  expect(status).toBe(0);
  expect(SCHEMES.filter((name) => !stdout.includes(name))).toEqual([]);
});

test('check reads content/ by default', async () => {
  expect(await fondsite(['check'], { cwd: ROOT })).toEqual({
    status: 0,
    stdout: '',
    stderr: expect.stringContaining('0 errors, 0 warnings'),
  });
});

test('check prints for people, programs and pull requests', async () => {
  const cwd = catalogue(general('title: a\ndate: "5%\\n::set-output"\nlevle: item\n'));
  const [text, json, github] = await Promise.all(
    ['text', 'json', 'github'].map((format) => fondsite(['check', '.', '--format', format], { cwd })),
  );
  expect(text.status).toBe(1);
  expect(text.stdout).toEqual(messages(cwd));
  expect(text.stderr).toBe('Checked 2 units: 1 error, 1 warning.\n');
  expect(JSON.parse(json.stdout)).toMatchObject({
    errors: 1,
    warnings: 1,
    problems: [{ line: 2 }, { file: 'records/a/1.yaml', line: 3, field: 'levle', severity: 'error' }],
  });
  expect(github.stdout.trimEnd().split('\n')).toEqual([
    expect.stringMatching(
      /^::warning file=records\/a\/1.yaml,line=2,title=時間 \(Date\(s\)\)::The date "5%25 ::set-output"/,
    ),
    expect.stringMatching(/^::error file=records\/a\/1.yaml,line=3,title=levle::.*Did you mean "level"/),
  ]);
});

test.each(SCHEMES)('init --scheme %s starts a catalogue with no problem, and only once', async (scheme) => {
  const root = join(scratch(), 'new');
  expect((await fondsite(['init', root, '--scheme', scheme])).status).toBe(0);
  expect(messages(root)).toBe('');
  expect((await fondsite(['init', root])).status).toBe(1);
});

test('a suggested command can be typed as it stands, and an unknown column points to --map', async () => {
  const cwd = scratch({ 'a.csv': 'ID,Title,Mood\n1,a,calm\n', 'b.csv': 'ID,Title,_own\n2,b,c\n' });
  const env = { npm_lifecycle_event: 'npx', npm_lifecycle_script: "'fondsite'" };
  const first = await fondsite(['import', 'a.csv', '--into', 'my list'], { cwd, env });
  expect(first.stderr).toMatch(/import again with .* --map[^]*with: npx fondsite serve "my list"\n$/);
  const second = await fondsite(['import', 'b.csv', '--into', 'x'], { cwd });
  expect(second.stderr).toBe('See the site with: fondsite serve x\n');
});

test.each([
  ['file:../fondsite.tgz', true],
  ['file:fondsite.tgz', false],
])('init knows whether a runner can install %s', async (source, warns) => {
  const cwd = scratch({ 'package.json': JSON.stringify({ dependencies: { fondsite: source } }) });
  expect((await fondsite(['init', 'content'], { cwd })).stderr.includes('cannot reach')).toBe(warns);
});

test('serve rebuilds on change, and keeps the last site through an error', async () => {
  const root = catalogue(general('title: First\n'));
  const { child, output, done } = launch(['serve', root, '--port', '0']);
  onTestFinished(() => child.kill());
  await expect.poll(() => output.stdout).toMatch(/^http:\/\/localhost:\d+\/\n$/);
  const get = (path) => fetch(output.stdout.trim() + path).then((response) => response.text());
  expect(await get('records/a/A-1')).toContain('<h1>First</h1>');
  write(root, { 'records/a/2/1.yaml': 'title: Second\n' });
  await expect.poll(() => get('records/a/A-2-1/')).toContain('<h1>Second</h1>');
  write(root, { 'records/a/2/1.yaml': 'title: Third\ndate: 19311301\n' });
  await expect.poll(() => output.stderr).toContain('there is no month 13');
  expect(await get('records/a/A-2-1/')).toContain('<h1>Second</h1>');
  expect(await get('.fondsite')).toContain('找不到這一頁');
  child.kill('SIGINT');
  expect((await done).status).toBe(0);
});
