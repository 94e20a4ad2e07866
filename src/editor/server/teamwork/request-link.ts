import type { Settings } from '../../../core/catalogue/settings.ts';

/** A remote's page on the web, without any password that its address holds. */
function webAddress(remote: string): string | undefined {
  const [, host, path] = /^(?:ssh:\/\/)?[\w.-]+@([\w.-]+)(?::\d+\/|[:/])(.+)$/.exec(remote) ?? [];
  const url = /^https?:/.test(remote) && URL.canParse(remote) ? new URL(remote) : undefined;
  return (url ? url.origin + url.pathname : host && `https://${host}/${path}`)?.replace(/(\.git)?\/*$/, '');
}

/** The page that opens a request from one branch to another. Undefined if the repository has no address on the web. */
export function requestLink(
  { repository }: Settings,
  remote: string,
  branch: string,
  main: string,
): string | undefined {
  const home = webAddress(remote) ?? (repository && webAddress(repository.url));
  if (home === undefined) return undefined;
  if ((repository?.host ?? new URL(home).hostname).includes('gitlab')) {
    const query = new URLSearchParams({ 'merge_request[source_branch]': branch, 'merge_request[target_branch]': main });
    return `${home}/-/merge_requests/new?${query}`;
  }
  const named = (name: string): string => name.split('/').map(encodeURIComponent).join('/');
  return `${home}/compare/${named(main)}...${named(branch)}?expand=1`;
}
