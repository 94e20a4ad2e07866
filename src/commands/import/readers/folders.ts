// A folder stands for the tables and XML files in it, at any depth.
import { readdirSync, statSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { error, reporter, warning, type Problem } from '../../../core/problems/problem.ts';
import { naturalOrder } from '../../../core/text/natural-order.ts';
import { isCatalogue } from '../../../storage/catalogue-files.ts';
import { isPublicSite } from '../../../storage/output-places.ts';

/** A manifest lists the files beside it, and describes no records. */
const SOURCE_NAME = /(?<!(?:^|[\\/])(?:manifest|readme|checksums?))\.(csv|tsv|tab|xlsx|xlsm|xls|ods|xml|ead)$/i;
/** Hidden files, and the lock files and archive folders that other programs leave. */
const LEFT_BY_PROGRAMS = /^(\.|~\$|__MACOSX$|Thumbs\.db$|node_modules$)/;
const MOST_NAMED = 5;

function filesUnder(folder: string, into: string): string[] {
  const entries = readdirSync(folder, { withFileTypes: true }).filter(({ name }) => !LEFT_BY_PROGRAMS.test(name));
  return entries
    .sort((a, b) => naturalOrder(a.name, b.name))
    .flatMap((entry) => {
      const path = join(folder, entry.name);
      if (!entry.isDirectory()) return [path];
      // A catalogue's own site has exports, which are no source.
      return resolve(path) === resolve(into) || isCatalogue(path) || isPublicSite(path) ? [] : filesUnder(path, into);
    });
}

export function withFoldersOpened(paths: readonly string[], into: string, problems: Problem[]): string[] {
  return paths.flatMap((path) => {
    if (!statSync(path, { throwIfNoEntry: false })?.isDirectory()) return [path];
    const files = filesUnder(path, into);
    const sources = files.filter((file) => SOURCE_NAME.test(file));
    const others = files.filter((file) => !SOURCE_NAME.test(file));
    const report = reporter(problems, path);
    if (sources.length === 0) report(error('folder-without-sources'), 1);
    else if (others.length > 0)
      report(warning('files-skipped', { count: others.length, files: others.slice(0, MOST_NAMED).join(', ') }), 1);
    return sources;
  });
}
