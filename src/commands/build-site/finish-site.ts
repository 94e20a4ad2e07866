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

export interface Ending {
  readonly audience: Audience;
  /** The site's whole URL and the time of the build, if it has lists for harvesters. */
  readonly harvest?: readonly [home: string, time: string];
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

export function finishSite(staged: StagedSite, out: string, { audience, harvest, part, isStore }: Ending): Outcome {
  const files = [...staged.files.values()];
  if (part) {
    const listed = files.map(({ path, length, sha256 }) => [path, length, sha256 ?? null] as const);
    staged.write(
      PART_FILE,
      JSON.stringify({ ...part, audience, harvest, files: listed.sort(([a], [b]) => (a < b ? -1 : 1)) }),
    );
  } else if (!isStore) {
    if (harvest)
      writeResourceLists(
        files.filter((file): file is typeof file & Resource => file.sha256 !== undefined),
        ...harvest,
        staged,
      );
    // GitHub Pages would otherwise run Jekyll over the site.
    staged.write('.nojekyll', '');
  }
  // Whatever the folder is called, git must not offer to commit it, unless it is a repository of its own.
  if (audience === 'staff' && !existsSync(join(out, '.git'))) staged.write('.gitignore', '*\n');
  staged.write(SITE_MARKER, `${audience}\n`);
  refuseForeignFolder(out, audience);
  return { ...extentOf(staged.files.values()), ...staged.commit() };
}
