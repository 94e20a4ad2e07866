// A restriction in the wrong place still withholds, and says how to mend it.
import { describe, expect, test } from 'vitest';
import { publish } from '../../src/gate/publish.ts';
import { readCatalogue } from '../../src/storage/read/catalogue.ts';
import { build } from '../support/cli.ts';
import { sessionAt } from '../support/editor.ts';
import { catalogue, read } from '../support/files.ts';
import { leakingFiles, leaks } from '../support/imports.ts';
import { general, messages, unitsOf } from '../support/units.ts';

const STAFF = 'title: Closed\naudience: staff\n';
const within = (files) =>
  catalogue(
    general(
      'title: Open\n',
      Object.fromEntries(Object.entries(files).map(([path, text]) => [`records/a/${path}`, text])),
    ),
  );

describe('a line that slipped', () => {
  test.each([
    ['into a note', 'scope: |\n  Text\n  audience: staff\n', 4],
    ['into a folded note', 'scope: >\n  Text\n  audience: staff\n  More\n', 4],
    ['into a quoted value', 'scope: "Text\n  Audience: internal"\n', 3],
    ['into a plain value', 'scope: Text\n  公開對象：館內\n', 3],
    ['under staff_only', 'staff_only:\n  memo: x\n  audience: staff\n', 4],
    ['into a note under staff_only', 'staff_only:\n  memo: |\n    x\n    audience: staff # until cleared\n', 5],
    ['as an embargo', 'scope: |\n  Text\n  closed_until: 2045\n', 4],
  ])('%s withholds', (_, lines, line) => {
    const root = within({ '2.yaml': `title: zz\n${lines}` });
    expect(leaks(root)).toEqual([]);
    expect(messages(root)).toMatch(new RegExp(`2.yaml:${line}: warning: .* is withheld all the same.\\n +Move it`));
  });

  test("closes the images if it is the scheme's field for them", () => {
    const root = within({
      '2.yaml': 'title: b\ndigital_objects: https://example.org/zz\nnote: |\n  x\n  影像使用限制: 不開放\n',
    });
    expect(leaks(root)).toEqual([]);
    expect(unitsOf(root, 'public')).toHaveProperty('A-2');
  });

  test.each(['Audience: children', 'Intended audience: staff', 'audience: public', 'Closed until: further notice'])(
    'is not what "%s" is',
    (text) => {
      const root = within({ '2.yaml': `title: b\nscope: |\n  A play.\n  ${text}\n` });
      expect(unitsOf(root, 'public')).toHaveProperty('A-2');
      expect(messages(root)).toBe('');
    },
  );
});

describe("a file that is not its folder's record", () => {
  test.each([
    ['Personnel.yaml', 'personnel'],
    ['medical .yaml', 'medical'],
    ['case files.yaml', 'case-files'],
    ['Ｂ.yaml', 'B'],
    ['s/_index.yaml', 's'],
    ['s/index copy.yaml', 's'],
    ['s/s.yaml', 's'],
    ['S/index.yaml', 's'],
    ['_old.yaml', '_old'],
    ['_old/_index.yaml', '_old'],
  ])('%s withholds %s/', (file, folder) => {
    const root = within({ [file]: `identifier: X\n${STAFF}`, [`${folder}/7.yaml`]: 'identifier: Y\ntitle: zz\n' });
    expect(leaks(root)).toEqual([]);
    expect(unitsOf(root, 'public')).toHaveProperty('A-1');
    expect(messages(root)).toContain(`${file}:3: warning: This is not the record of the folder records/a/${folder}/`);
  });

  test('withholds it beside a record of its own too, and the editor shows that', () => {
    const root = within({ 's/index.yaml': 'title: zz\n', 's/_index.yaml': STAFF, 's/1.yaml': 'title: zz\n' });
    expect(leaks(root)).toEqual([]);
    expect(sessionAt(root).open({ target: { id: 'records/a/s/1' } }).row.isWithheld).toBe(true);
  });

  test('changes nothing if it restricts nothing, or is an item that is called Index', () => {
    const root = within({
      'S.yaml': 'identifier: X\ntitle: a\n',
      's/index.yaml': 'title: b\n',
      's/Index-2.yaml': STAFF,
    });
    expect(Object.keys(unitsOf(root, 'public')).sort()).toEqual(['A', 'A-1', 'A-s', 'X']);
    expect(messages(root)).toBe('');
  });

  test('stops the build if it cannot be read as YAML at all', () => {
    expect(messages(within({ 's/index.txt': STAFF, 's/1.yaml': 'title: zz\n' }))).toContain('index.txt:1: error');
  });
});

describe('an empty index.yaml', () => {
  test.each(['', '\uFEFF\r\n', '# audience: staff\n'])('withholds its folder (%j)', (text) => {
    const root = within({ 's/index.yaml': text, 's/1.yaml': 'title: zz\n' });
    expect(leaks(root)).toEqual([]);
    expect(messages(root)).toContain('s/index.yaml:1: warning: The file is empty');
  });

  test('is not one that lists its keys in comments, as init writes it', () => {
    const root = within({ 's/index.yaml': '# Series.\n# title:     # Its name\n', 's/1.yaml': 'title: b\n' });
    expect(messages(root)).not.toContain('withheld');
    expect(unitsOf(root, 'public')).toHaveProperty('A-s-1');
  });

  test('is not what the editor leaves when the last line is removed', () => {
    const root = within({ 's/index.yaml': 'audience: staff\n', 's/1.yaml': 'title: b\n' });
    sessionAt(root).change('records/a/s', { audience: [] });
    expect(read(root, 'records/a/s/index.yaml')).toBe('{}\n');
    expect(unitsOf(root, 'public')).toHaveProperty('A-s-1');
  });
});

