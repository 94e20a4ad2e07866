// Fills in the request slip from the reader's list.
import type { Requested } from '../requested.ts';
import { say } from '../../../view/browser-words.ts';
import { keepRequestList, requestList, siteRoot, watchRequestList } from './request-list.ts';

const find = (selector: string): HTMLElement | null => document.querySelector<HTMLElement>(`main ${selector}`);
const undo = find('[data-do=undo]');
let removed: readonly Requested[] = [];

function element(tag: string, className: string, ...children: (Node | string)[]): HTMLElement {
  const made = document.createElement(tag);
  if (className !== '') made.className = className;
  made.append(...children);
  return made;
}

function remove(isGoing: (item: Requested) => boolean): void {
  const list = requestList();
  removed = list.filter(isGoing);
  keepRequestList(list.filter((item) => !isGoing(item)));
  // The button that had the focus is gone.
  undo?.focus();
}

function rowOf(item: Requested, at: number): HTMLElement {
  const link = element('a', '', item.title);
  link.setAttribute('href', siteRoot().href + item.path);
  const button = element('button', '', say('slip.remove'));
  button.setAttribute('aria-label', `${say('slip.remove')} ${item.reference || item.title}`);
  button.addEventListener('click', () => remove(({ path }) => path === item.path));
  const notes = item.notes.map(([label, text]) => say('site.labelled', { label, value: text }));
  const details = [item.context, notes.join(' · ')].filter(Boolean).map((text) => element('small', '', text));
  return element(
    'tr',
    '',
    element('td', '', String(at + 1)),
    element('td', '', element('b', '', item.reference), link, ...details),
    ...[element('td', 'on-paper'), element('td', 'on-paper'), element('td', 'on-screen', button)],
  );
}

function show(list: readonly Requested[]): void {
  find('tbody')?.replaceChildren(...list.map(rowOf));
  for (const selector of ['.slip', '[data-do=print]', '[data-do=clear]'])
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
  const restored = removed.filter((item) => !list.some(({ path }) => path === item.path));
  removed = [];
  keepRequestList([...list, ...restored]);
  find('[data-do=print]')?.focus();
});
document.addEventListener('languageswitch', () => show(requestList()));
addEventListener('beforeprint', showDay);
showDay();
watchRequestList(show);
