// Which folders a build may replace.
import { existsSync, readdirSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { Refusal } from '../../core/problems/refusal.ts';
import { message } from '../../i18n/message.ts';
import type { Audience } from '../../core/catalogue/audience.ts';
import { refuseInPublicSite, SITE_MARKER } from '../output-places.ts';
import { holds } from '../paths.ts';

/** What people add to a site's folder in order to deploy it. */
export const CARRIED_OVER = ['.git', 'CNAME'];

export const DEFAULT_OUT: Readonly<Record<Audience, string>> = { public: 'dist', staff: 'dist-staff' };

export function refuseForeignFolder(out: string, audience: Audience): void {
  if (holds(out, process.cwd())) throw new Refusal('call', message('refusal.insideSite', { out }));
  if (audience === 'staff')
    refuseInPublicSite(out, message('refusal.inPublicSite.staffBuild'), message('refusal.inPublicSite.site'));
  if (!existsSync(out)) return;
  if (!statSync(out).isDirectory()) throw new Refusal('call', message('refusal.siteIsFile', { out }));
  if (!existsSync(join(out, SITE_MARKER))) {
    if (readdirSync(out).every((name) => CARRIED_OVER.includes(name))) return;
    throw new Refusal('call', message('refusal.foreignFolder', { out }));
  }
}
