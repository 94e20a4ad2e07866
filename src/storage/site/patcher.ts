// The process that moves a build's changes into the site. It outlives a build that is killed, and so ends what it began.
import { existsSync, readFileSync } from 'node:fs';
import { certain } from '../../core/text/certain.ts';
import { moveIn, type Patch } from './patch.ts';
import { whileHolding } from './staging.ts';

const [staging, changes] = JSON.parse(readFileSync(certain(process.argv[2], 'the file of changes'), 'utf8')) as Patch;
try {
  // The next build may already have deleted the staging folder.
  whileHolding(staging.out, () => existsSync(staging.draft) && moveIn(staging, changes));
} catch (cause) {
  const { message, code, path } = cause as NodeJS.ErrnoException;
  process.stdout.write(JSON.stringify({ message, code, path }));
  process.exitCode = 1;
}