describe('a page for staff', () => {
  const FRONT = '---\naudience: staff\n---\n';

  test('covers its folder and its translations, wherever its front matter stands', async () => {
    const pages = {
      'keys.md': `${FRONT}x`,
      'keys.zh-TW.md': 'zzsecret',
      'Keys.fr_CA.md': 'zzsecret',
      'keys/spare.md': 'zzsecret',
      'rota.de.md': `${FRONT}x`,
      'rota.md': 'zzsecret',
      'staff/index.md': `${FRONT}x`,
      'staff/deep/zzsecret.md': 'zzsecret',
      'staff/zzsecret.pdf': 'zzsecret',
      'late.md': `# Title\n${FRONT}zzsecret`,
      'comment.md': `<!-- draft -->\n${FRONT}zzsecret`,
      'second.md': `---\ntitle: T\n---\n${FRONT}zzsecret`,
      'indented.md': '---\ndescription: |\n  Text\n  audience: staff\n---\nzzsecret',
      'toml.md': '+++\naudience = "staff"\n+++\nzzsecret',
      'index.md': `${FRONT}zzsecret`,
      'staffing.md': `[Plan](staff/zzsecret.pdf) [Manual](staff/deep/zzsecret.md)\n\nAudience: teachers\n\n\`\`\`\n${FRONT}\`\`\``,
    };
    const root = catalogue(
      general('title: a\n', Object.fromEntries(Object.entries(pages).map(([path, text]) => [`pages/${path}`, text]))),
    );
    const site = await build(root);
    expect(leakingFiles(site)).toEqual([]);
    expect(read(site, 'staffing/index.html')).toContain('<p>Plan Manual</p>');
    expect(messages(root).match(/^\S+(?=: warning)/gm)).toEqual(
      ['comment.md:3', 'indented.md:4', 'late.md:3', 'second.md:5', 'staffing.md:1', 'staffing.md:1', 'toml.md:2'].map(
        (place) => `pages/${place}`,
      ),
    );
    expect(publish(readCatalogue(root).catalogue, 'staff').pages).toHaveLength(15);
  });
});

describe("a withheld record's claim on a scan", () => {
  const FILES = ['box/a 1.pdf', 'box/b.pdf', 'box/c.pdf', 'box/d.pdf', 'other/b.pdf'];
  const publicScans = (claim, restriction = 'audience: staff') => {
    const root = catalogue({
      ...general('title: Open\ndigital_objects: [box/, other/]\n'),
      'records/a/2.yaml': `title: Closed\n${restriction}\ndigital_objects: ${JSON.stringify(claim)}\n`,
      ...Object.fromEntries(FILES.map((file) => [`scans/${file}`, '%PDF-1.4'])),
    });
    return unitsOf(root, 'public')['A-1'].scans?.files.map(({ master }) => master) ?? [];
  };

  test.each([
    ['scans/box/b.pdf', ['box/b.pdf']],
    ['D:\\Archive\\scans\\Box\\B.PDF', ['box/b.pdf']],
    ['../scans/./box//b.pdf', ['box/b.pdf']],
    ['file:///srv/box/a%201.pdf', ['box/a 1.pdf']],
    ['https://example.org/scans/box/b.pdf?download=1', ['box/b.pdf']],
    ['box/b.pdf#page=2', ['box/b.pdf']],
    ['"box/b.pfd"', ['box/b.pdf']],
    ['box/a_01.pdf (front)', ['box/a 1.pdf']],
    ['box/b.pdf; box/c.pdf', ['box/b.pdf', 'box/c.pdf']],
    ['box/b.pdf box/d.pdf', ['box/b.pdf', 'box/d.pdf']],
    ['box/b.pdf - d.pdf', ['box/b.pdf', 'box/c.pdf', 'box/d.pdf']],
    ['box/*.pdf', FILES.slice(0, 4)],
    ['scans/box/', FILES.slice(0, 4)],
    ['bxo/b.pdf', ['box/b.pdf', 'other/b.pdf']],
    ['box/b.pdf', ['box/b.pdf']],
    ['box/missing.pdf', []],
    ['https://example.org/elsewhere/c.pdf', []],
  ])('spelt %s closes what it may mean', (claim, closed) => {
    expect(publicScans(claim)).toEqual(FILES.filter((file) => !closed.includes(file)));
  });

  test.each(['closed_until: 2045', 'images_closed_until: 2045', 'image_access: 不開放'])(
    'does so under %s too',
    (line) => {
      expect(publicScans('scans/box/b.pdf', line)).not.toContain('box/b.pdf');
    },
  );

  test("closes nothing if it is a public record's", () => {
    expect(publicScans('scans/box/b.pdf', 'audience: public')).toEqual(FILES);
  });
});
