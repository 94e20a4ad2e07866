import { inAnyLanguage } from '../../i18n/label.ts';
import { overlay } from './extend.ts';
import type { LevelSource } from './format.ts';
import { resolveField, vocabularyNamed, type Resolution } from './resolve-field.ts';
import { fieldReference, SCANS, type Field, type Level } from './scheme.ts';
import { Targets } from './targets.ts';

/** Spells out a list in which `all` is every field not named elsewhere in it, and `-key` leaves one out. */
function expand(list: readonly string[], fields: readonly Field[]): string[] {
  const rest = fields.map(({ key }) => key).filter((key) => !list.includes(key) && !list.includes(`-${key}`));
  return list.filter((name) => !name.startsWith('-')).flatMap((name) => (name === 'all' ? rest : [name]));
}

export function resolveLevel(key: string, own: LevelSource, above: readonly Level[], resolution: Resolution): Level {
  const path = ['levels', key];
  const shared = resolution.source.every_level ?? {};
  const source = overlay(shared, own);
  const numbered = resolution.source.numbered ?? true;
  // The engine needs these three whether or not the scheme shows them.
  const basics = numbered ? ['number', 'title', 'identifier'] : ['identifier', 'title', 'level'];
  const title = source.title ?? 'title';
  const keys = [
    ...Object.keys(own.fields ?? {}),
    ...basics.map((basic) => (basic === 'title' ? title : basic)).filter((basic) => !shared.fields?.[basic]),
    ...Object.keys(shared.fields ?? {}),
  ];
  const fields = [...new Set(keys)].map((name) => {
    const at = own.fields?.[name] ? [...path, 'fields', name] : ['every_level', 'fields', name];
    return resolveField(name, source.fields?.[name] ?? {}, at, resolution);
  });
  const date = source.date ?? 'date';
  const hasDate = fields.some((field) => field.key === date);
  const texts = fields.filter(
    (field) => field.type !== 'date' && field.type !== 'integer' && field.role !== 'coordinates',
  );
  const sought = fields.filter(({ role }) => role !== 'coordinates' && role !== 'persistent');
  const { public_when: publicWhen, counted_when: counted, ...scans } = source.scans ?? { first: '' };
  return {
    key,
    label: source.label ?? inAnyLanguage(key),
    aliases: source.aliases ?? [],
    columns: source.columns ?? {},
    ead: source.ead,
    marc: source.marc,
    digits: source.digits,
    identifier: numbered
      ? (source.identifier ?? [...above, { key }].map((level) => `{${level.key}}`).join(''))
      : undefined,
    formerly: source.formerly,
    none: source.none,
    names: source.names === undefined ? undefined : vocabularyNamed(source.names, [...path, 'names'], resolution),
    branches: new Map(Object.entries(source.branches ?? {})),
    assumed: source.assumed ?? [],
    title,
    date,
    searchable: source.searchable ?? true,
    fields,
    targets: new Targets(fields),
    scans: source.scans && {
      ...scans,
      publicWhen,
      countedWhen: counted === undefined ? undefined : new RegExp(`^(?:${counted})$`, 'u'),
    },
    rightToLeft: source.right_to_left,
    keyword: new Set(expand(source.keyword ?? ['all', '-number', '-identifier', '-level'], texts)),
    advanced: new Set(expand(source.advanced ?? ['all'], sought)),
    statistics: new Set(expand(source.statistics ?? [], fields)),
    brief: expand(source.brief ?? ['identifier', title, ...(hasDate ? [date] : [])], fields).map(fieldReference),
    detail: expand(source.detail ?? ['identifier', 'all', ...(source.scans ? [SCANS] : [])], fields).map(
      fieldReference,
    ),
  };
}
