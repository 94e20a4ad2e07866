// A squash can drop the lines in which a commit states its moves. The files themselves then tell.
import { recordKeyOf, textsIn } from '../../../core/catalogue/record-keys.ts';
import { YAML_NAME } from '../../../storage/read/files.ts';
import { parseYaml } from '../../../core/yaml/parse.ts';
import type { Repository } from '../../../storage/history/repository.ts';
import { readBlobs, treeChanges } from '../../../storage/history/trees.ts';
import { unitKey } from '../../../view/addresses.ts';
import type { EditorSession } from '../session/editor-session.ts';
import { collectionOf, placesIn } from '../session/place.ts';

/** The files that one side only removed, or only added, each with its text. */
function oneSided(repository: Repository, base: string, commit: string): Record<'gone' | 'added', Map<string, string>> {
  const changes = [...treeChanges(repository, base, commit)].filter(([path]) => YAML_NAME.test(path));
  const textsOf = (side: 'before' | 'after', other: 'before' | 'after'): Map<string, string> => {
    const own = changes.filter(([, change]) => !change[other]);
    const blobs = readBlobs(
      repository,
      own.map(([, change]) => change[side]?.blob ?? ''),
    );
    return new Map(own.map(([path], at) => [path, String(blobs[at])]));
  };
  const gone = textsOf('before', 'after');
  return { gone, added: gone.size > 0 ? textsOf('after', 'before') : new Map() };
}

const formerAddresses = (text: string): string[] =>
  (parseYaml(text, () => {})?.entries ?? [])
    .filter(({ key }) => recordKeyOf(key) === 'moved_from')
    .flatMap(({ value }) => textsIn(value));

/** Adds to `stated` the records that name their old address, and those that arrived whole in just one file. */
export function withUnstatedMoves(
  { store, trash }: EditorSession,
  repository: Repository,
  [base, commit]: readonly [string, string],
  stated: ReadonlyMap<string, string>,
): Map<string, string> {
  const { gone, added } = oneSided(repository, base, commit);
  const moves = new Map<string, string>();
  const note = (from: string, to: string): void => {
    moves.set(from, to);
    gone.delete(from);
    added.delete(to);
  };
  for (const [from, to] of stated) note(from, to);
  if (gone.size === 0) return moves;
  const byAddress = new Map(
    placesIn(store.records).flatMap((place) => {
      if (!place.unit) return [];
      const keys = [unitKey({ collection: collectionOf(place), address: place.unit.address }), ...place.unit.movedFrom];
      return keys.map((key) => [key, repository.prefix + (trash.moves.get(place.file) ?? place.file)] as const);
    }),
  );
  for (const [to, text] of added) {
    const from = formerAddresses(text)
      .map((address) => byAddress.get(address) ?? '')
      .find((path) => gone.has(path));
    if (from !== undefined) note(from, to);
  }
  // A withheld record leaves no address.
  const wholes = [...gone].map(([from, text]) => ({
    from,
    arrivals: [...added].filter(([, other]) => text.trim() !== '' && other.startsWith(text)).map(([to]) => to),
  }));
  for (const { from, arrivals } of wholes) {
    const [to] = arrivals;
    if (to !== undefined && arrivals.length === 1 && wholes.filter((one) => one.arrivals.includes(to)).length === 1)
      note(from, to);
  }
  return moves;
}
