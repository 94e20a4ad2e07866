// Which folders a build may replace.
import { existsSync, readdirSync, statSync } from 'node:fs';
import { join } from 'node:path';
import type { Audience } from '../../core/catalogue/audience.ts';
import { Refusal } from '../../core/problems/problem.ts';
import { refuseInPublicSite, SITE_MARKER } from '../output-places.ts';
import { holds } from '../paths.ts';

/** What people add to a site's folder in order to deploy it. */
export const CARRIED_OVER = ['.git', 'CNAME'];

export const DEFAULT_OUT: Readonly<Record<Audience, string>> = { public: 'dist', staff: 'dist-staff' };

export function refuseForeignFolder(out: string, audience: Audience): void {
  if (holds(out, process.cwd()))
    throw new Refusal('call', `${out} would be replaced while you are in it. Run the build from outside it.`);
  if (audience === 'staff') refuseInPublicSite(out, 'a staff build', 'Name another folder with --out.');
  if (!existsSync(out)) return;
  if (!statSync(out).isDirectory()) throw new Refusal('call', `${out} is a file. Name a folder with --out.`);
  if (!existsSync(join(out, SITE_MARKER))) {
    if (readdirSync(out).every((name) => CARRIED_OVER.includes(name))) return;
    throw new Refusal(
      'call',
      `${out} holds files that Fondsite did not write, so it is left alone. Name a new or empty folder with --out.`,
    );
  }
}
