// How EAD and MARC point to an authority record.
import { publicUrl } from '../publish/addresses.ts';
import { eacFile } from '../publish/downloads.ts';
import type { Entry, NameLink, PublishedUnit, View } from '../publish/view.ts';

/** Its EAC-CPF file or its page where the site knows its address, and else `people/<id>`, the EAC-CPF record's own id. */
export function pointerTo({ settings }: View, entry: Entry | undefined): string | undefined {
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
