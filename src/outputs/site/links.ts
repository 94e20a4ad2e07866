import type { Settings } from '../../core/catalogue/settings.ts';
import { unitFolder, urlPath } from '../../view/addresses.ts';
import type { PublishedUnit } from '../../view/view.ts';
import type { PageRequest } from './request.ts';
import { pageFile } from './paging.ts';
import type { Destination, MenuLink } from '../../view/content.ts';
import type { Phrase } from '../../i18n/message.ts';
import { pageAt } from './markdown-pages.ts';

/** From a page back to the site's root. */
export const rootOf = (path: string): string => '../'.repeat(path.split('/').length - 1) || './';

export const linkTo = ({ root }: PageRequest, path: string): string => root + urlPath(path);

export const linkToUnit = (request: PageRequest, unit: PublishedUnit): string => linkTo(request, unitFolder(unit));

export const hrefOf = ({ root }: Pick<PageRequest, 'root'>, destination: Destination): string =>
  'url' in destination ? destination.url : root + urlPath(destination.path) + (destination.suffix ?? '');

export interface LabelledLink {
  readonly label: Phrase;
  readonly href: string;
  readonly isCurrent: boolean;
}

export function labelledLinks(request: PageRequest, links: readonly MenuLink[]): LabelledLink[] {
  return links.map(({ destination, label }) => {
    const written = 'url' in destination ? destination.url : destination.path;
    const named =
      label ??
      pageAt(request.view, written.slice(0, -1))?.title ??
      written.replace(/^(https?:\/\/|mailto:|tel:)|\/$/g, '');
    return { label: named, href: hrefOf(request, destination), isCurrent: written === request.path };
  });
}

/** To the page of its parent that lists it. */
export function linkUpFrom(request: PageRequest, unit: PublishedUnit): string {
  const page = Math.floor(unit.index / request.view.settings.page_size) + 1;
  return linkToUnit(request, unit.parent ?? unit) + (page > 1 ? `${pageFile(page)}#contents` : '');
}

const EDIT_ROUTES = { github: 'edit', gitlab: '-/edit', gitea: '_edit' } as const;

/** Opens the unit's record in the git host's own editor, which ends in a pull request. */
export function editLink({ repository }: Settings, { record }: PublishedUnit): string | undefined {
  if (!repository || record === undefined) return undefined;
  const { hostname } = new URL(repository.url);
  const host =
    repository.host ??
    (/gitlab/.test(hostname) ? 'gitlab' : /gitea|codeberg|forgejo/.test(hostname) ? 'gitea' : 'github');
  const steps = [repository.branch, repository.folder, record].flatMap((path) => path.split('/'));
  const path = steps.filter((step) => step !== '' && step !== '.').join('/');
  return `${repository.url.replace(/(\.git)?\/?$/, '')}/${EDIT_ROUTES[host]}/${urlPath(path)}`;
}
