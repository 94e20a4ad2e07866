// The count with its controls, the limits in force, and the hits or the ways to widen the search.
import { currentLanguage, say, worded } from '../../../view/browser-words.ts';
import { message } from '../../../i18n/message.ts';
import { pageNumbers } from '../../../core/text/page-numbers.ts';
import { FACETS, type Facet } from '../format.ts';
import type { CsvHeadings, Hit, HitGroup, Results } from '../messages.ts';
import { hasRange, PAGE_SIZE, SORTS, type Query } from '../query/query.ts';
import { readTerms } from '../query/terms.ts';
import { h, options, type Child } from './elements.ts';
import { failureNotice } from './failure.ts';
import { hitList, hitTable } from './hit-list.ts';
import { queryLink, recordsUrl, unitUrl, type SearchSession } from './session.ts';

const csvHeadings = (): CsvHeadings => ({
  identifier: say('search.identifier'),
  title: say('site.title'),
  level: say('site.level'),
  date: say('search.date'),
  place: say('search.csv.place'),
  url: say('search.csv.url'),
  collection: say('search.csv.collection'),
  containers: say('site.keptIn'),
});

const NO_LIMITS: Partial<Query> = { within: '', facets: {}, from: '', to: '', parentDates: false };

export function withoutValue({ facets }: Query, facet: Facet, value: string): Partial<Query> {
  return { facets: { ...facets, [facet]: facets[facet]?.filter((other) => other !== value) } };
}

function downloadButton({ engine, query }: SearchSession): HTMLElement {
  let notice: HTMLElement | undefined;
  const save = async (): Promise<void> => {
    notice?.remove();
    button.textContent = say('search.preparing');
    button.disabled = true;
    try {
      const href = URL.createObjectURL(await engine.csv(query, currentLanguage(), csvHeadings(), recordsUrl()));
      h('a', { href, download: 'results.csv' }).click();
      setTimeout(() => URL.revokeObjectURL(href), 60_000);
    } catch (cause) {
      notice = failureNotice(cause, () => void save());
      // Among the tools, so that the next search takes it away.
      button.after(notice);
    }
    button.textContent = say('search.download');
    button.disabled = false;
  };
  const button = h('button', { type: 'button', click: () => void save() }, say('search.download'));
  return button;
}

export function controls(session: SearchSession): Child[] {
  const { sort, layout, page, grouped } = session.query;
  const sorter = h(
    'select',
    {
      'aria-label': say('search.sort'),
      'data-focus': 'sort',
      change: () => session.go({ sort: SORTS[sorter.selectedIndex] }),
    },
    ...options(Object.fromEntries(SORTS.map((name) => [name, message(`search.sort.${name}`)])), sort),
  );
  const radios = (['list', 'table'] as const).map((value) => {
    const change = (): void => session.go({ layout: value, page });
    return h(
      'label',
      {},
      h('input', { type: 'radio', name: 'layout', checked: value === layout, 'data-focus': value, change }),
      say(`site.${value}`),
    );
  });
  const group = h('input', {
    type: 'checkbox',
    checked: grouped,
    'data-focus': 'group',
    change: () => session.go({ grouped: !grouped }),
  });
  return [
    h('label', { class: 'grouping' }, group, say('search.group')),
    sorter,
    h('div', { class: 'layouts', role: 'radiogroup', 'aria-label': say('site.layout') }, ...radios),
    downloadButton(session),
  ];
}

/** Without results, the limits are named as the URL has them. */
export function limits(session: SearchSession, results?: Results): Child {
  const { query } = session;
  const chip = (name: string, value: string, change: Partial<Query>): HTMLElement =>
    h(
      'li',
      {},
      queryLink(
        session,
        change,
        { 'aria-label': `${say('search.remove')}: ${name} ${value}` },
        h('small', {}, name),
        ` ${value}`,
      ),
    );
  const within = results?.within.join(' › ') ?? query.within;
  const chips = [
    ...(query.within ? [chip(say('search.within'), within, { within: '' })] : []),
    ...FACETS.flatMap((facet) =>
      (query.facets[facet] ?? []).map((value) => {
        const name = results?.chosen[facet]?.[value];
        return chip(say(`search.facet.${facet}`), name ? worded(name) : value, withoutValue(query, facet, value));
      }),
    ),
    ...(hasRange(query)
      ? [
          chip(say('search.years'), [...new Set([query.from, query.to])].join(' – '), {
            from: '',
            to: '',
            parentDates: false,
          }),
        ]
      : []),
  ];
  return chips.length > 0 && h('ul', { class: 'limits' }, ...chips);
}

