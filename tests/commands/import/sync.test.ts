import * as fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { checkCatalogue } from '../../../src/index.ts';
import { build } from '../../support/cli.ts';
import { catalogue, contents, read, write } from '../../support/files.ts';
import { bring, leaks, tryImport } from '../../support/imports.ts';
import { unitsOf } from '../../support/units.ts';

const c = (id, title, inside = '', did = '') =>
  `<c id="${id}"><did>${did}<unittitle>${title}</unittitle></did>${inside}</c>`;
const note = (text) => `<scopecontent><p>${text}</p></scopecontent>`;
const ead = (components, notes = '', id = 'ms1') =>
  `<ead><eadheader><eadid>${id}</eadid></eadheader><archdesc level="collection"><did><unitid>${id}</unitid><unittitle>Papers ${id}</unittitle></did>${notes}<dsc>${components}</dsc></archdesc></ead>`;
const XML = { name: 'a.xml' };
const SYNC = { ...XML, sync: true };

const byTitle = (root, audience = 'public') =>
  Object.fromEntries(Object.values(unitsOf(root, audience)).map((unit) => [unit.title, unit]));
const tree = (root) =>
  Object.values(unitsOf(root, 'public')).flatMap(({ title, parent }) => (parent ? `${parent.title} > ${title}` : []));
function started(source, options = XML) {
  const into = catalogue({});
  bring(into, source, options);
  return into;
}
function append(into, title, text) {
  const { record } = byTitle(into, 'staff')[title];
  write(into, { [record]: text + read(into, record) });
}

const BEFORE = ead(
  c(
    's1',
    'Letters',
    c('a', 'Letter A', note('zzthief')) + c('b', 'zzreturned') + c('m', 'Diary', c('p', 'Pressed flower')),
  ) + c('s2', 'Diaries'),
  '<accessrestrict><p>zzclosed</p></accessrestrict>',
);
const AFTER = ead(
  c('s1', 'Letters', c('a', 'Letter A')) + c('s2', 'Diaries', c('m', 'Diary', c('p', 'Pressed flower'))),
);

describe('a finding aid that has changed', () => {
  test('is followed by a sync, which keeps addresses and destroys no text', () => {
    const into = started(BEFORE);
    const { address } = byTitle(into).Diary;
    expect(bring(into, AFTER, SYNC)).toMatch(/1 record is no longer in this file.*zzreturned/);
    expect(leaks(into)).toEqual([]);
    expect(tree(into)).toEqual([
      'Papers ms1 > Letters',
      'Letters > Letter A',
      'Papers ms1 > Diaries',
      'Diaries > Diary',
      'Diary > Pressed flower',
    ]);
    expect(byTitle(into).Diary.address).toBe(address);
    expect(Object.values(contents(into)).join()).toContain('zzthief');
    expect(checkCatalogue(into)).toEqual([]);
    expect(tryImport(into, AFTER, SYNC)).toMatchObject({ created: [], updated: [], problems: [] });
  });

  test('changes nothing in a dry run, which says what would move and go', () => {
    const into = started(BEFORE);
    const before = contents(into);
    const { moved, withdrawn } = tryImport(into, AFTER, { ...SYNC, dryRun: true });
    expect([Object.keys(moved).length, withdrawn.length]).toEqual([2, 1]);
    expect(contents(into)).toEqual(before);
  });

  test.each([/zzreturned/, /Scope and content/, /Conditions governing access/, /stays where it is/])(
    'without a sync names %s',
    (named) => expect(bring(started(BEFORE), AFTER, XML)).toMatch(named),
  );

  test('brings a note back with its source, but no withheld unit', () => {
    const into = started(BEFORE);
    bring(into, AFTER, SYNC);
    expect(bring(into, BEFORE, SYNC)).toContain('It stays withheld');
    expect(leaks(into).sort()).toEqual(['zzclosed', 'zzthief']);
  });
});

