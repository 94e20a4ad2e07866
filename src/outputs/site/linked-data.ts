// What each page says of itself in schema.org's terms.
import { isoSpan } from '../../core/dates/archival-date.ts';
import { publicUrl, SEARCH, unitFolder } from '../../view/addresses.ts';
import { exportTypeAt } from '../../view/downloads.ts';
import { filesOf } from '../../view/collection-files.ts';
import { repositoryOf } from '../../view/repository-and-rights.ts';
import type { IndexEntry, PublishedField, PublishedUnit } from '../../view/view.ts';
import { shorten } from '../../core/text/shorten.ts';
import { linkTo } from './links.ts';
import type { PageRequest } from './request.ts';
import { summaryOf } from './summary.ts';
import { creatorFields, fieldsWhere, fieldsWithRole, isCreator, namesInField } from '../../view/level-fields.ts';
import { persistentIdOf } from '../../view/persistent-ids.ts';

export type LinkedData = Readonly<Record<string, unknown>>;

const MOST_NAMES = 20;
const TYPES: Readonly<Record<string, string>> = { person: 'Person', body: 'Organization', place: 'Place' };

/** Whole where the site knows its address; JSON-LD resolves the others against the page. */
const urlOf = (request: PageRequest, path: string): string =>
  publicUrl(request.view.settings.base_url, path) ?? linkTo(request, path);

const institutionOf = ({ view: { settings, wording } }: PageRequest): string | undefined =>
  settings.institution && wording.first.text(settings.institution);

const subjectFields = fieldsWhere(
  (field) => ['person', 'body', 'agent', 'subject'].includes(field.role ?? '') && !isCreator(field),
);

function named(unit: PublishedUnit, fields: readonly PublishedField[]): LinkedData[] | undefined {
  const things: LinkedData[] = [];
  for (const field of fields)
    for (const name of namesInField(unit, field)) things.push({ '@type': TYPES[field.role ?? ''] ?? 'Thing', name });
  return things.length > 0 ? things.slice(0, MOST_NAMES) : undefined;
}

export function unitData(request: PageRequest, unit: PublishedUnit): LinkedData {
  const { parent, span, level } = unit;
  const holder = repositoryOf(unit) ?? institutionOf(request);
  return {
    '@type': parent && unit.children.length === 0 ? 'ArchiveComponent' : ['ArchiveComponent', 'Collection'],
    '@id': urlOf(request, unitFolder(unit)),
    name: shorten(unit.title, 200),
    identifier: unit.reference,
    sameAs: persistentIdOf(request.view, unit)?.url,
    description: summaryOf(unit, 300),
    temporalCoverage: span && isoSpan(span),
    creator: named(unit, creatorFields(level)),
    about: named(unit, subjectFields(level)),
    spatialCoverage: named(unit, fieldsWithRole(level, 'place')),
    holdingArchive: holder && { '@type': 'ArchiveOrganization', name: holder },
    isPartOf: parent && {
      '@type': 'Collection',
      '@id': urlOf(request, unitFolder(parent)),
      name: shorten(parent.title, 80),
    },
  };
}

export function entryData(
  request: PageRequest,
  { kind, name, folder, otherNames, links, life, record }: IndexEntry,
): LinkedData {
  const type = record
    ? { people: 'Person', bodies: 'Organization', places: 'Place', subjects: 'DefinedTerm', works: 'CreativeWork' }[
        kind
      ]
    : 'Thing';
  const [born, died] = [life.start, life.end].map((day) =>
    day && type === 'Person' ? isoSpan({ start: day, end: day }) : undefined,
  );
  const sameAs = links.flatMap(({ url, written }) => (written === undefined ? [] : url));
  return {
    '@type': type,
    '@id': urlOf(request, folder),
    name,
    alternateName: otherNames,
    birthDate: born,
    deathDate: died,
    sameAs,
  };
}

export function homeData(request: PageRequest): LinkedData {
  const { settings, wording } = request.view;
  const institution = institutionOf(request);
  return {
    '@type': 'WebSite',
    description: settings.description && wording.first.text(settings.description),
    publisher: institution && { '@type': 'ArchiveOrganization', name: institution },
    potentialAction: {
      '@type': 'SearchAction',
      target: `${urlOf(request, SEARCH)}?q={search_term_string}`,
      'query-input': 'required name=search_term_string',
    },
  };
}

export function downloadsData(request: PageRequest, tops: readonly PublishedUnit[]): LinkedData {
  const dataset = tops.map((top) => ({
    '@type': 'Dataset',
    name: shorten(top.title, 200),
    description: summaryOf(top, 300) ?? top.title,
    distribution: filesOf(request.view, top).map(({ path }) => ({
      '@type': 'DataDownload',
      encodingFormat: exportTypeAt(path),
      contentUrl: urlOf(request, path),
    })),
  }));
  return { '@type': 'DataCatalog', dataset };
}

/** With no `<`, so that no record's text can close the script element. */
export function linkedDataJson(request: PageRequest, name: string, data: LinkedData = {}): string {
  const url = request.path === '404.html' ? undefined : publicUrl(request.view.settings.base_url, request.path);
  return JSON.stringify({ '@context': 'https://schema.org', '@type': 'WebPage', name, url, ...data }).replaceAll(
    '<',
    '\\u003c',
  );
}