export function undatedNote(session: SearchSession, { undated }: Results): Child {
  const { parentDates } = session.query;
  if (!undated || (undated.hidden === 0 && !parentDates)) return undefined;
  const change = (): void => session.go({ parentDates: !parentDates });
  const choice = h('input', { type: 'checkbox', checked: parentDates, 'data-focus': 'undated', change });
  return h(
    'p',
    { class: 'undated', 'data-undated': undated.hidden },
    undated.hidden > 0 && h('span', {}, say('search.undatedHidden', { count: undated.hidden })),
    (undated.datedAbove > 0 || parentDates) && h('label', {}, choice, say('search.parentDates')),
  );
}

function waysToWiden(session: SearchSession): HTMLElement {
  const { text, allFields, exact, rows, within, facets, from, to } = session.query;
  const terms = readTerms(text, exact).filter((clause) => clause.every(({ excluded }) => !excluded));
  const anyTerm = terms.flat().map((term) => (term.quoted ? `"${term.text}"` : term.text));
  const ways = [
    [text.trim() !== '' && !allFields, message('search.widenFields'), { allFields: true }],
    [exact, message('search.widenForms'), { exact: false }],
    [terms.length > 1, message('search.widenTerms'), { text: anyTerm.join(' OR ') }],
    [within + from + to !== '' || Object.values(facets).flat().length > 0, message('search.widenLimits'), NO_LIMITS],
    [rows.length > 0, message('search.widenRows'), { rows: [] }],
  ] as const;
  const links = ways
    .filter(([applies]) => applies)
    .map(([, name, change]) => queryLink(session, change, {}, worded(name)));
  const items = [...links, h('a', { href: recordsUrl() }, say('search.browse'))].map((link) => h('li', {}, link));
  return h('div', { class: 'nothing' }, h('p', {}, say('search.nothing')), h('ul', {}, ...items));
}

function pager(session: SearchSession, { page, pages }: Results): Child {
  const numbers = pageNumbers(page, pages).map((number, index, all) => {
    const attributes = {
      class: index > 0 && all[index - 1] !== number - 1 && 'leap',
      'aria-current': number === page && 'page',
    } as const;
    return queryLink(session, { page: number }, attributes, String(number));
  });
  const previous = page > 1 && queryLink(session, { page: page - 1 }, { rel: 'prev' }, say('site.previousPage'));
  const next = page < pages && queryLink(session, { page: page + 1 }, { rel: 'next' }, say('site.nextPage'));
  return pages > 1 && h('nav', { class: 'pager', 'aria-label': say('site.pages') }, previous, ...numbers, next);
}

export function hits(session: SearchSession, results: Results): Child[] {
  if (results.total === 0) return [waysToWiden(session)];
  const { query } = session;
  // A passage has no column to stand in.
  const draw = (some: readonly Hit[], first: number): HTMLElement =>
    query.layout === 'table' && !query.documents ? hitTable(some, first) : hitList(some, first, query);
  const drawGroup = ({ key, title, count, hits: own }: HitGroup): HTMLElement =>
    h(
      'section',
      { class: 'group', 'data-group': key, 'data-count': count },
      h(
        'header',
        {},
        h('h3', {}, h('a', { href: unitUrl(key) }, title)),
        h('span', { class: 'quiet' }, say('search.resultCount', { count })),
      ),
      draw(own, 1),
      count > own.length &&
        queryLink(
          session,
          { grouped: false, facets: { ...query.facets, collection: [key] } },
          { class: 'rest' },
          say('search.allInCollection', { count }),
        ),
    );
  return [
    ...(results.groups?.map(drawGroup) ?? [draw(results.hits, (results.page - 1) * PAGE_SIZE + 1)]),
    pager(session, results),
  ];
}
