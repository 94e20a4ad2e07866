import { decodeHTML } from 'entities';
import { expect, test } from 'vitest';
import { build, sampleSite } from '../../support/cli.ts';
import { BASE } from '../../support/exports.ts';
import { catalogue, contents } from '../../support/files.ts';
import { PAGE_KINDS } from '../../support/page-kinds.ts';
import { general } from '../../support/units.ts';

const LINK = / (?:href|src|action|poster)="([^"]*)"| content="(?:0;url=|(?=https:))([^"]*)"/g;
const fileOf = (path) => path.replace(/(^|\/)$/, '$1index.html');

/** The links of every page that lead to no file, or to no element in it. */
function brokenLinks(site, base) {
  const { host, pathname: root } = new URL(base);
  const broken = [];
  for (const [path, html] of Object.entries(site).filter(([name]) => name.endsWith('.html'))) {
    for (const [, attribute, link = attribute] of html.matchAll(LINK)) {
      const url = new URL(decodeHTML(link), base + path);
      if (url.host !== host) continue;
      const target = url.pathname.startsWith(root)
        ? site[fileOf(decodeURIComponent(url.pathname.slice(root.length)))]
        : undefined;
      const id = decodeURIComponent(url.hash.slice(1));
      if (target === undefined || (id && !target.includes(` id="${id}"`))) broken.push(`${link} in ${path}`);
    }
  }
  return broken;
}

test('the check sees a missing file, a missing fragment, and a link out of the site', () => {
  const html = '<a id="a" href="#a"></a><a href="#b"></a><img src="c.png"><a href="/index.html"></a>';
  expect(brokenLinks({ 'index.html': html }, BASE)).toHaveLength(3);
});

test.each([
  ['public', ['--base-url', BASE], BASE],
  ['staff', ['--audience', 'staff'], 'https://example.org/'],
])("every link on every kind of page resolves, in the sample's %s site", async (_, args, base) => {
  const site = contents(await sampleSite(...args));
  const kinds = Object.values(PAGE_KINDS).flat();
  expect(kinds.filter((path) => !(fileOf(path.split('?')[0]) in site))).toEqual([]);
  expect(brokenLinks(site, base)).toEqual([]);
});

test('so do those of what the sample lacks: a redirect, long lists, and pages that link to each other', async () => {
  const names = Array.from({ length: 520 }, (_, n) => `${String.fromCodePoint(65 + (n % 26))}name${n}`);
  const root = catalogue(
    general(`title: Letter\nmoved_from: a/old\nscope: "${names.map((name) => `{#${name}#}`).join(' ')}"\n`, {
      'catalogue.yaml': 'format: 1\ntitle: Test\npage_size: 10\nrecord_files: false\n',
      ...Object.fromEntries(
        names.slice(0, 11).map((name) => [`records/${name.toLowerCase()}/index.yaml`, `title: ${name}\n`]),
      ),
      'pages/visit.md':
        '# Visit\n\n[Rules](/guides/rules/#opening-hours), [by file](guides/rules.md#開放時間), [a form](form.csv)\n',
      'pages/guides/rules.md':
        '# Rules\n\n[Back](/visit/), [by file](../visit.md), [again](#opening-hours-1), [中](#開放時間)\n\n## Opening *hours*\n\n## Opening hours?\n\n## 開放時間\n',
      'pages/form.csv': 'a',
    }),
  );
  const site = contents(await build(root, ['--base-url', BASE]));
  const wanted = [
    'records/a/old/index.html',
    'records/page-2.html',
    'authorities/names/page-2.html',
    'authorities/marked/page-2.html',
  ];
  expect(wanted.filter((path) => !(path in site))).toEqual([]);
  expect(brokenLinks(site, BASE)).toEqual([]);
});
