// A catalogue with a little of everything, and the kinds of change that people make to one.
import { cpSync, existsSync, readdirSync, renameSync, rmSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { parse, stringify } from 'yaml';
import { read, SAMPLE, scratch, write } from './files.ts';
import { jpeg } from './scans.ts';

const PEOPLE = ['羅振玉', '蔣中正', '王小明', '林大同', 'Jane Roe'];
const COLOURS = ['red', 'green', 'blue', 'black', 'white'];

function item(random, identifier) {
  return {
    identifier,
    level: 'item',
    title: `${random.pick(['公文', '臺灣地圖', '台北照片', 'Letter'])} ${random.between(1, 9999)}`,
    date: String(random.between(1900, 1950)),
    scope: `{#${random.pick(PEOPLE)}#}${random.stretch('呈報本年度港務所修築防波堤及浚渫航道各項工程進度情形', 4, 20)}`,
    people: random.pick(PEOPLE),
    ...(random.chance(0.1) && { relations: [{ kind: '參見', target: `A-1-${random.between(1, 3)}-1` }] }),
  };
}

/** The sample's numbered collections, authorities and pages, and a collection long enough for several passages. */
export async function variedCatalogue(random) {
  const root = scratch({
    'catalogue.yaml': 'format: 1\ntitle: Test\npage_size: 7\nbase_url: https://example.org/a/\n',
  });
  for (const folder of [
    'authorities',
    'pages',
    'vocabularies',
    'records/grand-secretariat',
    'records/executive-office',
  ])
    cpSync(join(SAMPLE, folder), join(root, folder), { recursive: true });
  const files = { 'records/a/index.yaml': { identifier: 'A', title: 'Papers', level: 'fonds' } };
  for (const series of [1, 2]) {
    files[`records/a/${series}/index.yaml`] = { identifier: `A-${series}`, title: `Series ${series}`, level: 'series' };
    for (const file of [1, 2, 3]) {
      const folder = `records/a/${series}/${file}`;
      const identifier = `A-${series}-${file}`;
      files[`${folder}/index.yaml`] = { identifier, title: `File ${file}`, level: 'file' };
      for (let at = 1; at <= (file === 3 ? 120 : 6); at++)
        files[`${folder}/${at}.yaml`] = item(random, `${identifier}-${at}`);
    }
  }
  files['records/a/1/1/2.yaml'].digital_objects = 'view.jpg';
  write(root, Object.fromEntries(Object.entries(files).map(([path, record]) => [path, stringify(record)])));
  return write(root, { 'scans/view.jpg': await jpeg('grey', 60, 40) });
}

/** By name. `local` ones touch a few files, and `general` ones nearly all. Each leaves the catalogue without errors. */
export function changesTo(root, random) {
  let count = 0;
  const filesUnder = (folder) =>
    readdirSync(join(root, folder), { recursive: true })
      .filter((path) => path.endsWith('.yaml'))
      .map((path) => `${folder}/${path.replaceAll('\\', '/')}`)
      .sort();
  const load = (file) => (existsSync(join(root, file)) ? parse(read(root, file), { schema: 'failsafe' }) : {});
  const amend = (file, fields) => void write(root, { [file]: stringify({ ...load(file), ...fields }) });
  const toggle = (file, key, value) => amend(file, { [key]: load(file)[key] ? undefined : value });
  const items = () => filesUnder('records/a').filter((file) => !file.endsWith('index.yaml'));
  // The first few in each folder are the ones that others name.
  const anItem = () => random.pick(items().filter((file) => random.chance(0.02) || /\/[1-3]\.yaml$/.test(file)));
  // A folder that is left behind would take the identifier that its record had.
  const aLeaf = (file = anItem()) => (existsSync(join(root, file.slice(0, -5))) ? aLeaf() : file);
  const aBranch = () => random.pick(filesUnder('records/a').filter((file) => /\d\/index\.yaml$/.test(file)));
  const aPerson = () =>
    `authorities/people/${random.pick(['luo-zhenyu', 'chiang-kai-shek', 'yu-chenglong-1638'])}.yaml`;
  const pictured = () => items().find((file) => load(file).digital_objects) ?? anItem();
  const scheme = (fields) => amend('schemes/isad.yaml', { every_level: { fields } });
  const local = {
    'retitle an item': () => amend(anItem(), { title: `淸册 ${++count}` }),
    'retitle a branch': () => amend(aBranch(), { title: `Branch ${++count}` }),
    'retitle a related item': () =>
      amend(`records/grand-secretariat/002/999001/00${random.between(1, 3)}.yaml`, { title: `題本 ${++count}` }),
    'redate an item': () => amend(anItem(), { date: String(random.between(1700, 2000)) }),
    'name another person': () => amend(anItem(), { people: random.pick([...PEOPLE, `新人${++count}`]) }),
    'relate two items': () => amend(anItem(), { relations: [{ kind: '參見', target: load(anItem()).identifier }] }),
    'write a note too long for MARC': () => amend(anItem(), { history: '長'.repeat(35_000) }),
    'add an item': () => amend(`${dirname(anItem())}/0-${++count}.yaml`, item(random, `N-${count}`)),
    'add a level': () => amend(anItem().replace('.yaml', '/1.yaml'), item(random, `D-${++count}`)),
    'reorder an item': () => amend(anItem(), { position: String(random.between(1, 3)) }),
    'delete an item': () => rmSync(join(root, anItem())),
    'move an item': () => renameSync(join(root, aLeaf()), join(root, dirname(aBranch()), `m${++count}.yaml`)),
    'renumber an item': (file = anItem()) =>
      amend(file, { identifier: `R-${++count}`, moved_from: `a/${load(file).identifier}` }),
    'move a branch': (folder = dirname(aBranch())) =>
      renameSync(join(root, folder), join(root, 'records/a', `${++count}0${basename(folder)}`)),
    'restrict or open an item': () => toggle(anItem(), 'audience', 'staff'),
    'restrict or open a related item': () =>
      toggle('records/grand-secretariat/002/999001/002.yaml', 'audience', 'staff'),
    'restrict or open a branch': () => toggle(aBranch(), 'audience', 'staff'),
    'restrict or open a collection': () => toggle('records/executive-office/index.yaml', 'audience', 'staff'),
    'restrict or open an authority': () => toggle(aPerson(), 'audience', 'staff'),
    'restrict or open a scan': () => toggle(pictured(), 'image_access', '不開放'),
    'replace a scan': async () => write(root, { 'scans/view.jpg': await jpeg(random.pick(COLOURS), 60 + ++count, 40) }),
    'amend an authority': () => amend(aPerson(), { note: `Note ${++count}`, other_names: [{ name: `別號${count}` }] }),
  };
  const general = {
    'add a page': () => write(root, { [`pages/rules-${++count}.md`]: `# Rules ${count}\n` }),
    'relabel a field': () => scheme({ scope: { label: `Abstract ${++count}` } }),
    'keep a field for staff': () => scheme({ [random.pick(['scope', 'people'])]: { audience: 'staff' } }),
    'change a setting': () =>
      amend(
        'catalogue.yaml',
        random.pick([
          { title: `Title ${++count}` },
          { page_size: String(random.between(3, 40)) },
          { language: 'en' },
          { record_files: 'false' },
          { base_url: undefined },
        ]),
      ),
  };
  return { local, general };
}
