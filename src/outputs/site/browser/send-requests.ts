// A request as an e-mail, or as the address of a form in the archive's own system.
import { say, worded } from '../../../view/browser-words.ts';
import type { Requested } from '../requested.ts';
import { callNumberIn, notesIn, type RequestGroup } from './request-groups.ts';
import { siteRoot } from './site-root.ts';

const urlOf = ({ path }: Requested): string => siteRoot().href + path;

/** `about` has what the reader typed. A note that several records share is given once. */
export function mailLink(contact: string, about: readonly string[], groups: readonly RequestGroup[]): string {
  const said = new Set<string>();
  const isNew = (note: string): boolean => !said.has(note) && Boolean(said.add(note));
  const records = groups.flatMap(({ heading, items }) => [
    heading,
    ...items.flatMap((item) => [
      `- ${[callNumberIn(item), item.title, item.context].filter(Boolean).join(' · ')}`,
      ...[urlOf(item), ...notesIn(item).filter(isNew)].map((line) => `  ${line}`),
    ]),
    '',
  ]);
  const body = [...about, '', ...records].join('\n').replaceAll('\n', '\r\n');
  const address = encodeURIComponent(contact).replace('%40', '@');
  return `mailto:${address}?subject=${encodeURIComponent(say('slip.slip'))}&body=${encodeURIComponent(body)}`;
}

/** One form for the records of one box. */
export function formLink(template: string, { items }: RequestGroup, reader: string): string {
  const all = (textOf: (item: Requested) => string | undefined): string =>
    [...new Set(items.map(textOf))].filter(Boolean).join('; ');
  const values = new Map([
    ['title', all(({ title }) => title)],
    ['reference', all(({ reference }) => reference)],
    ['call_number', all(callNumberIn)],
    ['collection', all(({ collection }) => collection)],
    ['holder', all(({ holder }) => holder)],
    ['box', all(({ box }) => box && worded(box))],
    ['folder', all(({ folder }) => folder && worded(folder))],
    ['date', all(({ date }) => date)],
    ['url', all(urlOf)],
    ['name', reader],
  ]);
  return template.replace(/\{(\w+)\}/g, (_, name: string) => encodeURIComponent(values.get(name) ?? ''));
}