describe('what was added here', () => {
  test('stays: scans, restrictions and a transcription', () => {
    const into = started(BEFORE);
    append(
      into,
      'Letter A',
      'digital_objects: a.jpg\nimage_access: 館內閱覽\ntranscription: Dear Ada\nclosed_until: 2999\n',
    );
    bring(into, AFTER.replace('Letter A</unittitle></did>', '$&<dao href="https://example.org/a"/>'), SYNC);
    expect(byTitle(into, 'staff')['Letter A']).toMatchObject({
      internal: true,
      shown: {
        digital_objects: ['https://example.org/a', 'a.jpg'],
        image_access: ['館內閱覽'],
        transcription: ['Dear Ada'],
      },
    });
  });

  test.each(['audience: staff\n', 'closed_until: 2999\n'])(
    'still withholds a unit that moves from beneath %s',
    (line) => {
      const into = started(BEFORE);
      append(into, 'Letters', line);
      bring(into, AFTER, SYNC);
      expect(tree(into)).toEqual(['Papers ms1 > Diaries']);
    },
  );
});

describe('a renumbered component', () => {
  const numbered = (...pairs) =>
    ead(pairs.map(([title, code]) => c(`id-${title}`, title, '', `<unitid>${code}</unitid>`)).join(''));

  test('takes its new address, and the old one leads there', async () => {
    const into = started(numbered(['Diary', 'MS 1']));
    bring(into, numbered(['Diary', 'MS 7']), SYNC);
    expect(read(await build(into), 'records/ms1/MS-1/index.html')).toContain('url=../../../records/ms1/MS-7/');
  });

  test('keeps its own restriction when the numbers shift', () => {
    const into = started(numbered(['zzletter', '1'], ['Diary', '2']));
    append(into, 'zzletter', 'audience: staff\n');
    bring(into, numbered(['Map', '1'], ['zzletter', '2'], ['Diary', '3']), SYNC);
    expect(
      Object.values(unitsOf(into, 'public'))
        .map(({ reference, title }) => `${reference} ${title}`)
        .sort(),
    ).toEqual(['1 Map', '3 Diary', 'ms1 Papers ms1']);
    expect(checkCatalogue(into)).toEqual([]);
  });
});

describe('an export that was cut short', () => {
  const many = (count) => ead(Array.from({ length: count }, (_, n) => c(`i${n}`, `Item ${n}`)).join(''));

  test('is refused, with nothing written', () => {
    const into = started(many(20));
    const before = contents(into);
    expect(tryImport(into, many(10), SYNC).messages).toMatch(/lacks 10 of the 21 .* add --max-withdrawn 48/s);
    expect(contents(into)).toEqual(before);
  });

  test('is followed with the flag', () => {
    const into = started(many(20));
    bring(into, many(10), { ...SYNC, maxWithdrawn: 48 });
    expect(tree(into)).toHaveLength(10);
  });
});

test('a table is followed in the columns that it has', () => {
  const into = started(
    'identifier,title,parent,description,subject\nF,Fonds,,,\nA,Series A,F,,\nB,Series B,F,,\nX,Item,A,zzold,Tides\nY,zzgone,A,,\n',
    {},
  );
  bring(into, 'identifier,title,parent,description\nF,Fonds,,\nA,Series A,F,\nB,Series B,F,\nX,Item,B,\n', {
    sync: true,
  });
  expect(leaks(into)).toEqual([]);
  expect(byTitle(into).Item).toMatchObject({ parent: { title: 'Series B' }, shown: { subjects: ['Tides'] } });
});

test('after any rearrangement, a sync gives the tree of a first import', async () => {
  // Each component's parent is an earlier one in a shuffled list, or the top.
  const arrangement = fc.tuple(
    fc.shuffledSubarray([0, 1, 2, 3, 4, 5, 6], { minLength: 7 }),
    fc.array(fc.nat(), { minLength: 7, maxLength: 7 }),
  );
  const xmlOf = ([ids, picks], hasCodes) => {
    const under = (parent) =>
      ids
        .flatMap((id, at) =>
          (picks[at] % (at + 1)) - 1 === parent
            ? c(`i${id}`, `Unit ${id}`, under(at), hasCodes ? `<unitid>U${id}</unitid>` : '')
            : [],
        )
        .join('');
    return ead(under(-1));
  };
  const property = fc.property(
    fc.array(arrangement, { minLength: 3, maxLength: 3 }),
    fc.boolean(),
    ([first, ...later], hasCodes) => {
      const into = started(xmlOf(first, hasCodes));
      const addresses = Object.keys(unitsOf(into)).sort();
      for (const next of later) {
        bring(into, xmlOf(next, hasCodes), SYNC);
        expect(tree(into)).toEqual(tree(started(xmlOf(next, hasCodes))));
      }
      expect(Object.keys(unitsOf(into)).sort()).toEqual(addresses);
    },
  );
  await fc.assert(property, { seed: 1, numRuns: 20 });
});
