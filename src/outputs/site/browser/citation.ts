const RIS_TAGS = {
  TI: 'DC.title',
  AU: 'DC.creator',
  DA: 'DC.date',
  T2: 'DC.source',
  DB: 'z.archive',
  PB: 'z.archive',
  AN: 'z.archiveLocation',
  CN: 'z.archiveLocation',
};

function saveRis(url: string): void {
  const contents = (name: string): string[] =>
    [...document.querySelectorAll<HTMLMetaElement>(`meta[name="${name}"]`)].map(({ content }) => content);
  // RIS has no range of dates, and parts a day with slashes.
  const written = (tag: string, text: string): string =>
    tag === 'DA' ? text.replace(/\/.*/, '').replace(/(?<=\d)-/g, '/') : text.replace(/\s+/g, ' ');
  const lines = Object.entries(RIS_TAGS).flatMap(([tag, name]) =>
    contents(name).map((text) => `${tag}  - ${written(tag, text)}`),
  );
  const year = contents('DC.date').flatMap((date) => /^\d{4}/.exec(date)?.map((digits) => `PY  - ${digits}`) ?? []);
  const ris = ['TY  - MANSCPT', ...lines, ...year, `UR  - ${url}`, 'ER  - ', ''].join('\r\n');
  const link = document.createElement('a');
  link.href = URL.createObjectURL(new Blob([ris], { type: 'application/x-research-info-systems' }));
  link.download = `${decodeURIComponent(url.split('/').at(-2) ?? 'record')}.ris`;
  link.click();
}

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
  document.querySelector('[data-save=ris]')?.addEventListener('click', () => saveRis(url.textContent ?? ''));
}
