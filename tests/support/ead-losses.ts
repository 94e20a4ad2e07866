import { elementsOf } from './xml.ts';

const lastOf = (path) =>
  path
    .split('/')
    .at(-1)
    .replace(/^\w+:/, '')
    .replace(/^c\d\d$/, 'c');
const squeezed = (text) => text.toLowerCase().replace(/[^\p{L}\p{N}]+/gu, '');

/** Each kind of public element and attribute that the source has and the export lacks somewhere, with a count. */
export function lossesIn(source, exported) {
  const after = elementsOf(exported);
  const textsByName = new Map(
    [...Map.groupBy(after, ({ path }) => lastOf(path))].map(([name, all]) => [
      name,
      all.map(({ text }) => squeezed(text)).join(''),
    ]),
  );
  const plainName = (name) => name.replace(/^\w+:/, '');
  const pairsOf = ({ path, ...attributes }) =>
    Object.entries(attributes)
      .filter(([name]) => !/^(text|xmlns)/.test(name))
      .map(([name, value]) => [`${lastOf(path)}/@${plainName(name)}`, squeezed(value)]);
  const kept = new Set(after.flatMap(pairsOf).map(String));
  const losses = new Map();
  const count = (name) => losses.set(name, (losses.get(name) ?? 0) + 1);
  let hidden;
  const before = elementsOf(source);
  for (const [at, element] of before.entries()) {
    const { path, audience, text } = element;
    if (hidden && path.startsWith(`${hidden}/`)) continue;
    hidden = audience === 'internal' ? path : undefined;
    if (hidden || !/archdesc/.test(path)) continue;
    const name = lastOf(path);
    // An element that only holds others is known by them.
    const start = before[at + 1]?.path.startsWith(`${path}/`) ? '' : squeezed(text).slice(0, 20);
    if (squeezed(text) !== '' && !textsByName.get(name)?.includes(start)) count(name);
    for (const pair of pairsOf(element)) if (pair[1] !== '' && !kept.has(String(pair))) count(pair[0]);
  }
  return losses;
}
