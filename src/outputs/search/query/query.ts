// A search, all of which lives in the URL. docs/search.md lists the parameters.
import { FACETS, type Facet } from '../format.ts';

export const JOINS = ['and', 'or', 'not'] as const;
export const SORTS = ['relevance', 'identifier', 'date', 'date-desc'] as const;
export const PAGE_SIZE = 20;
/** Between the steps of a choice in a dependent list, and between the ends of a date range. */
export const STEP = '›';
export const UNTIL = '~';

export interface QueryRow {
  readonly join: (typeof JOINS)[number];
  readonly field: string;
  readonly value: string;
}

export interface Query {
  readonly text: string;
  /** Every public field, not just the keyword fields. */
  readonly allFields: boolean;
  /** Only what is typed, and only in the record itself. */
  readonly exact: boolean;
  readonly rows: readonly QueryRow[];
  /** The key of the unit to whose branch the search is limited. */
  readonly within: string;
  readonly facets: Readonly<Partial<Record<Facet, readonly string[]>>>;
  readonly from: string;
  readonly to: string;
  /** An undated record takes the dates of the nearest unit above that has any. */
  readonly parentDates: boolean;
  /** The text of the documents is searched, and not their descriptions. */
  readonly documents: boolean;
  readonly grouped: boolean;
  readonly sort: (typeof SORTS)[number];
  readonly page: number;
  readonly layout: 'list' | 'table';
}

export function readQuery(search: string): Query {
  const parameters = new URLSearchParams(search);
  const one = (name: string): string => parameters.get(name) ?? '';
  const rows = parameters.getAll('row').map((row): QueryRow => {
    const [join, field = '', ...value] = row.split(':');
    return { join: JOINS.find((known) => known === join) ?? 'and', field, value: value.join(':') };
  });
  return {
    text: one('q'),
    allFields: one('all') === '1',
    exact: one('exact') === '1',
    rows: rows.filter(({ value }) => value.trim() !== ''),
    within: one('in'),
    facets: Object.fromEntries(
      FACETS.filter((facet) => parameters.has(facet)).map((facet) => [facet, parameters.getAll(facet)]),
    ),
    from: one('from'),
    to: one('to'),
    parentDates: one('undated') === 'parent',
    documents: one('documents') === '1',
    grouped: one('group') === 'collection',
    sort: SORTS.find((sort) => sort === one('sort')) ?? 'relevance',
    page: Math.max(1, parseInt(one('page')) || 1),
    layout: one('layout') === 'table' ? 'table' : 'list',
  };
}

/** With its question mark, and without whatever is at its default. */
export function writeQuery(query: Query): string {
  const pairs: (readonly [string, string | false])[] = [
    ['q', query.text],
    ['all', query.allFields && '1'],
    ['exact', query.exact && '1'],
    ...query.rows.map(({ join, field, value }) => ['row', value.trim() !== '' && `${join}:${field}:${value}`] as const),
    ['in', query.within],
    ...FACETS.flatMap((facet) => (query.facets[facet] ?? []).map((value) => [facet, value] as const)),
    ['from', query.from],
    ['to', query.to],
    ['undated', query.parentDates && 'parent'],
    ['documents', query.documents && '1'],
    ['group', query.grouped && 'collection'],
    ['sort', query.sort !== 'relevance' && query.sort],
    ['page', query.page > 1 && String(query.page)],
    ['layout', query.layout !== 'list' && query.layout],
  ];
  return `?${new URLSearchParams(pairs.flatMap(([name, value]) => (value ? [[name, value]] : []))).toString()}`;
}

export const hasRange = ({ from, to }: Query): boolean => from + to !== '';
