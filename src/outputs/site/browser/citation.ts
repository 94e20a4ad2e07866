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
    button.nextElementSibling?.firstElementChild?.removeAttribute('hidden');
  };
  button.addEventListener('click', () => void copy().catch(() => {}));
}
