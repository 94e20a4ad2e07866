// What has changed among a site's downloads, for ResourceSync's change list.
import { DELETIONS_KEPT_FOR } from '../../../view/datestamps.ts';
import { LONGEST_LIST } from './url-set.ts';

export interface ResourceChange {
  readonly path: string;
  readonly change: string;
  readonly time: string;
}

/** Every change from the time `from`, the oldest first. */
export interface ChangeList {
  readonly from: string;
  readonly changes: readonly ResourceChange[];
}

export interface PreviousResources extends ChangeList {
  readonly resources: ReadonlyMap<string, { readonly sha256: string; readonly time: string }>;
}

export function changesSince(
  previous: PreviousResources,
  present: readonly { path: string; sha256: string }[],
  time: string,
): ChangeList {
  const all = [...previous.changes];
  for (const { path, sha256 } of present) {
    const last = previous.resources.get(path);
    if (last?.sha256 !== sha256) all.push({ path, change: last ? 'updated' : 'created', time });
  }
  const paths = new Set(present.map(({ path }) => path));
  for (const path of previous.resources.keys()) if (!paths.has(path)) all.push({ path, change: 'deleted', time });
  // Whole deployments are dropped, so that the list is complete from the time that it states.
  const dropped = all.findLast(
    (one, at) => all.length - at > LONGEST_LIST || Date.parse(time) - Date.parse(one.time) >= DELETIONS_KEPT_FOR,
  );
  if (!dropped) return { from: previous.from, changes: all };
  const changes = all.filter((one) => one.time > dropped.time);
  return { from: changes[0]?.time ?? time, changes };
}
