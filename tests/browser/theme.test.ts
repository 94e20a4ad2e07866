// An archive's own Astro components and pages, compiled by the real Astro.
import { cpSync, existsSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { AxeBuilder } from '@axe-core/playwright';
import { beforeAll, expect, onTestFinished, test } from 'vitest';
import { serveCatalogue } from '../../lib/commands/serve/serve-catalogue.js';
import { useBrowser } from '../support/browser.ts';
import { build, fondsite } from '../support/cli.ts';
import { catalogue, contents, read, ROOT, scratch, write } from '../support/files.ts';
import { differences, inventory } from '../support/sites.ts';
import { general } from '../support/units.ts';

const { serve, open } = useBrowser();

const FILES = {
  'catalogue.yaml':
    "format: 1\ntitle: Test\nlanguages: [en, zh]\npdf_limit: 0\ntheme: { accent: '#ffcc00' }\nnotice: '[Closed](/search/)'\nfooter: { text: Us, links: [search] }\n",
  'records/a/2.yaml': 'title: secrettitle\naudience: staff\n',
  'theme/dot.svg': '<svg xmlns="http://www.w3.org/2000/svg" width="4" height="4"/>',
  'theme/components/Badge.astro':
    '<b class:list={[{ on: true }]}><slot /></b><style>.on { font-size: 33px; background: url(../dot.svg) }</style>',
  'theme/components/Head.astro':
    '<meta name="props" content={JSON.stringify([Astro.props, Astro.locals])} /><script>document.body.dataset.ran = \'yes\' as string;</script>',
  'theme/pages/levels/[level].astro': `---
import Layout from 'fondsite/components/Layout.astro';
import RecordCard from 'fondsite/components/RecordCard.astro';
import Badge from '../../components/Badge.astro';
export const getStaticPaths = ({ catalogue }) => catalogue.records().map(({ key, reference }) => ({ params: { level: reference }, props: { key } }));
const record = Astro.props.catalogue.find(Astro.props.key);
---
<Layout title={record.title}><h1>{Astro.params.level}</h1><Badge>{record.title}</Badge><RecordCard record={record} /></Layout>`,
};

function themed(more = {}) {
  const root = catalogue({ ...general('title: <Letter>\ncataloguer: secretclerk\n'), ...FILES, ...more });
  cpSync(join(ROOT, 'examples/theme'), join(root, 'theme'), { recursive: true });
  return root;
}

let built;
beforeAll(async () => {
  built = await build(themed());
});

test('an override wraps the default, has its styles and script, and follows the language switch', async () => {
  const page = await open(`${await serve(join(built, '..'))}site/records/a/A-1/`);
  await page.waitForSelector('body[data-ran]');
  expect(await page.$eval('.ask:has(+ .uses)', (ask) => getComputedStyle(ask).borderLeftColor)).toBe(
    'rgb(255, 204, 0)',
  );
  await page.click('[data-switch=language]');
  expect(await page.textContent('.ask')).toBe('向館員詢問這筆紀錄');
});

test.each(['light', 'dark'])(
  "a theme's own page has the site's frame, and passes axe in the %s palette",
  async (colorScheme) => {
    const page = await open(undefined, { colorScheme });
    const failed = [];
    page.on('response', (response) => response.ok() || failed.push(response.url()));
    await page.goto(`${await serve(join(built, '..'))}site/levels/A-1/`, { waitUntil: 'networkidle' });
    expect(await page.$eval('main b', (badge) => `${badge.textContent} ${getComputedStyle(badge).fontSize}`)).toBe(
      '<Letter> 33px',
    );
    expect(await page.locator('style, [style], script:not([src], [type*=json])').count()).toBe(0);
    expect((await new AxeBuilder({ page }).analyze()).violations).toEqual([]);
    expect(failed).toEqual([]);
  },
);

test('props hold nothing that is withheld', () => {
  const site = contents(built);
  expect(site['records/a/A-1/index.html']).toMatch(/name="props" content="[^"]*Letter/);
  expect(Object.keys(site).filter((path) => site[path].includes('secret'))).toEqual([]);
});

test('a theme is compiled once, and a change rebuilds the pages that have the component', async () => {
  const root = themed();
  const cache = scratch();
  const out = await build(root, ['--cache', cache]);
  const again = async () => expect((await fondsite(['build', root, '--out', out, '--cache', cache])).status).toBe(0);
  write(root, { 'records/a/1.yaml': 'title: Edited\n' });
  await again();
  expect(readdirSync(join(cache, 'themes'))).toHaveLength(1);
  const before = inventory(out);
  write(root, { 'theme/components/RecordActions.astro': '<p>Other</p>' });
  await again();
  expect(
    differences(before, inventory(out))
      .filter((path) => path.endsWith('.html'))
      .sort(),
  ).toEqual(['records/a/A-1/index.html', 'records/a/index.html']);
  expect(contents(out)).toEqual(contents(await build(root)));
});

test('check runs no code of the theme', async () => {
  const trace = join(scratch(), 'ran');
  const root = themed({
    'theme/components/Footer.astro': `---\nimport { writeFileSync } from 'node:fs';\nwriteFileSync(${JSON.stringify(trace)}, '');\n---\n`,
  });
  expect((await fondsite(['check', root])).status).toBe(0);
  expect(existsSync(trace)).toBe(false);
  await build(root);
  expect(existsSync(trace)).toBe(true);
});

test.each([
  ['components/Footer.astro', '---\nconst a = ;\n---\n', 'theme/components/Footer.astro:2: Astro cannot compile it.'],
  [
    'components/Footer.astro',
    '<p>{Astro.props.record.title}</p>',
    'theme/components/Footer.astro failed on the page /: Cannot read',
  ],
  ['pages/[a].astro', '<p />', 'theme/pages/[a].astro failed on the page /[a]/: A page with [brackets]'],
  [
    'pages/[a].astro',
    "---\nexport const getStaticPaths = () => [{ params: { a: 'search' } }];\n---\n",
    'The site itself already has the address /search/index.html',
  ],
])('a fault in %s names the file (%#)', async (file, source, expected) => {
  const { status, stderr } = await fondsite([
    'build',
    themed({ [`theme/${file}`]: source }),
    '--out',
    join(scratch(), 'site'),
  ]);
  expect(stderr).toContain(expected);
  expect(status).toBe(1);
});

test('serve reloads a component, and static files', async () => {
  const root = themed();
  const failures = [];
  const preview = await serveCatalogue(root, { port: 0, onBuild() {}, onFailure: (cause) => failures.push(cause) });
  onTestFinished(() => preview.close());
  const get = (path) => fetch(preview.url + path).then((response) => response.text());
  const file = 'theme/components/RecordActions.astro';
  write(root, { [file]: read(root, file).replace('Ask an archivist', 'Write to us'), 'static/a.txt': 'new' });
  await expect.poll(() => get('records/a/A-1/'), { timeout: 60_000 }).toContain('Write to us');
  await expect.poll(() => get('a.txt'), { timeout: 60_000 }).toBe('new');
  expect(failures).toEqual([]);
});
