// Grows the tree beside a record, a page of children at a time.
import type { Label } from '../../../core/text/label.ts';
import { SHORT_LIST, treeFile, type TreePage } from '../paging.ts';
import { currentLanguage } from './language.ts';

const EARLIER: Label = { zh: '顯示前面的…', en: 'Show earlier…' };
const LATER: Label = { zh: '顯示更多…', en: 'Show more…' };
const RETRY: Label = { zh: '無法載入，請再試一次', en: 'Could not load. Try again' };
const ALL: Label = { zh: '顯示同層全部…', en: 'Show all at this level…' };

let collection = '';

const folderOf = (address = ''): string => collection + (address && `${encodeURIComponent(address)}/`);
const listOf = (item: HTMLElement): HTMLElement | null => item.querySelector(':scope > ul');

/** A row that loads more, and gives way to what it loaded. */
function moreRow(label: Label, load: (row: HTMLElement) => Promise<void>): HTMLElement {
  const row = document.createElement('li');
  const button = row.appendChild(document.createElement('button'));
  const say = (text: Label): void => {
    button.textContent = text[currentLanguage()];
    button.dataset['other'] = text[currentLanguage() === 'zh' ? 'en' : 'zh'];
  };
  say(label);
  button.className = 'more';
  button.addEventListener('click', () => {
    button.disabled = true;
    load(row).catch(() => {
      say(RETRY);
      button.disabled = false;
    });
  });
  return row;
}

function unitRow([address, title, children]: TreePage['units'][number]): HTMLElement {
  const item = document.createElement('li');
  Object.assign(item.dataset, { address, children });
  item.append(Object.assign(document.createElement('a'), { href: folderOf(address), textContent: title }));
  addToggle(item);
  return item;
}

/** Puts a page of `parent`'s children in the place of `row`, keeping the child that the page came with. */
async function loadPage(
  parent: HTMLElement,
  page: number,
  row: HTMLElement,
  onward: readonly (-1 | 1)[],
): Promise<void> {
  const hadFocus = row.contains(document.activeElement);
  const response = await fetch(folderOf(parent.dataset['address']) + treeFile(page));
  const { pages, units } = (await response.json()) as TreePage;
  const present = [...(row.parentElement?.children ?? [])] as HTMLElement[];
  const rows = units.map((unit) => present.find((item) => item.dataset['address'] === unit[0]) ?? unitRow(unit));
  const step = (by: -1 | 1, label: Label): HTMLElement[] =>
    onward.includes(by) && page + by >= 1 && page + by <= pages
      ? [moreRow(label, (next) => loadPage(parent, page + by, next, [by]))]
      : [];
  row.replaceWith(...step(-1, EARLIER), ...rows, ...step(1, LATER));
  if (hadFocus) rows[0]?.querySelector('a')?.focus();
}

function addLoader(item: HTMLElement, page: number, label: Label): HTMLElement {
  const list = listOf(item) ?? item.appendChild(document.createElement('ul'));
  return list.appendChild(moreRow(label, (row) => loadPage(item, page, row, [-1, 1])));
}

const press = (row: HTMLElement): void => row.querySelector('button')?.click();

function addToggle(item: HTMLElement): void {
  if (!Number(item.dataset['children'])) return;
  const toggle = document.createElement('button');
  toggle.className = 'toggle';
  toggle.setAttribute('aria-label', item.querySelector('a')?.textContent ?? '');
  toggle.setAttribute('aria-expanded', String(listOf(item) !== null));
  toggle.addEventListener('click', () => {
    const list = listOf(item);
    if (list) list.hidden = !list.hidden;
    else press(addLoader(item, 1, LATER));
    toggle.setAttribute('aria-expanded', String(!list?.hidden));
  });
  item.prepend(toggle);
}

export function setUpTree(): void {
  const tree = document.querySelector<HTMLElement>('.tree');
  if (!tree) return;
  collection = tree.dataset['collection'] ?? '';
  const lineage = [...tree.querySelectorAll<HTMLElement>('li')];
  for (const [depth, item] of lineage.entries()) {
    addToggle(item);
    const child = lineage[depth + 1];
    const siblings = Number(item.dataset['children']);
    if (!child || siblings < 2) continue;
    const loader = addLoader(item, Number(child.dataset['page']), ALL);
    if (siblings <= SHORT_LIST) press(loader);
  }
  if (lineage.length === 1) tree.querySelector<HTMLElement>('.toggle')?.click();
}
