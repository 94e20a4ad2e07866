// Which of several machines writes each file. It follows from the path alone, so the machines need not communicate.
import { Refusal } from '../../core/problems/refusal.ts';
import { message } from '../../i18n/message.ts';
import { SEARCH } from '../../view/addresses.ts';
import { DOWNLOADS, exportTypeAt } from '../../view/downloads.ts';
import { mixedHash } from '../../view/unit-ranges.ts';
import { OAI_FOLDER } from '../../outputs/exchange/oai-pmh/format.ts';

export type BuildShard = readonly [index: number, of: number];

const MOST_SHARDS = 256;
/** Roughly the shares of a build's time that go to the two jobs which stay in one piece. */
const EXPORTS_SHARE = 0.25;
const SEARCH_SHARE = 0.15;

export function readShard(written: string): BuildShard {
  const [index = 0, of = 0] = /^(\d+)\/(\d+)$/.exec(written)?.slice(1).map(Number) ?? [];
  if (index >= 1 && index <= of) return [index, of];
  throw new Refusal('call', message('refusal.badShard', { written }));
}

/** The first part has the collections' exports and the second the search index, so those get less of the rest. */
export function ownedBy([index, of]: BuildShard): (path: string) => boolean {
  if (of > MOST_SHARDS) throw new Refusal('call', message('refusal.tooManyShards', { mostShards: MOST_SHARDS }));
  const searcher = Math.min(2, of);
  const room = Array.from({ length: of }, (_, at) =>
    Math.max(0, 1 / of - (at === 0 ? EXPORTS_SHARE : 0) - (at + 1 === searcher ? SEARCH_SHARE : 0)),
  );
  const upTo = (part: number): number => room.slice(0, part).reduce((sum, share) => sum + share, 0);
  const [from, to] = [index - 1, index].map((part) => (upTo(part) / upTo(of)) * 2 ** 32) as [number, number];
  return (path) => {
    if (path.startsWith(SEARCH)) return index === searcher;
    if (path.startsWith(DOWNLOADS) || path.startsWith(OAI_FOLDER) || exportTypeAt(path)) return index === 1;
    // A unit's files share a folder, which is then made only once.
    const place = mixedHash(path.slice(0, path.lastIndexOf('/') + 1) + (/\d+\.\w+$/.exec(path)?.[0] ?? ''));
    return place >= from && place < to;
  };
}
