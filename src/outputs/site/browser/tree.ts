// Grows the tree beside a record, a page of children at a time.
import { SHORT_LIST, treeFile, type TreePage } from '../paging.ts';
import { TREE_CODES } from '../site-words.ts';
import { currentLanguageIndex, siteWords } from './language.ts';

type TreeCode = (typeof TREE_CODES)[number];

const textOf = (code: TreeCode): string => siteWords.tree[TREE_CODES.indexOf(code)]?.[currentLanguageIndex()] ?? '';

let collection = '';

const folderOf = (address = ''): string => collection + (address && `${encodeURIComponent(address)}/`);
const listOf = (item: HTMLElement): HTMLElement | null => item.querySelector(':scope > ul');

/** A row that loads more, and gives way to what it loaded. */
function moreRow(label: TreeCode, load: (row: HTMLElement) => Promise<void>): HTMLElement {
  const row = document.createElement('li');
  const button = row.appendChild(document.createElement('button'));
  let shown = label;
  const name = (): void => button.replaceChildren(textOf(shown));
  name();
  document.addEventListener('languageswitch', name);
  button.className = 'more';
  button.addEventListener('click', () => {
    button.disabled = true;
    load(row).catch(() => {
      shown = 'tree.retry';
      name();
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

async function fetchPage(url: string): Promise<TreePage> {
  const { packs } = document.documentElement.dataset;
  if (packs === undefined) return (await fetch(url)).json() as Promise<TreePage>;
  const { fetchPacked } = (await import(new URL(packs, location.href).href)) as typeof import('./packs.ts');
  return JSON.parse(String(await fetchPacked(url))) as TreePage;
}

/** Puts a page of `parent`'s children in the place of `row`, keeping the child that the page came with. */
async function loadPage(
  parent: HTMLElement,
  page: number,
  row: HTMLElement,
  onward: readonly (-1 | 1)[],
): Promise<void> {
  const hadFocus = row.contains(document.activeElement);
  const { pages, units } = await fetchPage(folderOf(parent.dataset['address']) + treeFile(page));
  const present = [...(row.parentElement?.children ?? [])] as HTMLElement[];
  const rows = units.map((unit) => present.find((item) => item.dataset['address'] === unit[0]) ?? unitRow(unit));
  const step = (by: -1 | 1, label: TreeCode): HTMLElement[] =>
    onward.includes(by) && page + by >= 1 && page + by <= pages
      ? [moreRow(label, (next) => loadPage(parent, page + by, next, [by]))]
      : [];
  row.replaceWith(...step(-1, 'tree.earlier'), ...rows, ...step(1, 'tree.later'));
  if (hadFocus) rows[0]?.querySelector('a')?.focus();
}

function addLoader(item: HTMLElement, page: number, label: TreeCode): HTMLElement {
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
    else press(addLoader(item, 1, 'tree.later'));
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
    const loader = addLoader(item, Number(child.dataset['page']), 'tree.all');
    if (siblings <= SHORT_LIST) press(loader);
  }
  if (lineage.length === 1) tree.querySelector<HTMLElement>('.toggle')?.click();
}
