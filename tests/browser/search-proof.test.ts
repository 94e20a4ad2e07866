// Seeded random queries of every kind, in Chromium, against a plain scan of the published records.
import { readFileSync } from 'node:fs';
import { parse } from 'csv-parse/sync';
import { beforeAll, expect, test } from 'vitest';
import { generateCatalogue } from '../../scripts/bench/generate.ts';
import { Queries } from '../../scripts/bench/queries.ts';
import { Random } from '../../scripts/bench/random.ts';
import { hitKeys, search, total, useBrowser } from '../support/browser.ts';
import { build } from '../support/cli.ts';
import { contents, scratch } from '../support/files.ts';
import { FAMILIES, PlainScan } from '../support/plain-scan.ts';

const { serve, open } = useBrowser();
/** Chromium may drop a page's downloads after the tenth in a row. */
const ROUNDS = 8;

/** Text with a few very common characters, many rare ones, variants, and some beyond the BMP. */
function invent(random) {
  const characters = [
    ...'之之之以為爲为臺台灣湾淸清總総𠮷𠀋の',
    ...Array.from({ length: 900 }, (_, n) => String.fromCodePoint(0x5100 + n * 7)),
  ];
  const clause = () => Array.from({ length: random.between(4, 14) }, () => random.pickSkewed(characters)).join('');
  const word = () => (random.chance(0.03) ? ` ${random.pick(FAMILIES.flat(2))} ` : '');
  return Array.from({ length: 4000 }, () => `${clause()}，${clause()}。${word()}`.trim());
}

let scan, url, manifest;
beforeAll(async () => {
  const root = scratch();
  scan = new PlainScan(generateCatalogue(root, 6000, invent(new Random(1))));
  const out = await build(root, ['--no-record-files'], { env: { FONDSITE_SHARD_WORDS: '100000' } });
  manifest = JSON.parse(Object.entries(contents(`${out}/search`)).find(([path]) => path.endsWith('manifest.bin'))[1]);
  url = `${await serve(out)}search/`;
});

/** All the results in their order, from the page's own download. */
async function downloaded(page) {
  const [download] = await Promise.all([page.waitForEvent('download'), page.click('text=下載 CSV')]);
  const rows = parse(readFileSync(await download.path()), { bom: true, columns: true });
  return rows.map((row) => row.網址.split('/records/')[1].slice(0, -1));
}

const otherForms = (text) => text.replace(/[臺灣為清總]/g, (one) => '台湾爲淸総'['臺灣為清總'.indexOf(one)]);
const fullWidth = (text) => text.replace(/[!-~]/g, (one) => String.fromCharCode(one.charCodeAt(0) + 0xfee0));

