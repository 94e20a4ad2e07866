import { recall, remember } from './storage.ts';

/** Carries the choice of table, list or gallery from page to page. Pages of photographs have a choice of their own. */
export function setUpLayout(): void {
  const radios = [...document.querySelectorAll<HTMLInputElement>('#contents input[name=layout]')];
  const hasPhotographs = radios.some(({ value, defaultChecked }) => value === 'gallery' && defaultChecked);
  const choice = hasPhotographs ? 'photographs' : 'layout';
  const usual = hasPhotographs ? 'gallery' : matchMedia('(width < 44rem)').matches ? 'list' : 'table';
  const layout = radios.find(({ value }) => value === recall(choice))?.value ?? usual;
  for (const radio of radios) {
    radio.checked = radio.value === layout;
    radio.addEventListener('change', () => remember(choice, radio.value));
  }
}
