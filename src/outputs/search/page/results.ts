// The count with its controls, the limits in force, and the hits or the ways to widen the search.
import { currentLanguage, say, worded } from '../../../view/browser-words.ts';
import { message } from '../../../i18n/message.ts';
import { pageNumbers } from '../../../core/text/page-numbers.ts';
import { FACETS, type Facet } from '../format.ts';
import type { Results } from '../messages.ts';
import { PAGE_SIZE, SORTS, type Query } from '../query/query.ts';
import { readTerms } from '../query/terms.ts';
import { h, options, type Child } from './elements.ts';
import { failureNotice } from './failure.ts';
import { hitList, hitTable } from './hit-list.ts';
import { queryLink, recordsUrl, type SearchSession } from './session.ts';

const CSV_HEADINGS = [
  'search.identifier',
  'site.title',
  'site.level',
  'search.date',
  'search.csv.place',
  'search.csv.url',
] as const;

const NO_LIMITS: Partial<Query> = { within: '', facets: {}, from: '', to: '' };

export function withoutValue({ facets }: Query, facet: Facet, value: string): Partial<Query> {
  return { facets: { ...facets, [facet]: facets[facet]?.filter((other) => other !== value) } };
}

function downloadButton({ engine, query }: SearchSession): HTMLElement {
  const save = async (): Promise<void> => {
    button.textContent = say('search.preparing');
    button.disabled = true;
    try {
      const href = URL.createObjectURL(
        await engine.csv(
          query,
          currentLanguage(),
          CSV_HEADINGS.map((code) => say(code)),
          recordsUrl(),
        ),
      );
      h('a', { href, download: 'results.csv' }).click();
      setTimeout(() => URL.revokeObjectURL(href), 60_000);
    } catch (cause) {
      const notice = failureNotice(cause, () => {
        notice.remove();
        void save();
      });
      button.parentElement?.after(notice);
    }
    button.textContent = say('search.download');
    button.disabled = false;
  };
  const button = h('button', { type: 'button', click: () => void save() }, say('search.download'));
  return button;
}

export function controls(session: SearchSession): Child[] {
  const { sort, layout, page } = session.query;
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
  return [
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
  const within = results?.within.map(({ title }) => title).join(' › ') ?? query.within;
  const chips = [
    ...(query.within ? [chip(say('search.within'), within, { within: '' })] : []),
    ...FACETS.flatMap((facet) =>
      (query.facets[facet] ?? []).map((value) => {
        const name = results?.chosen[facet]?.[value];
        return chip(say(`search.facet.${facet}`), name ? worded(name) : value, withoutValue(query, facet, value));
      }),
    ),
    ...(query.from + query.to
      ? [
          chip(say('search.years'), [...new Set([query.from, query.to])].join(' – '), {
            from: '',
            to: '',
          }),
        ]
      : []),
  ];
  return chips.length > 0 && h('ul', { class: 'limits' }, ...chips);
}

function waysToWiden(session: SearchSession): HTMLElement {
  const { text, allFields, exact, rows, within, facets, from, to } = session.query;
  const terms = readTerms(text).filter((clause) => clause.every(({ excluded }) => !excluded));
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

function pager(session: SearchSession, { page, total }: Results): Child {
  const pages = Math.ceil(total / PAGE_SIZE);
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
  const draw = session.query.layout === 'table' ? hitTable : hitList;
  return [draw(results.hits, (results.page - 1) * PAGE_SIZE + 1), pager(session, results)];
}
