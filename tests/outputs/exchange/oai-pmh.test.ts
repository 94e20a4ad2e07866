// Datestamps from one deployment to the next, and the OAI-PMH that is answered from them.
import { spawnSync } from 'node:child_process';
import { cpSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, beforeAll, describe, expect, onTestFinished, test, vi } from 'vitest';
import { filesOfSite } from '../../../src/commands/build-site/previous/site-files.ts';
import { listen, staticServer } from '../../../src/commands/serve/static-server.ts';
import { respondToOai } from '../../../src/outputs/exchange/oai-pmh/respond.ts';
import { build, fondsite, launch, start } from '../../support/cli.ts';
import { BASE } from '../../support/exports.ts';
import { catalogue, contents, read, REFERENCE, scratch, write } from '../../support/files.ts';
import { freePort, HAS_NGINX, startNginx, startWrangler } from '../../support/hosts.ts';
import { leakingFiles } from '../../support/imports.ts';
import { differences, inventory } from '../../support/sites.ts';
import { general } from '../../support/units.ts';
import { schemaErrors } from '../../support/xml.ts';

const HAS_HARVESTER = spawnSync('perl', ['-MHTTP::OAI', '-e1']).status === 0;
const ITEMS = 450;
const on = (day) => ({ env: { SOURCE_DATE_EPOCH: String(Date.parse(`${day}T12:00:00Z`) / 1000) } });
const item = (at, rest = '') => ({ [`records/a/${at}.yaml`]: `identifier: A${at}\ntitle: Item ${at}\n${rest}` });

const ask = (site, query) => respondToOai(new URLSearchParams(query), `${BASE}oai`, filesOfSite(site));
const headersIn = (xml) =>
  [...xml.matchAll(/<header( status="deleted")?>\s*<identifier>oai:example.org:(.*?)<.*?<datestamp>(.*?)</gs)].map(
    ([, isDeleted, key, day]) => `${key} ${day}${isDeleted ? ' deleted' : ''}`,
  );

async function harvest(site, query, verb = 'ListRecords') {
  const pages = [await ask(site, `verb=${verb}&${query}`)];
  const tokenIn = (xml) => /<resumptionToken>([^<]+)</.exec(xml)?.[1];
  while (tokenIn(pages.at(-1))) pages.push(await ask(site, { verb, resumptionToken: tokenIn(pages.at(-1)) }));
  return pages;
}

let root, first, same, second, third;
beforeAll(async () => {
  root = catalogue({
    'catalogue.yaml': `format: 1\ntitle: T & <U>\nbase_url: ${BASE}\npdf_limit: 0\nlanguages: [en]\n`,
    'records/a/index.yaml': 'identifier: A\ntitle: Papers\n',
    'records/a-b/index.yaml': 'identifier: B\ntitle: Other papers\n',
    'records/a-b/1.yaml': 'identifier: 甲 1\ntitle: 信\n',
    'records/a/secret.yaml': 'identifier: zzsecret1\ntitle: Closed\naudience: staff\n',
    'authorities/people/one.yaml': 'name: An invented person\n',
    ...Object.assign({}, ...Array.from({ length: ITEMS }, (_, at) => item(at + 1))),
  });
  first = await build(root, [], on('2030-01-01'));
  write(root, {
    ...item(5, 'staff_only:\n  Note: zzsecret2\n'),
    'records/a/secret.yaml': 'identifier: zzsecret3\ntitle: Closed\naudience: staff\n',
  });
  same = await build(root, ['--previous', first], on('2030-01-05'));
  write(root, { ...item(1, 'scope_and_content: More.\n'), ...item(2, 'audience: staff\n'), ...item(999) });
  rmSync(join(root, 'records/a/3.yaml'));
  const server = staticServer(same);
  const url = `http://127.0.0.1:${await listen(server, 0, false)}`;
  second = await build(root, ['--previous', url, '--host', 'cloudflare-pages'], on('2030-02-01'));
  server.close().closeAllConnections();
  write(root, item(2));
  third = await build(root, ['--previous', second, '--host', 'nginx'], on('2030-03-01'));
});

