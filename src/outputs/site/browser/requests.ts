// The request list on every page: its count in the masthead, and a record's button.
import type { Requested } from '../requested.ts';
import { keepRequestList, requestList, watchRequestList } from './request-list.ts';

function setUpButton(button: HTMLElement): void {
  const own = JSON.parse(button.dataset['request'] ?? '') as Requested;
  const [add, added] = button.children;
  const [link, failure] = ['a', '[role=status] > *'].map((selector) => button.parentElement?.querySelector(selector));
  watchRequestList((list) => {
    const isListed = list.some(({ path }) => path === own.path);
    button.classList.toggle('listed', isListed);
    add?.toggleAttribute('hidden', isListed);
    for (const element of [added, link]) element?.toggleAttribute('hidden', !isListed);
  });
  button.addEventListener('click', ({ detail }) => {
    // The second click of a double one would take it off again.
    if (detail > 1) return;
    const list = requestList();
    const others = list.filter(({ path }) => path !== own.path);
    failure?.toggleAttribute('hidden', keepRequestList(others.length < list.length ? others : [...list, own]));
  });
}

export function setUpRequests(): void {
  const link = document.querySelector('[data-requests]');
  watchRequestList(({ length }) => {
    link?.toggleAttribute('hidden', length === 0);
    link?.querySelector('b')?.replaceChildren(String(length));
  });
  const button = document.querySelector<HTMLElement>('[data-request]');
  if (button) setUpButton(button);
}
