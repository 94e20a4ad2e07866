// How EAD and MARC point to an authority record.
import { publicUrl } from '../../view/addresses.ts';
import { eacFile } from '../../view/downloads.ts';
import type { IndexEntry, NameLink, PublishedUnit, View } from '../../view/view.ts';

/** Its EAC-CPF file or its page where the site knows its address, and else `people/<id>`, the EAC-CPF record's own id. */
export function pointerTo({ settings }: View, entry: IndexEntry | undefined): string | undefined {
  if (!entry?.record) return undefined;
  return publicUrl(settings.base_url, eacFile(entry) ?? entry.folder) ?? `${entry.kind}/${entry.record.identifier}`;
}

/** The authorities that a unit mentions only in running text, which has no room for a pointer. */
export function markedOnly({ names, level, values }: PublishedUnit): NameLink[] {
  if (!names.some(({ isMarked }) => isMarked)) return [];
  const isInText = ({ key }: NameLink): boolean =>
    level.fields.some((field) => field.key === key && field.role === undefined && !field.internal && values.has(key));
  const stated = new Set(names.filter(({ isMarked }) => !isMarked).map(({ entry }) => entry));
  const links = names.filter((link) => link.isMarked && link.entry.record && isInText(link) && !stated.has(link.entry));
  return [...new Map(links.map((link) => [link.entry, link])).values()];
}
