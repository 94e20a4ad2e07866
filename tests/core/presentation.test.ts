import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { positionOf, splitCoordinates } from '../../src/core/catalogue/coordinates.ts';
import { readPersistentId } from '../../src/core/catalogue/persistent-id.ts';
import { readEmbeds } from '../../src/core/catalogue/presentation/embeds.ts';
import { readOldAddress } from '../../src/core/catalogue/presentation/old-address.ts';
import { dayFrom } from '../../src/core/dates/archival-date.ts';
import { packPairs, unpackPairs } from '../../src/outputs/site/browse/format.ts';
import {
  endOf,
  overview,
  periodAround,
  readPeriod,
  SCALES,
  writePeriod,
} from '../../src/outputs/site/browse/periods.ts';
import { contrastOf, paletteFrom } from '../../src/view/look/palette.ts';

const SEEDED = { seed: 19, numRuns: 300 };

function position(written) {
  const [latitude, longitude] = splitCoordinates(written) ?? [];
  const parts = new Map([
    ['latitude', [latitude ?? '']],
    ['longitude', [longitude ?? '']],
  ]);
  return positionOf({ kind: 'group', parts })?.map((degrees) => Number(degrees.toFixed(4)));
}

test.each([
  ['23.57, 119.58', [23.57, 119.58]],
  ['23.57,119.58', [23.57, 119.58]],
  ['23.57 119.58', [23.57, 119.58]],
  ['２３．５７，１１９．５８', [23.57, 119.58]],
  ['23,57; 119,58', [23.57, 119.58]],
  ['(-33.9, −70.6)', [-33.9, -70.6]],
  ['0, 0', [0, 0]],
  ['33.9°S 70.6°W', [-33.9, -70.6]],
  ['23°34′12″N, 119°34′48″E', [23.57, 119.58]],
  [`23° 34' 12" N 119° 34' 48" E`, [23.57, 119.58]],
  ['北緯23度34分12秒，東經119度34分48秒', [23.57, 119.58]],
  ['119.58, 23.57', undefined],
  ['70.6°W 33.9°S', undefined],
  ['23,57', undefined],
  ['near the pier', undefined],
])('the position %s', (written, expected) => expect(position(written)).toEqual(expected));

test.each([
  ['ark:/12345/x9', 'https://n2t.net/ark:/12345/x9'],
  ['https://id.example.org/ark:/12345/x9', 'https://id.example.org/ark:/12345/x9'],
  ['hdl:2027/a.1', 'https://hdl.handle.net/2027/a.1'],
  ['20.500.1/7', 'https://hdl.handle.net/20.500.1/7'],
  ['doi:10.5555/a#b<c>', 'https://doi.org/10.5555/a%23b%3Cc%3E'],
  ['urn:nbn:de:1-2', 'https://nbn-resolving.org/urn:nbn:de:1-2'],
  ['javascript:alert(1)', undefined],
  ['MS 12', undefined],
])('the persistent identifier %s', (written, url) => expect(readPersistentId(written)?.url).toBe(url));

test("the catalogue's own resolver overrules any other", () => {
  expect(readPersistentId('https://n2t.net/ark:/1/x', { ark: 'https://id.example.org' }).url).toBe(
    'https://id.example.org/ark:/1/x',
  );
});

test.each([
  ['/repositories/2/resources/14', { path: 'repositories/2/resources/14/index.html', query: '' }],
  ['https://example.org/archive/old.htm', { path: 'old.htm', query: '' }],
  ['index.php?p=a/b&id=7', { path: 'index.php/index.html', query: 'id=7&p=a%2Fb' }],
  ['/%E6%AA%94/', { path: '檔/index.html', query: '' }],
  ['/a/%2e%2e%2f%2e%2e%2fb', undefined],
  ['/.git/config', undefined],
  ['/a/*', undefined],
  ['/a#b', undefined],
])('the old address %s', (written, expected) =>
  expect(readOldAddress(written, 'https://example.org/archive/')).toEqual(expected),
);

function directives(markdown) {
  const codes = [];
  const read = readEmbeds(
    markdown,
    () => 1,
    ({ code }) => codes.push(code),
  );
  return { ...read, codes };
}

