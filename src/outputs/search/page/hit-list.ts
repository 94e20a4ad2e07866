// A page of results, in either of the brief forms.
import { say, worded } from '../../../view/browser-words.ts';
import { message } from '../../../i18n/message.ts';
import { mergeOrder } from '../../../core/text/merge-order.ts';
import { needsWrapping } from '../../../core/text/width.ts';
import type { Hit, HitAncestor, HitCell } from '../messages.ts';
import { h, marked, type Child } from './elements.ts';
import { recordsUrl, unitUrl } from './session.ts';
import type { Query } from '../query/query.ts';
import { passageItem } from './passages.ts';
import { groupBy } from '../../../core/text/group-by.ts';

const titleLink = (hit: Hit): Child[] => [
  h('a', { href: unitUrl(hit.key) }, ...marked(hit.title)),
  hit.isOnline && h('span', { class: 'tag online' }, say('site.online')),
  hit.isRestricted && h('span', { class: 'tag conditions' }, say('site.hasConditions')),
  hit.internal && h('span', { class: 'withheld' }, say('site.internal')),
];

/** The title beside it is the link for keyboards and screen readers. */
function thumbnailOf({ thumbnail, key }: Hit): Child {
  const src = thumbnail && new URL(thumbnail, new URL(`${recordsUrl()}../`, location.href)).href;
  const link = { class: 'thumbnail', href: unitUrl(key), tabindex: -1, 'aria-hidden': 'true' };
  return src && h('a', link, h('img', { loading: 'lazy', src, alt: '' }));
}

/** A level that matched is named, since the record itself does not show why it was found. */
function ancestorItem({ key, title, level }: HitAncestor): HTMLElement {
  const hasMatch = title.length > 1;
  return h(
    'li',
    { class: hasMatch && 'matched' },
    h('a', { href: unitUrl(key) }, hasMatch && h('small', {}, worded(level)), ...marked(title)),
  );
}

const placeInTree = ({ ancestors }: Hit): Child =>
  ancestors.length > 0 && h('ol', { class: 'place' }, ...ancestors.map(ancestorItem));

function passageList({ key, passages, matchingPages = 0 }: Hit, { text, exact }: Query): Child {
  if (!passages) return undefined;
  const href = `${unitUrl(key)}?${new URLSearchParams({ q: text, ...(exact ? { exact: '1' } : {}) }).toString()}`;
  const left = matchingPages - passages.length;
  return h(
    'ul',
    { class: 'passages' },
    ...passages.map((passage) => passageItem(passage, href)),
    left > 0 && h('li', {}, h('a', { href: `${href}#text` }, say('search.morePages', { count: left }))),
  );
}

function pairs(className: string, cells: readonly HitCell[]): Child {
  const filled = cells.flatMap(({ label, text }) =>
    text ? [h('div', {}, h('dt', {}, worded(label)), h('dd', {}, ...marked(text)))] : [],
  );
  return filled.length > 0 && h('dl', { class: className }, ...filled);
}

export function hitList(hits: readonly Hit[], first: number, query: Query): HTMLElement {
  const items = hits.map((hit) =>
    h(
      'li',
      { 'data-key': hit.key },
      thumbnailOf(hit),
      h('p', { class: 'kicker' }, h('span', {}, worded(hit.level)), h('span', {}, ...marked(hit.identifier))),
      h('h3', {}, ...titleLink(hit)),
      passageList(hit, query),
      pairs('elsewhere', hit.elsewhere),
      pairs(
        'pairs',
        hit.brief.filter(({ text }) => text?.join('') !== hit.identifier.join('')),
      ),
      placeInTree(hit),
    ),
  );
  return h('ol', { class: 'hits', start: first }, ...items);
}

function cellsOf(hit: Hit): Map<string, HitCell> {
  const cells = hit.brief.some(({ text }) => !text) ? hit.brief : [...hit.brief, { label: message('site.title') }];
  return new Map(cells.map((cell) => [cell.text ? worded(cell.label) : '', cell]));
}

/** Each scheme has columns of its own, and so a table of its own. The numbers keep the order of the results. */
export function hitTable(hits: readonly Hit[], first: number): HTMLElement {
  const rows = hits.map((hit, index) => ({ hit, cells: cellsOf(hit), ordinal: first + index }));
  const schemes = [...groupBy(rows, ({ hit }) => worded(hit.scheme))];
  return h(
    'div',
    { class: 'brief' },
    ...schemes.map(([scheme, own]) => schemeTable(own, schemes.length > 1 ? scheme : undefined)),
  );
}

function schemeTable(
  rows: readonly { hit: Hit; cells: Map<string, HitCell>; ordinal: number }[],
  caption?: string,
): HTMLElement {
  const columns = mergeOrder(rows.map(({ cells }) => [...cells.keys()]));
  const titles = new Set(rows.map(({ cells }) => worded(cells.get('')?.label ?? message('site.title'))));
  const headings = [
    say('site.ordinal'),
    ...columns.map((column) => column || (titles.size === 1 ? [...titles].join('') : say('site.title'))),
  ];
  const body = rows.map(({ hit, cells, ordinal }) => {
    const tableCells = columns.map((column) => {
      if (column === '')
        return h(
          'td',
          { class: 'heading' },
          thumbnailOf(hit),
          ...titleLink(hit),
          pairs('elsewhere', hit.elsewhere),
          placeInTree(hit),
        );
      const text = cells.get(column)?.text ?? [];
      return h('td', { class: needsWrapping(text.join('')) ? 'prose' : 'short' }, ...marked(text));
    });
    return h('tr', { 'data-key': hit.key }, h('td', { class: 'ordinal' }, String(ordinal)), ...tableCells);
  });
  const table = h(
    'table',
    {},
    caption !== undefined && h('caption', {}, caption),
    h('thead', {}, h('tr', {}, ...headings.map((heading) => h('th', { scope: 'col' }, heading)))),
    h('tbody', {}, ...body),
  );
  return h(
    'div',
    { class: 'scroller', role: 'region', tabindex: 0, 'aria-label': caption ?? say('site.table') },
    table,
  );
}