/** Each kind gives a query's parameters, and the test that a record must pass. */
const KINDS = {
  'one character': ({ term }, round) => {
    const q = ['之', '𠮷', '為'][round] ?? term(1, 1);
    return [{ q }, (record) => scan.keyword(record, q)];
  },
  'a substring, in other forms': ({ term }) => {
    const q = otherForms(term(2, 6));
    return [{ q }, (record) => scan.keyword(record, q)];
  },
  'the exact form': ({ random, term }) => {
    const q = random.pick([...'為爲为臺台淸清']) + (random.chance(0.6) ? random.pick(['之', term(1, 1)]) : '');
    return [{ q, exact: 1 }, (record) => scan.keyword(record, q, { exact: true })];
  },
  'the end of one value and the start of the next': ({ record }) => {
    const values = scan
      .values(record(), ['title', 'description', 'scope', 'people', 'places'])
      .map((value) => [...value]);
    const q = [...values.at(-2).slice(-2), values.at(-1)[0]].join('');
    return [{ q: `"${q}"` }, (other) => scan.keyword(other, q)];
  },
  'a phrase with its punctuation': ({ random, record }) => {
    const text = random.stretch(scan.values(record(), ['description', 'scope'])[0], 4, 12);
    return [{ q: `"${text}"` }, (other) => scan.keyword(other, text)];
  },
  'Latin words, prefixes and mixed text': ({ random }, round) => {
    const titles = scan.records
      .map(({ fields }) => fields.title ?? '')
      .filter((title) => / \w+\p{sc=Han}/u.test(title));
    const [, first, second, after] = /([\wé]+) (\w+)(\p{sc=Han})/u.exec(random.pick(titles));
    const text =
      ['LEGAT', 'cons', 'onsul', 'b29'][round] ??
      random.pick([`${first} ${second}`, second + after, second.slice(0, 2)]);
    const quoted = round > 3 && (text.includes(' ') || random.chance(0.3));
    return [{ q: quoted ? `"${text}"` : fullWidth(text) }, (record) => scan.keyword(record, text, { quoted })];
  },
  'several terms, OR and exclusion': ({ term }) => {
    const a = term(1, 1);
    const b = term(1, 2);
    const c = term(2, 2);
    const d = term(1, 2);
    return [
      { q: `${a} ${b} OR ${c} -${d}` },
      (record) => scan.acrossLevels(record, [[a], [b, c]]) && !scan.keyword(record, d),
    ];
  },
  'several terms, each in the record itself': ({ term }) => {
    const terms = [term(1, 1), term(1, 1)];
    return [
      { q: terms.join(' '), exact: 1 },
      (record) => terms.every((one) => scan.keyword(record, one, { exact: true })),
    ];
  },
  'a title above and a word below, in any punctuation': ({ random, record }, round) => {
    const one = record();
    const [above, own] = [one.parent, one].map((unit) =>
      random.stretch(unit.fields.title.replace(/\P{sc=Han}.*/u, ''), 2, 2),
    );
    const q = [`${above} ${own}`, `${above}、${own}`, `《${above}》${own}`, `« ${above} », (${own})`][round % 4];
    return [{ q }, (other) => scan.acrossLevels(other, [[above], [own]])];
  },
  'another form of a word': ({ random }, round) => {
    const word = random.pick(FAMILIES[round].flat());
    return [{ q: word }, (record) => scan.anyForm(record, word)];
  },
  'another spelling of a word in quotes': ({ random }, round) => {
    const word = random.pick(FAMILIES[round].flat());
    return [{ q: `"${word}"` }, (record) => scan.anyForm(record, word, { quoted: true })];
  },
  'the name of a series, in a scheme of any depth': ({ record }) => {
    const name = scan.lineage(record('papers')).find(({ level }) => level === 'series').fields.title;
    const isNamed = ({ key, level, fields }) =>
      key.startsWith('papers') && level === 'series' && scan.holds([fields.title], name);
    return [{ row: `and:isad.series.title:${name}` }, (other) => scan.lineage(other).some(isNamed)];
  },
  'years, with the dates of the units above': ({ random }) => {
    const year = random.between(1900, 1950);
    const fits = (record) => scan.during(record, year * 10000, (year + 3) * 10000 + 1231);
    const dated = (record) => scan.lineage(record).find((unit) => scan.spans(unit).length > 0) ?? record;
    return [{ from: year, to: year + 3, undated: 'parent' }, (record) => fits(dated(record))];
  },
  'the beginning of an identifier': ({ random, record }) => {
    const { identifier } = random.pick([record(), record().parent]);
    const q = identifier.startsWith('MS')
      ? identifier.replaceAll('/', random.pick(['/', '', '-']))
      : identifier.replace(/^001/, random.pick(['001', '001-']));
    return [{ q }, (other) => scan.named(other, q)];
  },
  'all fields': ({ random }, round) => {
    const notes = scan.records.flatMap((record) => scan.values(record, ['access']));
    const q = ['破損', '限閱'][round] ?? random.stretch(random.pick(notes), 3, 5);
    return [{ q, all: 1 }, (record) => scan.keyword(record, q, { all: true })];
  },
  'rows of single fields': ({ random, term }) => {
    const fields = {
      title: ['title'],
      person: ['people'],
      'isad.scope': ['scope'],
      'national-government.file.description': ['description'],
    };
    const rows = ['and', random.pick(['and', 'or']), random.pick(['and', 'or', 'not'])].map((join) => [
      join,
      random.pick(Object.keys(fields)),
      term(1, join === 'or' ? 3 : 1),
    ]);
    // Beside other conditions, a title carries down in every scheme, and any field does in a scheme of any depth.
    const passes = (record) => {
      const holdsIn = (unit, field, text) => scan.holds(scan.values(unit, fields[field]), text);
      const carries = (field) => field === 'title' || record.key.startsWith('papers');
      const states = rows.map(([join, field, text]) => {
        const own = holdsIn(record, field, text);
        const above = carries(field) && scan.lineage(record.parent).some((unit) => holdsIn(unit, field, text));
        return join === 'not' ? { holds: !own, own: false } : { holds: own || above, own };
      });
      return states.reduce((so, next, at) => {
        const holds = rows[at][0] === 'or' ? so.holds || next.holds : so.holds && next.holds;
        return { holds, own: holds && (so.own || next.own) };
      }).own;
    };
    return [rows.map((row) => ['row', row.join(':')]), passes];
  },
  "a higher level's name with a keyword": ({ record, term }) => {
    const name = record('government').parent.parent.fields.title;
    const q = term(1, 1);
    const isIn = (other) =>
      scan.lineage(other).some(({ level, fields }) => level === 'subseries' && scan.holds([fields.title], name));
    return [
      { q, row: `and:national-government.subseries.title:${name}` },
      (other) => isIn(other) && (scan.keyword(other, q) || (other.level === 'subseries' && scan.titleAbove(other, q))),
    ];
  },
  'a choice in a dependent list': ({ random, term }) => {
    const [choice, ...terms] = random.pick([
      ['軍事', '北伐', '中原大戰', '新四軍事件'],
      ['政治', '新四軍事件'],
      ['外交›條約', '條約'],
      ['交通', '鐵路', '郵政'],
    ]);
    const q = term(1, 1);
    return [
      { q, row: `and:national-government.file.subjects:${choice}` },
      (record) =>
        terms.some((one) => record.fields.subjects?.includes(one)) &&
        (scan.keyword(record, q) || scan.titleAbove(record, q)),
    ];
  },
  'a range of dates': ({ random }, round) => {
    const year = random.between(1912, 1960);
    const month = random.between(1, 12);
    const years = random.between(0, 2);
    const from = `${year}/${month}/15`;
    const to = `民國${year + years - 1911}年`;
    return [
      round % 2 ? { from, to } : { row: `and:date:${from}~${to}` },
      (record) => scan.during(record, year * 10000 + month * 100 + 15, (year + years) * 10000 + 1231),
    ];
  },
  'a branch and facets': ({ random, record, term }) => {
    const one = record();
    const other = record();
    const q = term(1, 1);
    const branch = random.pick(scan.lineage(one).slice(1));
    const facet = random.pick(['level', 'person', 'place', 'subject', 'type', 'images', 'collection']);
    const chosen = [one, other].flatMap((source) => scan.facet(source, facet).slice(0, 1));
    const passes = (candidate) =>
      scan.lineage(candidate).includes(branch) &&
      (chosen.length === 0 || scan.facet(candidate, facet).some((value) => chosen.includes(value)));
    return [
      [['q', q], ['in', branch.key], ...chosen.map((value) => [facet, value])],
      (candidate) => passes(candidate) && scan.keyword(candidate, q),
    ];
  },
};