const CHANGED = ['a/A1 2030-02-01', 'a/A2 2030-02-01 deleted', 'a/A3 2030-02-01 deleted', 'a/A999 2030-02-01'];

describe('datestamps', () => {
  test('a deployment that changes nothing public changes no record, export or list of them', () => {
    expect(differences(inventory(first), inventory(same))).toEqual(['resourcesync/resourcelist.xml']);
    expect(read(same, 'resourcesync/resourcelist.xml').replace('2030-01-05', '2030-01-01')).toBe(
      read(first, 'resourcesync/resourcelist.xml'),
    );
  });

  test('only what the public sees changed gets the new day, and what left is deleted', async () => {
    expect(headersIn(await ask(second, 'verb=ListRecords&metadataPrefix=oai_dc&from=2030-01-02'))).toEqual(CHANGED);
    expect([second, third].flatMap(leakingFiles)).toEqual([]);
    expect(read(second, 'records/a/A1/marcxml.xml')).toMatch(/"005">20300201120000\.0<.*"008">300101/s);
    expect(read(second, 'records/a/A4/marcxml.xml')).toBe(read(first, 'records/a/A4/marcxml.xml'));
    expect(read(second, 'sitemap.xml').match(/\w+\/<\/loc><lastmod>[\d-]+/g)).toEqual(
      ['A1', 'A999'].map((name) => `${name}/</loc><lastmod>2030-02-01`),
    );
    for (const path of ['ead3/a-b.xml', 'dc/a-b.xml', 'eac/people/one.xml'])
      expect(read(second, path)).toBe(read(first, path));
  });

  test('a deletion is remembered, and a record can come back', async () => {
    expect(headersIn(await ask(third, 'verb=ListIdentifiers&metadataPrefix=oai_dc&from=2030-01-02'))).toEqual(
      CHANGED.with(1, 'a/A2 2030-03-01'),
    );
  });

  test('the ResourceSync change list grows with each deployment', async ({ skip }) => {
    const changes = [
      ...read(third, 'resourcesync/changelist.xml').matchAll(
        /records\/a\/(\w+)\/dc\.xml<\/loc><rs:md change="(\w+)" datetime="2030-(\d+)/g,
      ),
    ];
    expect(changes.map((match) => match.slice(1).join(' '))).toEqual([
      'A1 updated 02',
      'A999 created 02',
      'A2 deleted 02',
      'A3 deleted 02',
      'A2 created 03',
    ]);
    expect(read(third, 'resourcesync/capabilitylist.xml')).toContain('changelist.xml');
    skip(!REFERENCE, 'The rest needs the official schemas.');
    expect(
      await schemaErrors(
        Object.fromEntries(Object.entries(contents(third)).filter(([path]) => path.includes('resourcesync'))),
      ),
    ).toBe('');
  });

  test('a rebuild in place, and a build in parts, give the same site', async () => {
    const args = ['--previous', second, '--host', 'nginx'];
    const parts = await Promise.all(
      ['1/2', '2/2'].map((shard) => build(root, [...args, '--shard', shard], on('2030-03-01'))),
    );
    const merged = join(scratch(), 'site');
    expect((await fondsite(['merge', ...parts, '--previous', second, '--out', merged])).status).toBe(0);
    expect(differences(inventory(merged), inventory(third))).toEqual([]);
    const rebuilt = await build(root, [], on('2030-03-01'));
    await fondsite(['build', root, '--out', rebuilt, ...args], on('2030-03-01'));
    expect(differences(inventory(rebuilt), inventory(third))).toEqual([]);
  });

  test('a missing site is a first deployment, and a damaged or unreachable one is said to be', async () => {
    const small = catalogue(general('title: Letter\n'));
    const run = (...args) => fondsite(['build', small, '--out', join(scratch(), 'site'), ...args]);
    const closed = `http://127.0.0.1:${await freePort()}/`;
    expect(
      await Promise.all([
        run('--base-url', BASE, '--previous', scratch()),
        run('--base-url', BASE, '--previous', scratch({ 'oai-pmh/index.json': '{"format":1}' })),
        run('--base-url', BASE, '--previous', closed),
        run('--base-url', closed, '--previous'),
        run('--previous', first),
      ]),
    ).toMatchObject([
      { status: 0, stderr: expect.stringContaining('datestamps start with this build') },
      { status: 1, stderr: expect.stringContaining('they are damaged') },
      { status: 1, stderr: expect.stringContaining('ECONNREFUSED') },
      { status: 0, stderr: expect.stringContaining('ask harvesters for a full harvest') },
      { status: 2, stderr: expect.stringContaining('Give --base-url') },
    ]);
  });
});

