import { mkdirSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { CATALOGUE_FILE, isCatalogue } from '../../storage/catalogue-files.ts';
import type { Catalogue } from '../../core/catalogue/catalogue.ts';
import type { Repository } from '../../storage/history/repository.ts';
import { noProgress } from '../../core/problems/progress.ts';
import { readCatalogue } from '../../storage/read/catalogue.ts';

/** The catalogue as a commit has it, with today's scans. Undefined if it has none. The user's files are not touched. */
export function catalogueAt(repository: Repository, commit: string, scans: string | undefined): Catalogue | undefined {
  const scratch = mkdtempSync(join(tmpdir(), 'fondsite-base-'));
  try {
    const env = { GIT_INDEX_FILE: join(scratch, 'index') };
    repository.bytes(['read-tree', commit], { env });
    const paths = repository.list(['ls-tree', '-r', '-z', '--name-only', commit]).filter((path) => {
      const file = repository.inCatalogue(path) ?? '';
      return CATALOGUE_FILE.test(file) && !file.startsWith('scans/');
    });
    const copy = join(scratch, 'files');
    mkdirSync(copy);
    repository.bytes(['checkout-index', '-z', '--stdin', `--prefix=${copy}/`], { env, input: paths.join('\0') });
    const root = join(copy, repository.prefix);
    return isCatalogue(root) ? readCatalogue(root, noProgress, scans).catalogue : undefined;
  } finally {
    rmSync(scratch, { recursive: true, force: true });
  }
}
