import type * as Ris from './ris.ts';

const RIS_SCRIPT = new URL('ris.js', (document.currentScript as HTMLScriptElement).src).href;

export function setUpCitation(): void {
  const citation = document.getElementById('citation');
  const button = document.querySelector('[data-copy=citation]');
  const url = citation?.querySelector('.url');
  if (!citation || !button || !url) return;
  url.textContent ||= new URL('.', location.href).href;
  const copy = async (): Promise<void> => {
    // Where the clipboard is refused, as on plain HTTP, the selection is left for the reader to copy.
    getSelection()?.selectAllChildren(citation);
    await navigator.clipboard.writeText(citation.textContent?.trim() ?? '');
    button.parentElement?.querySelector('[role=status] > *')?.removeAttribute('hidden');
  };
  button.addEventListener('click', () => void copy().catch(() => {}));
  document
    .querySelector('[data-save=ris]')
    ?.addEventListener(
      'click',
      () => void import(RIS_SCRIPT).then(({ saveRis }: typeof Ris) => saveRis(url.textContent ?? '')),
    );
}
