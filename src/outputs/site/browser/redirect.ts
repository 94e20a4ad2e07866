// Sends a reader on from an old address such as `index.php?id=7`. Parameters that the table does not name are ignored.
const table = document.querySelector<HTMLElement>('[data-table]')?.dataset['table'] ?? '';
const asked = new URLSearchParams(location.search);
const rows = (await (await fetch(table)).json()) as [query: string, href: string][];
const [closest] = rows
  .map(([query, href]) => ({ wanted: [...new URLSearchParams(query)], href }))
  .filter(({ wanted }) => wanted.every(([name, value]) => asked.getAll(name).includes(value)))
  .sort((a, b) => b.wanted.length - a.wanted.length);
if (closest) location.replace(closest.href);

export {};
