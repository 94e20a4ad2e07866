// Filters and sorts the list of collections. Until a reader asks for either, the page stays as it was built.
import { say } from '../../../view/browser-words.ts';
import { COLLECTION_LIST, type ListedCollection } from '../collection-list.ts';
import { element } from './element.ts';

const AT_ONCE = 60;

const find = <Found extends HTMLElement>(selector: string): Found | null => document.querySelector<Found>(selector);
const form = find<HTMLFormElement>('.finder');
const { compare } = new Intl.Collator(document.body.lang, { numeric: true, ignorePunctuation: true });
const ORDERS: Readonly<Record<string, (a: ListedCollection, b: ListedCollection) => number>> = {
  title: (a, b) => compare(a[1], b[1]),
  reference: (a, b) => Number(a[2] === '') - Number(b[2] === '') || compare(a[2], b[2]),
  date: (a, b) => Number(a[4] === null) - Number(b[4] === null) || (a[4] ?? 0) - (b[4] ?? 0),
  size: (a, b) => b[5] - a[5],
};
let limit = AT_ONCE;

const folded = (text: string): string => text.normalize('NFKD').replace(/\p{M}/gu, '').toUpperCase();
/** Only alphabets with capitals have an A to Z. */
const initialOf = (title: string): string => /^[^\p{L}\p{N}]*(\p{Lu})/u.exec(folded(title))?.[1] ?? '';

function rowOf([slug, title, reference, dates, , count]: ListedCollection): HTMLElement {
  const link = Object.assign(element('a', '', title), { href: `./${encodeURIComponent(slug)}/` });
  const facts = [reference, dates, say('site.recordCount', { count })].filter(Boolean).join(' · ');
  return element('li', '', link, element('small', 'quiet', facts));
}

function show(all: readonly ListedCollection[], chosen: URLSearchParams): void {
  const words = folded(chosen.get('filter') ?? '').match(/\S+/g) ?? [];
  const initial = chosen.get('initial') ?? '';
  const order = new Map(Object.entries(ORDERS)).get(chosen.get('sort') || (initial && 'title'));
  const isAsBuilt = words.length === 0 && !order;
  const found = all.filter(([, title, reference]) => {
    const text = folded(`${title} ${reference}`);
    return (initial === '' || initialOf(title) === initial) && words.every((word) => text.includes(word));
  });
  if (order) found.sort(order);
  find('#as-built')?.toggleAttribute('hidden', !isAsBuilt);
  find('#found')?.toggleAttribute('hidden', isAsBuilt);
  find('#found ul')?.replaceChildren(...found.slice(0, isAsBuilt ? 0 : limit).map(rowOf));
  find('#found button')?.toggleAttribute('hidden', found.length <= limit);
  find('.finder [role=status]')?.replaceChildren(say('site.collectionCount', { count: found.length }));
}

async function start(finder: HTMLFormElement): Promise<void> {
  const all = (await (await fetch(COLLECTION_LIST)).json()) as ListedCollection[];
  const initials = [...new Set(all.map(([, title]) => initialOf(title)))].filter(Boolean).sort(compare);
  const buttonFor = (value: string): HTMLElement =>
    element('label', '', Object.assign(element('input', ''), { type: 'radio', name: 'initial', value }), value);
  find('.finder .layouts')?.append(...initials.map(buttonFor));
  find('.finder .layouts')?.toggleAttribute('hidden', initials.length < 2);
  const names = ['filter', 'sort', 'initial'];
  const control = (name: string): { value: string } => finder.elements.namedItem(name) as HTMLInputElement;
  for (const [name, value] of new URLSearchParams(location.search))
    if (names.includes(name)) control(name).value = value;
  const chosen = (): URLSearchParams =>
    new URLSearchParams(names.map((name) => [name, control(name).value]).filter(([, value]) => value !== ''));
  finder.addEventListener('input', () => {
    limit = AT_ONCE;
    // Back from a collection then returns to the same list.
    history.replaceState(null, '', `?${chosen()}`);
    show(all, chosen());
  });
  find('#found button')?.addEventListener('click', () => {
    limit += AT_ONCE;
    show(all, chosen());
  });
  document.addEventListener('languageswitch', () => show(all, chosen()));
  show(all, chosen());
}

form?.addEventListener('submit', (event) => event.preventDefault());
// Without its file, the list as it was built still serves.
if (form) void start(form).catch(() => form.remove());
