import { hash } from 'node:crypto';
import { stringify } from 'yaml';
import { readView } from '../../src/commands/read-view.ts';
import { writeResourceLists } from '../../src/outputs/exchange/harvest/resource-sync.ts';
import { writeSitemap } from '../../src/outputs/exchange/harvest/sitemap.ts';
import {
  authorityDownloads,
  catalogueDownloads,
  collectionDownloads,
  recordDownloads,
} from '../../src/outputs/exchange/write-downloads.ts';
import { exampleRecords } from '../../src/commands/init/example-records.ts';
import { contentsOf } from '../../src/view/output-folder.ts';
import { publish } from '../../src/gate/publish.ts';
import { unitsInOrder } from '../../src/view/view.ts';
import { readCatalogue } from '../../src/storage/read/catalogue.ts';
import { readSchemes } from '../../src/storage/read/schemes.ts';
import { catalogue } from './files.ts';

export const library = readSchemes(undefined, []);
export const BASE = 'https://example.org/a/';

export const HOSTILE = 'A&B"<x> ]]> \'';
export const NOTE = [
  '## 小序',
  '第一段 {#某甲#} {/斜/} {*{_重_}*}\n次行',
  '- 一\n  #. 一之一\n- [連結](https://example.org/a?id=1&p=2)',
  '1901 :: 生\n1902 :: 卒',
  '## 附表',
  '| 甲 | 乙 |\n| --- | --- |\n| 1 | a\\|b |',
  '詞 :: 義',
  '> 引文',
  '\\- 不是清單 https://example.org/x',
].join('\n\n');

/** A folder in memory, for the outputs that need no disk. */
export function memoryFolder() {
  const files = {};
  const stream = (path, pieces) => {
    files[path] = Buffer.concat([...contentsOf(pieces)].map((piece) => Buffer.from(piece)));
  };
  return { files, stream, write: (path, content) => stream(path, [content]) };
}

/** Every download of a catalogue, as text, whether or not its values pass the check. */
export function downloadsOf(root, audience = 'staff') {
  const { catalogue: read } = readCatalogue(root);
  const view = publish({ ...read, settings: { ...read.settings, base_url: BASE } }, audience);
  const folder = memoryFolder();
  const context = { view, time: new Date(1e12), warn: () => {} };
  const downloads = [
    ...view.collections.flatMap((top) => collectionDownloads(context, top)),
    ...catalogueDownloads(context),
    ...unitsInOrder(view.collections).flatMap(recordDownloads(context)),
    ...authorityDownloads(context),
  ];
  for (const { path, make } of downloads) folder.stream(path, make());
  if (audience === 'public') {
    writeSitemap(view, BASE, folder);
    const listed = Object.entries(folder.files).map(([path, bytes]) => ({
      path,
      length: bytes.length,
      sha256: hash('sha256', bytes),
    }));
    writeResourceLists(listed, BASE, '2001-09-09T01:46:40Z', folder);
  }
  return Object.fromEntries(Object.entries(folder.files).map(([path, bytes]) => [path, bytes.toString()]));
}

/** A catalogue with a record at every level of a scheme, each field filled by `valueFor(field, level, copy)`. */
export function everyField(name, valueFor, others = {}) {
  const scheme = library.get(name);
  const files = exampleRecords(scheme).map(([path, example], depth) => {
    const level = scheme.levels[depth];
    const fill = (field, copy, group) =>
      field.type === 'group'
        ? Object.fromEntries(field.parts.map((part) => [part.key, fill(part, copy, field)]))
        : valueFor(field, level, copy, group);
    const record = level.fields
      .filter(({ key }) => !['number', 'identifier', 'level'].includes(key))
      .map((field) => [field.key, field.repeatable ? [fill(field, 0), fill(field, 1)] : fill(field, 0)]);
    const placing = example.split('\n').filter((line) => /^(scheme|number|identifier|level):/.test(line));
    return [
      `records/${path}`,
      [...placing, stringify({ ...Object.fromEntries(record), ...others }, { aliasDuplicateObjects: false })].join(
        '\n',
      ),
    ];
  });
  return catalogue(Object.fromEntries(files));
}

/** The hardest value that a field's rules allow. */
export function hardValue(field, level, copy) {
  if (field.fixed !== undefined || field.codeOf || field.under || (level.names && field.key === level.title))
    return undefined;
  if (field.type === 'date') return ['0001~1946/00/23', '光緒21年3月23日 = 18950417'][copy];
  if (field.type === 'integer' || field.type === 'numbers') return String(2 + copy);
  if (field.vocabulary) return field.vocabulary.terms.at(-copy).term;
  if (field.key === 'href') return `https://example.org/${copy}?id=1&p=2`;
  if (field.pattern) return field.example;
  const words = `${field.key}.${level.key}${copy} ${HOSTILE}; =1+1，{#乙#} [a](https://example.org/?id=1&p=2)`;
  return field.type === 'note' ? `${NOTE}\n\n${words}` : words;
}

/** All that an archivist has said of each unit, in order, in a form that `toEqual` compares. */
export function recordsOf(root, audience = 'staff') {
  const { context, problems } = readView(root, { audience });
  if (!context) throw new Error(JSON.stringify(problems.filter(({ severity }) => severity === 'error')[0]));
  return unitsInOrder(context.view.collections).map((unit) => ({
    place: [
      unit.collection,
      unit.parent?.identifier,
      unit.identifier,
      unit.address,
      unit.level.scheme.name,
      unit.level.key,
    ],
    values: unit.values,
    audience: [unit.audience, unit.internal],
    staffOnly: new Map(unit.staffOnly),
  }));
}
