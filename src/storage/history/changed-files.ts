import { CATALOGUE_FILE } from '../catalogue-files.ts';
import { Refusal } from '../../core/problems/refusal.ts';
import { message } from '../../i18n/message.ts';
import type { ChangeType } from '../../core/staff/permit.ts';
import type { Repository } from './repository.ts';

export interface ChangedFile {
  readonly changeType: ChangeType;
  /** From the top of the repository. */
  readonly path: string;
  /** Where the same unit's record lay before, if it had another name. */
  readonly formerly?: string;
}

/** `06` for `06.yaml` and `06/index.yaml`. */
export const recordStem = (file: string): string => file.replace(/(\/index)?\.ya?ml$/i, '');

/** Equal for `06.yaml`, `06/index.yaml` and `_group/06.yml`. */
export const unitPath = (file: string): string => recordStem(file).replace(/\/_[^/]*(?=\/)/g, '');

export interface Base {
  readonly repository: Repository;
  /** Where roles and ownership are read. */
  readonly tip: string;
  /** The merge base. */
  readonly fork: string;
}

export function baseAt(repository: Repository | undefined, ref: string): Base {
  if (!repository) throw new Refusal('call', message('refusal.noRepository'));
  if (!repository.commitAt('HEAD')) throw new Refusal('call', message('refusal.noCommit'));
  const tip = repository.commitAt(ref);
  const fork = tip && repository.ask('merge-base', tip, 'HEAD');
  if (tip && fork) return { repository, tip, fork };
  throw new Refusal(
    'call',
    message('refusal.badBase', { isKnown: Boolean(tip), ref, isShallow: repository.isShallow }),
  );
}

/** How the files on disk differ from a commit, whether or not the differences are committed. */
export function changedFiles(repository: Repository, commit: string): ChangedFile[] {
  const diff = ['diff', '-z', '--name-status', '--no-renames', '--no-relative', '--no-ext-diff', commit, '--'];
  const words = repository.list(diff);
  const changeTypes = new Map<string, ChangeType>();
  for (let at = 0; at < words.length; at += 2)
    changeTypes.set(words[at + 1] ?? '', words[at] === 'A' ? 'add' : words[at] === 'D' ? 'delete' : 'change');
  for (const path of repository.list([
    'ls-files',
    '-z',
    '--others',
    '--exclude-standard',
    '--',
    repository.prefix || '.',
  ]))
    if (CATALOGUE_FILE.test(repository.inCatalogue(path) ?? ''))
      changeTypes.set(path, changeTypes.has(path) ? 'change' : 'add');
  const isRecord = (path: string): boolean =>
    /^(records|authorities|storeroom)\/.*\.ya?ml$/i.test(repository.inCatalogue(path) ?? '');
  const gone = new Map(
    [...changeTypes].flatMap(([path, changeType]) =>
      changeType === 'delete' && isRecord(path) ? [[unitPath(path), path]] : [],
    ),
  );
  const files = [...changeTypes].map(([path, changeType]): ChangedFile => {
    const formerly = changeType === 'add' && isRecord(path) ? gone.get(unitPath(path)) : undefined;
    return formerly === undefined ? { changeType, path } : { changeType: 'change', path, formerly };
  });
  const renamed = new Set(files.map(({ formerly }) => formerly));
  return files.filter(({ path }) => !renamed.has(path));
}
