import { recall, remember } from './storage.ts';

const page = document.documentElement;

export function applyTheme(): void {
  const theme = recall('theme');
  if (theme) page.dataset['theme'] = theme;
}

export function setUpTheme(): void {
  const button = document.querySelector('[data-switch=theme]');
  const isDark = (): boolean =>
    (page.dataset['theme'] ?? (matchMedia('(prefers-color-scheme: dark)').matches && 'dark')) === 'dark';
  button?.setAttribute('aria-pressed', String(isDark()));
  button?.addEventListener('click', () => {
    page.dataset['theme'] = isDark() ? 'light' : 'dark';
    remember('theme', page.dataset['theme']);
    button.setAttribute('aria-pressed', String(isDark()));
  });
}
