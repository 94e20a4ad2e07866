import { resolve } from 'node:path';
import type { ReadRecord, RecordEntry } from '../../core/catalogue/record-tree.ts';
import { error, reporter, warning, type Problem } from '../../core/problems/problem.ts';
import { naturalOrder } from '../../core/text/natural-order.ts';
import { listFolder, readYaml, YAML_NAME, type ReadYaml } from './files.ts';
import { withMisnamed } from './misnamed-records.ts';

export const RECORDS_FOLDER = 'records';

interface Found {
  record?: string;
  folder?: string;
}

function gather(root: string, folder: string, into: Map<string, Found>, problems: Problem[], inGroup: boolean): void {
  for (const entry of listFolder(root, folder, problems)) {
    const path = `${folder}/${entry.name}`;
    const report = reporter(problems, path);
    if (entry.isDirectory() && entry.name.startsWith('_')) gather(root, path, into, problems, true);
    else if (entry.isFile() && !YAML_NAME.test(entry.name)) {
      if (/^readme\b/i.test(entry.name)) continue;
      // It may be the record that restricts its folder, so the build must not go on without it.
      const mayBeRecord = /\.ya?ml\b/i.test(entry.name) || /^_?index(\.(txt|md|ya?m|ya?lm|yma?l))?$/i.test(entry.name);
      const severity = mayBeRecord ? error : warning;
      report(severity('record-not-yaml'), 1);
    } else {
      const stem = entry.isFile() ? entry.name.replace(YAML_NAME, '') : entry.name;
      const isIndex = entry.isFile() && stem.toLowerCase() === 'index';
      const name = isIndex ? '' : stem.normalize('NFC');
      const found = into.get(name) ?? {};
      const kind = entry.isFile() ? 'record' : 'folder';
      if (isIndex && (inGroup || folder === RECORDS_FOLDER)) {
        report(error('index-in-group'), 1);
      } else if (found[kind]) report(error('same-unit', { file: found[kind] }), 1);
      else into.set(name, { ...found, [kind]: path });
    }
  }
}

function entriesOf(
  root: string,
  found: ReadonlyMap<string, Found>,
  problems: Problem[],
  readRecord: ReadYaml,
): RecordEntry[] {
  const entries = [...found]
    .filter(([name]) => name !== '')
    .sort(([a], [b]) => naturalOrder(a, b))
    .flatMap(([name, { record, folder }]): RecordEntry[] => {
      const inside = new Map<string, Found>();
      if (folder) gather(root, folder, inside, problems, false);
      const index = inside.get('')?.record;
      if (index && record) reporter(problems, record)(error('second-index', { index }), 1);
      const file = index ?? record;
      const children = entriesOf(root, inside, problems, readRecord);
      // Git keeps no empty folder, so one must make no difference.
      if (!file) return folder && children.length > 0 ? [{ name, file: folder, children }] : [];
      const read: ReadRecord = (report) => readRecord(`${root}/${file}`, report);
      return [{ name, file, children, read }];
    });
  return withMisnamed(root, entries);
}

/** The collections under `records/`. `06.yaml` beside a folder `06/` counts as that folder's `index.yaml`. */
export function listRecords(root: string, problems: Problem[], readRecord: ReadYaml = readYaml): RecordEntry[] {
  const found = new Map<string, Found>();
  gather(root, RECORDS_FOLDER, found, problems, false);
  return entriesOf(resolve(root), found, problems, readRecord);
}

/** The paths that the entries will ask to have read, each before its children's. */
export function recordPaths(root: string, entries: readonly RecordEntry[]): string[] {
  const folder = resolve(root);
  const paths: string[] = [];
  const visit = ({ file, read, children }: RecordEntry): void => {
    if (read) paths.push(`${folder}/${file}`);
    children.forEach(visit);
  };
  entries.forEach(visit);
  return paths;
}