describe('the protocol', () => {
  const REFUSED = {
    '': 'badVerb',
    'verb=Identify&verb=Identify': 'badVerb',
    'verb=toString': 'badVerb',
    'verb=Identify&set=a': 'badArgument',
    'verb=ListRecords': 'badArgument',
    'verb=ListRecords&metadataPrefix=oai_dc&from=2030-02-30': 'badArgument',
    'verb=ListRecords&metadataPrefix=oai_dc&from=2030-02-01T00:00:00Z': 'badArgument',
    'verb=ListRecords&metadataPrefix=oai_dc&from=2030-02-02&until=2030-02-01': 'badArgument',
    'verb=ListRecords&metadataPrefix=oai_dc&resumptionToken=x': 'badArgument',
    'verb=GetRecord&metadataPrefix=oai_dc&identifier=a"<b': 'badArgument',
    'verb=ListRecords&resumptionToken=<junk>': 'badResumptionToken',
    'verb=ListSets&resumptionToken=x': 'badResumptionToken',
    'verb=ListRecords&metadataPrefix=mods': 'cannotDisseminateFormat',
    'verb=ListRecords&metadataPrefix=oai_dc&set=none': 'noRecordsMatch',
    'verb=ListRecords&metadataPrefix=oai_dc&until=2029-12-31': 'noRecordsMatch',
    'verb=GetRecord&metadataPrefix=oai_dc&identifier=oai:example.org:a/zzsecret3': 'idDoesNotExist',
    'verb=ListMetadataFormats&identifier=oai:other.org:a': 'idDoesNotExist',
  };

  test.each(Object.entries(REFUSED))('%s gives %s', async (query, code) => {
    expect(await ask(second, query)).toContain(`<error code="${code}">`);
  });

  test('a list is resumed until it has each record once, as the static repository has it', async () => {
    const pages = await harvest(first, 'metadataPrefix=oai_dc');
    const recordsIn = (xml) => xml.match(/<oai_dc:dc .*?<\/oai_dc:dc>/gs).sort();
    expect(pages).toHaveLength(3);
    expect(pages.at(-1)).toContain('<resumptionToken></resumptionToken>');
    expect(recordsIn(pages.join(''))).toEqual(recordsIn(read(first, 'oai/static-repository.xml')));
  });

  test('a set is a collection, and each identifier gets its record', async () => {
    expect((await ask(first, 'verb=ListSets')).match(/(?<=<setSpec>)[^<]+/g)).toEqual(['a', 'a-b']);
    expect((await harvest(first, 'metadataPrefix=oai_qdc&set=a', 'ListIdentifiers')).flatMap(headersIn)).toHaveLength(
      ITEMS + 1,
    );
    const others = headersIn(await ask(first, 'verb=ListRecords&metadataPrefix=oai_dc&set=a-b'));
    expect(others).toHaveLength(2);
    for (const header of others) {
      const identifier = `oai:example.org:${header.split(' ')[0]}`;
      expect(headersIn(await ask(first, { verb: 'GetRecord', metadataPrefix: 'oai_dc', identifier }))).toEqual([
        header,
      ]);
    }
  });

  test.skipIf(!REFERENCE)('every answer is valid', async () => {
    const queries = [
      ...['Identify', 'ListSets', 'ListMetadataFormats'].map((verb) => `verb=${verb}`),
      ...['ListRecords', 'ListIdentifiers'].map((verb) => `verb=${verb}&metadataPrefix=oai_dc`),
      'verb=GetRecord&metadataPrefix=oai_dc&identifier=oai:example.org:a/A3',
      ...Object.keys(REFUSED),
    ];
    const answers = await Promise.all(queries.map(async (query, at) => [`dc/${at}.xml`, await ask(second, query)]));
    expect(await schemaErrors(Object.fromEntries(answers))).toBe('');
  });
});