function sources(seed) {
  const random = new Random(seed);
  const queries = new Queries(scan.records, seed);
  const described = scan.records.filter(({ fields }) => fields.description ?? fields.scope);
  const record = (collection = '') => random.pick(described.filter(({ key }) => key.startsWith(collection)));
  return { random, record, term: (least, most) => queries.term(least, most) };
}

test('the catalogue spans shards, and 之 spans chunks', () => {
  expect(manifest.shards.length).toBeGreaterThan(3);
  expect(manifest.common).toContain('之');
  const code = '之'.codePointAt(0).toString(36);
  expect(
    manifest.shards.flatMap(({ chunks }) => chunks).filter((word) => word.startsWith(code)).length,
  ).toBeGreaterThan(0);
});

test.each(Object.keys(KINDS))('%s', async (kind) => {
  const page = await open(url);
  const source = sources(kind.length);
  let found = 0;
  for (let round = 0; round < ROUNDS; round++) {
    const [parameters, passes] = KINDS[kind](source, round);
    const expected = scan.records.filter(passes).map(({ key }) => key);
    expect(await search(page, parameters), JSON.stringify(parameters)).toBe(expected.length);
    const keys = expected.length <= 20 ? await hitKeys(page) : await downloaded(page);
    expect(keys.toSorted(), JSON.stringify(parameters)).toEqual(expected.toSorted());
    found += expected.length;
  }
  expect(found).toBeGreaterThan(0);
});

