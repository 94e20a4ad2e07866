import type { Settings } from '../../core/catalogue/settings.ts';
import { unitFolder, urlPath } from '../../view/addresses.ts';
import type { PublishedUnit } from '../../view/view.ts';
import type { PageRequest } from './request.ts';
import { pageFile } from './paging.ts';

export const linkTo = ({ root }: PageRequest, path: string): string => root + urlPath(path);

export const linkToUnit = (request: PageRequest, unit: PublishedUnit): string => linkTo(request, unitFolder(unit));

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
