// Links from a name to outside databases, by a pattern for each database's addresses.
import { z } from 'zod';
import { inAnyLanguage, type Label } from '../../../i18n/label.ts';
import { isLinkable } from '../../text/inline.ts';
import { fillTemplate } from '../../text/template.ts';
import { mapping, shapeCode, text, translated } from '../../yaml/shape.ts';
import { KINDS } from './kinds.ts';

export const databasesFormat = z.record(
  z.string().regex(/^[a-z][a-z0-9_-]*$/, shapeCode('shape.databaseKey')),
  mapping({
    label: translated,
    url: text.regex(/^https?:\/\/[^\s{}/]+\/[^\s{}]*\{(id|name)\}[^\s{}]*$/, shapeCode('shape.databaseUrl')),
    for: z.enum(KINDS).default('people'),
  }),
);

export type Databases = z.output<typeof databasesFormat>;

const BUILT_IN: Readonly<Record<string, readonly [label: string, url: string]>> = {
  wikidata: ['Wikidata', 'https://www.wikidata.org/wiki/{id}'],
  viaf: ['VIAF', 'https://viaf.org/viaf/{id}'],
  lcnaf: ['Library of Congress', 'https://id.loc.gov/authorities/names/{id}'],
  geonames: ['GeoNames', 'https://www.geonames.org/{id}'],
  doi: ['DOI', 'https://doi.org/{id}'],
};

export interface OutsideLink {
  readonly label: Label;
  readonly url: string;
  /** As the record has it. Absent where the link only searches for the name. */
  readonly written?: string;
}

export const databaseKeys = (own: Databases = {}): string[] => [
  ...new Set([...Object.keys(own), ...Object.keys(BUILT_IN)]),
];

/** `viaf:123`, or a whole address. Undefined if it names no database. */
export function outsideLink(written: string, own: Databases = {}): OutsideLink | undefined {
  if (/^https?:/.test(written))
    return isLinkable(written) ? { label: inAnyLanguage(new URL(written).hostname), url: written, written } : undefined;
  const [, key = '', id = ''] = /^([\w-]+)\s*[:：]\s*(.+)$/.exec(written) ?? [];
  const name = key.toLowerCase();
  const [label = '', builtIn] = Object.hasOwn(BUILT_IN, name) ? (BUILT_IN[name] ?? []) : [];
  const database = Object.hasOwn(own, name) ? own[name] : builtIn && { label: inAnyLanguage(label), url: builtIn };
  const url = database && fillTemplate(database.url, () => encodeURIComponent(id).replaceAll('%2F', '/'));
  return database && url ? { label: database.label, url, written } : undefined;
}

/** The databases that are searched by name, and so need no id. */
export function linksByName(name: string, kind: string, own: Databases = {}): OutsideLink[] {
  return Object.values(own)
    .filter((database) => database.url.includes('{name}') && database.for === kind)
    .map(({ label, url }) => ({ label, url: fillTemplate(url, () => encodeURIComponent(name)) ?? '' }));
}
