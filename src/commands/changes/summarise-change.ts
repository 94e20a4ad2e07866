import { posix } from 'node:path';
import { fullLanguageFor, type FullLanguage } from '../../i18n/languages.ts';
import { baseAt, changedFiles } from '../../storage/history/changed-files.ts';
import { Repository } from '../../storage/history/repository.ts';
import { noProgress } from '../../core/problems/progress.ts';
import { readCatalogue } from '../../storage/read/catalogue.ts';
import { catalogueAt } from './catalogue-at.ts';
import { bothViewsOf } from './both-views.ts';
import { summarise, type Summary } from './summary.ts';

/** Summarises how the files in `root` differ from their merge base with `base`. Also returns the catalogue's language. */
export function summariseChange(
  root: string,
  options: { base: string; scans?: string },
): Summary & { language: FullLanguage } {
  const { catalogue, scans } = readCatalogue(root, noProgress, options.scans);
  const { repository, fork } = baseAt(Repository.aroundIfAllowed(root), options.base);
  const files = changedFiles(repository, fork).map(({ path }) => posix.relative(`/${repository.prefix}`, `/${path}`));
  const before = bothViewsOf(catalogueAt(repository, fork, scans?.path));
  return {
    ...summarise(before, bothViewsOf(catalogue), files),
    language: fullLanguageFor(catalogue.settings.language),
  };
}
