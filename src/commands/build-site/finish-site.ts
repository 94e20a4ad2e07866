// Writes the last files of a site, which depend on all the others. A build and a merge both end here.
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import type { Audience } from '../../core/catalogue/audience.ts';
import { writeResourceLists, type Resource } from '../../outputs/exchange/harvest/resource-sync.ts';
import { SITE_MARKER } from '../../storage/output-places.ts';
import type { StagedSite } from '../../storage/site/staged-site.ts';
import { extentOf, type Extent } from './extent.ts';
import { PART_FILE, type PartHeading } from './part-file.ts';
import { refuseForeignFolder } from '../../storage/site/site-folder.ts';
import type { PreviousResources } from '../../outputs/exchange/harvest/resource-changes.ts';

export interface Ending {
  readonly audience: Audience;
  /** The site's whole URL and the time of the build, if it has lists for harvesters. */
  readonly harvest?: readonly [home: string, time: string];
  readonly previous?: PreviousResources;
  /** Set if it is only a part of a site. */
  readonly part?: PartHeading;
  /** It holds only the images. */
  readonly isStore?: boolean;
}

export interface Outcome extends Extent {
  /** How many files are new or changed, and how many have gone. */
  readonly written: number;
  readonly removed: number;
}

function* withChecksums({ files }: StagedSite): Generator<Resource> {
  for (const { path, length, sha256 } of files) if (sha256 !== undefined) yield { path, length, sha256 };
}

export function writeLastFiles(
  staged: StagedSite,
  out: string,
  { audience, harvest, previous, part, isStore }: Ending,
): void {
  if (part) {
    const listed = Array.from(staged.files, ({ path, length, sha256 }) => [path, length, sha256 ?? null] as const);
    staged.write(
      PART_FILE,
      JSON.stringify({ ...part, audience, harvest, files: listed.sort(([a], [b]) => (a < b ? -1 : 1)) }),
    );
  } else if (!isStore) {
    if (harvest) writeResourceLists(withChecksums(staged), ...harvest, staged, previous);
    // GitHub Pages would otherwise run Jekyll over the site.
    staged.write('.nojekyll', '');
  }
  // Whatever the folder is called, git must not offer to commit it, unless it is a repository of its own.
  if (audience === 'staff' && !existsSync(join(out, '.git'))) staged.write('.gitignore', '*\n');
  staged.write(SITE_MARKER, `${audience}\n`);
}

export function commitSite(staged: StagedSite, out: string, audience: Audience): Outcome {
  refuseForeignFolder(out, audience);
  return { ...extentOf(staged.files.lengths()), ...staged.commit() };
}
