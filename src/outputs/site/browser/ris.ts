// A citation as RIS, from the page's `meta` elements. It is loaded when a reader asks for one.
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

export function saveRis(url: string): void {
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
  link.download = `${decodeURIComponent(location.pathname.split('/').at(-2) ?? 'record')}.ris`;
  link.click();
}
