// The files that may have been meant as a folder's record: `Personnel.yaml` beside `personnel/`, or `_index.yaml` in it.
import { posix } from 'node:path';
import { caseless } from '../../core/catalogue/address.ts';
import type { MisnamedRecord, RecordEntry } from '../../core/catalogue/record-tree.ts';
import { groupBy } from '../../core/text/group-by.ts';
import { remembered } from '../../core/text/remembered.ts';
import { readYaml } from './files.ts';

/** `_index`, `index copy`, `index (1)`, `index.en` and `00-index`, but not `index-cards`. */
const INDEX_LIKE = /^[^\p{L}]*index(?:[^\p{L}]*|[^\p{L}]+(?:copy|複製|副本)[^\p{L}]*|\.[a-z]{2,3}(?:-\w+)*)$/iu;

const withoutCaseOrSpace = (name: string): string => caseless(name.normalize('NFKC')).replace(/[\s\p{Cf}]/gu, '');
const looseName = (name: string): string => withoutCaseOrSpace(name).replace(/[._-]/g, '');
const folderOf = ({ file }: RecordEntry): string => file.replace(/(\/index)?\.ya?ml$/i, '');
const parentFolderOf = (entry: RecordEntry): string => posix.dirname(folderOf(entry));
const isGroupFolder = (folder: string): boolean => posix.basename(folder).startsWith('_');

/** This folder and those around it, as far as they only group files. */
function groupsIn(innermost: string): string[] {
  const groups: string[] = [];
  for (let folder = innermost; isGroupFolder(folder); folder = posix.dirname(folder)) groups.push(folder);
  return groups;
}

/** A folder that has a record of its own is likelier to be another unit, so the names must be closer. */
function meansFolder({ name }: RecordEntry, folder: RecordEntry): boolean {
  return !folder.read || withoutCaseOrSpace(name) === withoutCaseOrSpace(folder.name);
}

/** Gives each of these siblings the files that may have been meant for it, or for a group that it lies in. */
export function withMisnamed(root: string, entries: RecordEntry[]): RecordEntry[] {
  if (entries.every((entry) => entry.children.length === 0 && !entry.file.includes('/_'))) return entries;
  const records = entries.filter(({ read }) => read);
  const byName = groupBy(records, ({ name }) => looseName(name));
  const indexesOfGroups = groupBy(
    records.filter(({ name }) => INDEX_LIKE.test(name)),
    parentFolderOf,
  );
  const meantFor = (folder: string, others: readonly RecordEntry[]): MisnamedRecord[] =>
    others.map(({ file }) => ({ file, folder, read: (report) => readYaml(`${root}/${file}`, report) }));
  // A group may hold thousands, which share one list.
  const meantForGroup = remembered((group: string) => {
    const named = (byName.get(looseName(posix.basename(group))) ?? []).filter(({ children }) => children.length === 0);
    return meantFor(group, [...named, ...(indexesOfGroups.get(group) ?? [])]);
  });
  const groupsFrom = remembered(groupsIn);
  return entries.map((entry) => {
    const folder = folderOf(entry);
    const beside = entry.children.length === 0 ? [] : (byName.get(looseName(entry.name)) ?? []);
    const inside = entry.children.filter((child) => {
      if (child.children.length > 0) return false;
      const isNamedAsFolder = (): boolean => /\D/.test(entry.name) && looseName(child.name) === looseName(entry.name);
      // Beside a record of the folder's own, "Index 2" is likelier to be an item.
      const isMeant = entry.read ? /^_+index$/i.test(child.name) : isNamedAsFolder() || INDEX_LIKE.test(child.name);
      return isMeant && parentFolderOf(child) === folder;
    });
    const misnamed = [
      ...meantFor(folder, [...beside.filter((other) => other !== entry && meansFolder(other, entry)), ...inside]),
      ...(entry.file.includes('/_') ? groupsFrom(folder.slice(0, folder.lastIndexOf('/'))) : [])
        .flatMap(meantForGroup)
        .filter(({ file }) => file !== entry.file),
    ];
    return misnamed.length > 0 ? { ...entry, misnamed } : entry;
  });
}
