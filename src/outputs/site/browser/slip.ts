// Fills in the request slip from the reader's list.
import type { Requested } from '../requested.ts';
import { say } from '../../../view/browser-words.ts';
import { callNumberIn, groupsOf, notesIn, type RequestGroup } from './request-groups.ts';
import { keepRequestList, requestList, watchRequestList } from './request-list.ts';
import { siteRoot } from './site-root.ts';
import { formLink, mailLink } from './send-requests.ts';
import { element } from './element.ts';

const find = (selector: string): HTMLElement | null => document.querySelector<HTMLElement>(`main ${selector}`);
const undo = find('[data-do=undo]');
const mail = find('[data-do=mail]');
const template = find('.slip')?.dataset['form'];
const blanks = [...document.querySelectorAll<HTMLInputElement>('.blanks input')];
/** Each with its place in the list. */
let removed: readonly (readonly [at: number, item: Requested])[] = [];

function remove(isGoing: (item: Requested) => boolean): void {
  const list = requestList();
  const { scrollY: top } = window;
  removed = [...list.entries()].filter(([, item]) => isGoing(item));
  keepRequestList(list.filter((item) => !isGoing(item)));
  // The button that had the focus is gone.
  undo?.focus({ preventScroll: true });
  scrollTo({ top, behavior: 'instant' });
}

function rowOf(item: Requested, serial: number): HTMLElement {
  const link = element('a', '', item.title);
  link.setAttribute('href', siteRoot().href + item.path);
  const button = element('button', '', say('slip.remove'));
  button.setAttribute('aria-label', `${say('slip.remove')} ${item.reference} ${item.title}`);
  // The second click of a double one would fall on the next row.
  button.addEventListener('click', ({ detail }) => detail < 2 && remove(({ path }) => path === item.path));
  const details = [item.context, ...notesIn(item)].filter(Boolean).map((text) => element('small', '', text));
  return element(
    'tr',
    '',
    element('td', '', String(serial)),
    element('td', '', element('b', '', callNumberIn(item)), link, ...details),
    ...[element('td', 'on-paper'), element('td', 'on-paper'), element('td', 'on-screen', button)],
  );
}

const readerName = (): string => blanks[0]?.value.trim() ?? '';

function headingOf(group: RequestGroup): HTMLElement {
  const cell = element('th', '', group.heading);
  Object.assign(cell, { colSpan: 5, scope: 'rowgroup' });
  if (template) {
    const link = element('a', 'on-screen', say('slip.send'));
    Object.assign(link, { href: formLink(template, group, readerName()), target: '_blank', rel: 'noreferrer' });
    cell.append(' ', link);
  }
  return element('tr', 'group', cell);
}

function show(list: readonly Requested[]): void {
  const groups = groupsOf(list);
  const inOrder = groups.flatMap(({ items }) => items);
  for (const body of document.querySelectorAll('.slip tbody')) body.remove();
  for (const group of groups) {
    const rows = group.items.map((item) => rowOf(item, inOrder.indexOf(item) + 1));
    const heading = group.heading !== '' || template ? [headingOf(group)] : [];
    find('.slip table')?.append(element('tbody', '', ...heading, ...rows));
  }
  const about = blanks.map((input) => `${input.previousElementSibling?.textContent}: ${input.value}`);
  mail?.setAttribute('href', mailLink(mail.dataset['contact'] ?? '', about, groups));
  find('.running span + span')?.replaceChildren(readerName());
  for (const selector of ['.slip', '[data-do=print]', '[data-do=mail]', '[data-do=clear]'])
    find(selector)?.toggleAttribute('hidden', list.length === 0);
  find('.empty')?.toggleAttribute('hidden', list.length > 0);
  undo?.toggleAttribute('hidden', removed.length === 0);
}

function showDay(): void {
  const today = new Date();
  find('time')?.replaceChildren([today.getFullYear(), today.getMonth() + 1, today.getDate()].join('/'));
}

find('[data-do=print]')?.addEventListener('click', () => print());
find('[data-do=clear]')?.addEventListener('click', () => remove(() => true));
undo?.addEventListener('click', () => {
  const list = requestList();
  for (const [at, item] of removed) if (!list.some(({ path }) => path === item.path)) list.splice(at, 0, item);
  removed = [];
  keepRequestList(list);
  find('[data-do=print]')?.focus({ preventScroll: true });
});
for (const input of blanks) input.addEventListener('input', () => show(requestList()));
document.addEventListener('languageswitch', () => show(requestList()));
addEventListener('beforeprint', showDay);
showDay();
watchRequestList(show);
