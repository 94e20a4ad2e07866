// A rebuild keeps a page whose key is unchanged. So whatever a page reads of the view, its key must read too.
import { expect, test } from 'vitest';
import { cacheFor, writeImages } from '../../../lib/commands/build-site/write-images.js';
import { readView } from '../../../lib/commands/read-view.js';
import { LiveSite } from '../../../lib/commands/serve/live-site.js';
import { renderRoute } from '../../../lib/outputs/site/compiled/server/entry.mjs';
import { indexesOf } from '../../../lib/outputs/site/index-pages.js';
import { Localizer } from '../../../lib/outputs/site/localize.js';
import { PageKeys } from '../../../lib/outputs/site/page-keys.js';
import { unitsInOrder } from '../../../lib/view/view.js';
import { BASE } from '../../support/exports.ts';
import { SAMPLE } from '../../support/files.ts';

/** Plain data that a key takes whole, if it takes it at all. */
const WHOLE = new Set([
  'settings',
  'wording',
  'level',
  'values',
  'field',
  'scans',
  'span',
  'life',
  'links',
  'citation',
]);

/** What follows from something that the key does read. */
const IMPLIED = [
  // The text's own key is a digest of it.
  /^images\.texts\.get\.pages/,
  // Whether the unit states a relation too is in its own values.
  /^unit\.inbound\[\]\.unit\.inbound/,
  // The key reads all that the map has, and a page may ask for what it lacks.
  /^unit\.targets\.get$/,
];

function isImplied(owner, name, unit) {
  // The key has the page's number and its children in order.
  if (name === 'index' && unit && owner.parent === unit) return true;
  // A unit with no children has the span of its own dates, and holds nothing.
  return ['span', 'holdings'].includes(name) && owner.children?.length === 0;
}

/** Gives a way to wrap objects, and every property that was then read, with the path by which it was first reached. */
function recorder(ids, unit) {
  const reads = new Map();
  const proxies = new Map();
  const targets = new Map();
  const idOf = (value) => {
    if (typeof value !== 'object') return String(value);
    if (!ids.has(value)) ids.set(value, `#${ids.size}`);
    return ids.get(value);
  };
  const note = (owner, key, path) =>
    reads.has(`${idOf(owner)} ${idOf(key)}`) || reads.set(`${idOf(owner)} ${idOf(key)}`, path);
  const readMap = (map, name, path) => {
    if (name === 'get' || name === 'has')
      return (key) => {
        const own = targets.get(key) ?? key;
        note(map, own, `${path}.get`);
        return watch(map[name](own), `${path}.get`);
      };
    for (const key of map.keys()) if (name !== 'size') note(map, key, `${path}.get`);
    const copy = new Map([...map].map(([key, value]) => [key, watch(value, `${path}.get`)]));
    return typeof copy[name] === 'function' ? copy[name].bind(copy) : copy[name];
  };
  function watch(value, path) {
    if (typeof value !== 'object' || value === null || value instanceof Set) return value;
    if (!proxies.has(value)) {
      const get = (owner, name) => {
        if (owner instanceof Map) return readMap(owner, name, path);
        if (typeof owner[name] === 'function' || typeof name === 'symbol') return owner[name];
        const step = Array.isArray(owner) && name !== 'length' ? `${path}[]` : `${path}.${name}`;
        if (name in owner && !isImplied(owner, name, unit)) note(owner, name, step);
        return WHOLE.has(name) ? owner[name] : watch(owner[name], step);
      };
      proxies.set(value, new Proxy(value, { get }));
      targets.set(proxies.get(value), value);
    }
    return proxies.get(value);
  }
  return { reads, watch };
}

async function unkeyedReads(view, publishedImages, route, subject, keyOf) {
  const ids = new Map();
  const watched = ({ watch }) => ({
    view: watch(view, 'view'),
    publishedImages: watch(publishedImages, 'images'),
    ...Object.fromEntries(Object.entries(subject).map(([name, value]) => [name, watch(value, name)])),
  });
  const byKey = recorder(ids, subject.unit);
  const given = watched(byKey);
  keyOf(new PageKeys(given.view, given.publishedImages, 'assets/'), given);
  const byPage = recorder(ids, subject.unit);
  const localizer = new Localizer(view, () => []);
  await renderRoute(route, {
    ...watched(byPage),
    localizer,
    sharedParts: new Map(),
    path: 'a/',
    root: '../',
    assets: 'assets/',
    page: 1,
  });
  return [...byPage.reads].filter(([read]) => !byKey.reads.has(read)).map(([, path]) => path);
}

test('a page reads nothing that its key does not', async () => {
  const { context, scans } = readView(SAMPLE, { audience: 'staff', baseUrl: BASE });
  const { view } = context;
  const work = { root: SAMPLE, scans, cache: cacheFor(SAMPLE, {}), progress() {}, problems: [] };
  const images = await writeImages(view, work, new LiveSite());
  const pages = [
    ...unitsInOrder(view.collections).map((unit) => [
      '/records/unit/',
      { unit },
      (keys, given) => keys.unit(given.unit, 1),
    ]),
    ...view.entries.map((entry) => [
      '/authorities/entry/',
      { entry, unit: entry.record },
      (keys, given) => keys.entry(given.entry),
    ]),
    ...indexesOf(view).map((index) => ['/authorities/list/', { index }, (keys, given) => keys.index(given.index, 1)]),
  ];
  const unkeyed = new Set();
  for (const page of pages) for (const path of await unkeyedReads(view, images, ...page)) unkeyed.add(path);
  expect([...unkeyed].filter((path) => !IMPLIED.some((pattern) => pattern.test(path))).sort()).toEqual([]);
});