test('every facet, branch and bar has the exact count', async () => {
  const page = await open(url);
  const { term } = sources(5);
  const counts = (facet) =>
    page.$$eval(`[data-facet=${facet}] [data-count]`, (items) => items.map((item) => ({ ...item.dataset })));
  for (const q of ['之', term(1, 1), term(2, 2)]) {
    await search(page, { q, from: '1900' });
    const matches = scan.records.filter((record) => scan.keyword(record, q));
    const results = matches.filter((record) => scan.during(record, 19000101, Infinity));
    for (const facet of ['collection', 'level', 'subject', 'person', 'place', 'type', 'images']) {
      const tally = Map.groupBy(
        results.flatMap((record) => scan.facet(record, facet)),
        (value) => value,
      );
      const shown = await counts(facet);
      expect(shown.map(({ count }) => Number(count))).toEqual(shown.map(({ value }) => tally.get(value).length));
      expect(shown.map(({ count }) => Number(count))).toEqual(
        [...tally.values()]
          .map(({ length }) => length)
          .sort((a, b) => b - a)
          .slice(0, 6),
      );
    }
    const bars = await counts('years');
    expect(bars.length).toBeGreaterThan(0);
    expect(bars.map(({ count }) => Number(count))).toEqual(
      bars.map(
        ({ from, to }) => matches.filter((record) => scan.during(record, from * 10000, to * 10000 + 1231)).length,
      ),
    );
    await search(page, { q, in: 'papers' });
    const branches = await counts('branch');
    expect(branches.map(({ count }) => Number(count))).toEqual(
      branches.map(
        ({ value }) => matches.filter((record) => scan.lineage(record).some(({ key }) => key === value)).length,
      ),
    );
  }
});

test('results sort by identifier and by date, undated last, and page through', async () => {
  const matches = scan.records.filter((record) => scan.keyword(record, '𠮷之'));
  const by = (rank) => matches.toSorted((a, b) => rank(a) - rank(b) || 0).map(({ key }) => key);
  const orders = {
    identifier: matches
      .toSorted((a, b) => a.identifier.localeCompare(b.identifier, 'en', { numeric: true }))
      .map(({ key }) => key),
    date: by((record) => Math.min(...scan.spans(record).map(([start]) => start))),
    'date-desc': by((record) => -Math.max(...scan.spans(record).map(([, end]) => end))),
  };
  expect(matches.length).toBeGreaterThan(40);
  for (const [sort, order] of Object.entries(orders)) {
    const page = await open(`${url}?q=𠮷之&sort=${sort}&page=2`);
    await total(page);
    expect(await hitKeys(page)).toEqual(order.slice(20, 40));
    expect(await downloaded(page)).toEqual(order);
  }
});

test('a whole identifier finds its record first', async () => {
  const page = await open(url);
  const { record } = sources(7);
  for (const { identifier, key } of [
    record('government').parent,
    record('government'),
    ...['MS/1/11', 'MS/1/1/1'].map((code) => scan.records.find((one) => one.identifier === code)),
  ]) {
    await search(page, { q: identifier });
    expect((await hitKeys(page))[0]).toBe(key);
  }
});