describe.skipIf(!HAS_HARVESTER)('HTTP::OAI', () => {
  const HARVESTER = `use HTTP::OAI;
    my ($url, @limits) = @ARGV;
    my $print = sub { print join(' ', grep { $_ } $_[0]->identifier =~ s/.*://r, $_[0]->datestamp, $_[0]->status), "\\n" };
    my $list = HTTP::OAI::Harvester->new(baseURL => $url)->ListRecords(metadataPrefix => 'oai_dc', onRecord => $print, @limits);
    die $list->message if $list->is_error;`;
  const stops = [];
  afterAll(() => Promise.all(stops.map((stop) => stop())));

  async function harvested(url, ...limits) {
    const { stdout, stderr, status } = await start('perl', ['-e', HARVESTER, url, ...limits], {
      env: { no_proxy: '127.0.0.1,localhost' },
    }).done;
    expect(status, stderr).toBe(0);
    return stdout.trim().split('\n');
  }

  async function served(args) {
    const { child, output } = launch([...args, '--port', String(await freePort())]);
    onTestFinished(() => child.kill());
    return new URL(await vi.waitUntil(() => output.stdout.trim(), { timeout: 120_000 }));
  }

  test("harvests from Cloudflare's runtime, in full and then what changed", async () => {
    // The site lies in a folder of its host, and the host's own files at the top.
    const www = scratch(Object.fromEntries(['_worker.js', '_routes.json'].map((name) => [name, read(second, name)])));
    cpSync(join(second, 'oai-pmh'), join(www, 'a/oai-pmh'), { recursive: true });
    const { url, stop } = await startWrangler(www, await freePort());
    stops.push(stop);
    expect(await harvested(`${url}a/oai`)).toHaveLength(ITEMS + 4);
    expect(await harvested(`${url}a/oai`, 'from', '2030-01-02')).toEqual(CHANGED);
    const posted = await fetch(`${url}a/oai`, { method: 'POST', body: new URLSearchParams({ verb: 'Identify' }) });
    expect(await posted.text()).toContain(`<baseURL>${url}a/oai</baseURL>`);
  });

  test.skipIf(!HAS_NGINX)('harvests from the command behind nginx', async () => {
    const { port } = await served(['oai', second]);
    const { url, stop } = await startNginx(
      scratch(),
      read(third, '_host/nginx.conf').replace('4322', port),
      await freePort(),
    );
    stops.push(stop);
    expect(await harvested(`${url}a/oai`, 'from', '2030-01-02', 'set', 'a')).toEqual(CHANGED);
    const posted = await fetch(`${url}a/oai`, { method: 'POST', body: new URLSearchParams({ verb: 'Identify' }) });
    expect(await posted.text()).toContain(`<baseURL>${url}a/oai</baseURL>`);
  });

  test('harvests from serve, but never the staff edition', async () => {
    expect(await harvested(`${await served(['serve', root])}oai`)).toHaveLength(ITEMS + 3);
    expect((await fetch(`${await served(['serve', root, '--audience', 'staff'])}oai?verb=Identify`)).status).toBe(404);
  });
});
