import { recall, remember } from './storage.ts';

/** Carries the choice of table or list from page to page. */
export function setUpLayout(): void {
  const layout = recall('layout') ?? (matchMedia('(width < 44rem)').matches ? 'list' : 'table');
  for (const radio of document.querySelectorAll<HTMLInputElement>('#contents input[name=layout]')) {
    radio.checked = radio.value === layout;
    radio.addEventListener('change', () => remember('layout', radio.value));
  }
}