test.each([
  '::record[A {b}]{id="A/1"}',
  "::record{ id = 'A/1', caption='A {b}' }",
  '::Record{id=A/1 caption=“A {b}”}',
  '：：record｛id="A/1" caption="A {b}"｝',
  ':::record{id="A/1"\n  caption="A {b}"}\n:::',
])('a directive as people type it: %s', (written) => {
  const { markdown, embeds, codes } = directives(`Before\n\n${written}\n\nAfter`);
  expect(markdown).toBe('Before\n\n::embed{0}\n\nAfter');
  expect(embeds).toMatchObject([{ ids: ['A/1'], options: { kind: 'record', caption: 'A {b}' } }]);
  expect(codes).toEqual([]);
});

test.each([
  ['::recrod[secret]{id="A/1"}', 'unknown-directive'],
  ['::record{di="secret"}', 'unknown-attribute'],
  ['::record{id=secret 12}', 'unreadable-directive'],
  ['::record{id="secret"', 'unreadable-directive'],
  ['::record{id="secret}', 'unreadable-directive'],
  ['::record[secret]', 'embed-without-id'],
  ['::scan{id="secret" page=0}', 'bad-embed-number'],
  ['::scan{id="secret" region="60,0,50,10"}', 'bad-region'],
])('%s is reported and left out', (written, code) => {
  expect(directives(`a\n\n${written}\n\nb`)).toEqual({ markdown: 'a\n\n\n\nb', embeds: [], codes: [code] });
});

test.each([
  '`::record{id="A"}`',
  '```\n::toc\n```',
  'See std::map{1} at 10:30.',
  'Note:map',
  'a ::before rule',
  '\\::toc',
])('%s stays text', (markdown) => {
  expect(directives(markdown)).toEqual({ markdown, embeds: [], codes: [] });
});

test('any accent gives text that can be read, in both palettes', async () => {
  const colour = fc.integer({ min: 0, max: 0xffffff }).map((number) => `#${number.toString(16).padStart(6, '0')}`);
  const text = { light: { ink: '#1f2428', faded: '#5b6168' }, dark: { ink: '#e6e3db', faded: '#a3a8ae' } };
  const lowest = (accent) =>
    Math.min(
      ...Object.entries(paletteFrom(accent)).flatMap(([name, colours]) => [
        ...[colours.link, colours.accent, text[name].ink, text[name].faded].flatMap((ink) =>
          ['paper', 'sheet', 'wash'].map((ground) => contrastOf(ink, colours[ground])),
        ),
        ...['on-band', 'faded-on-band'].map((ink) => contrastOf(colours[ink], colours.band)),
      ]),
    );
  const examples = ['#000', '#fff', '#ff0', '#00f', '#0f0', '#808080'].map((one) => [one]);
  await fc.assert(
    fc.property(colour, (accent) => lowest(accent) >= 4.5),
    { ...SEEDED, examples },
  );
});

test('pairs come back from their packed form', async () => {
  await fc.assert(
    fc.property(
      fc.array(fc.tuple(fc.integer(), fc.integer())),
      (pairs) => void expect(unpackPairs(packPairs(pairs))).toEqual(pairs),
    ),
    SEEDED,
  );
});

const day = fc
  .tuple(
    fc.integer({ min: -3000, max: 2100 }).filter(Boolean),
    fc.integer({ min: 1, max: 12 }),
    fc.integer({ min: 1, max: 28 }),
  )
  .map((parts) => dayFrom(...parts));

test("a period comes back from the page's address", async () => {
  const property = fc.property(day, fc.constantFrom(...SCALES), (one, scale) => {
    expect(readPeriod(writePeriod(periodAround(one, scale)))).toEqual(periodAround(one, scale));
  });
  await fc.assert(property, SEEDED);
});

test('each day lies in one bar of the overview', async () => {
  const property = fc.property(fc.array(day, { minLength: 1 }), (days) => {
    const bars = overview(days.toSorted((a, b) => a - b));
    return days.every((one) => bars.filter((bar) => bar.start <= one && one < endOf(bar)).length === 1);
  });
  await fc.assert(property, SEEDED);
});
