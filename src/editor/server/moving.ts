// Moves a unit with all beneath it. Its old addresses redirect, its scans stay with it, and records that name it follow.
import { certain } from '../../core/text/certain.ts';
import { message, type Phrase } from '../../i18n/message.ts';
import { bothViewsOf } from '../../commands/changes/both-views.ts';
import { summarise, type Opening } from '../../commands/changes/summary.ts';
import { isPatchable } from '../../core/yaml/patch.ts';
import { MOST_LISTED, removals } from './deleting.ts';
import { clashes } from './session/clashes.ts';
import type { EditorSession } from './session/editor-session.ts';
import { checkRecords } from './session/check-records.ts';
import { bytesOf, editOf, textOf, type FileEdit } from './session/files.ts';
import {
  collectionOf,
  isAuthority,
  lineageOf,
  placesIn,
  placeUnder,
  recordFileOf,
  pathWithoutExtension,
  type Place,
} from './session/place.ts';
import { placeFault, placeFor } from './numbering.ts';
import { EditorError } from '../editor-error.ts';
import type { FormProblem, RecordRow, NumberingStep } from '../protocol.ts';
import { referrersOf, unitNamer } from './referrers.ts';
import { carriedOver, relocated, shifted } from './relocation.ts';
import { reworded, rewordings } from './rewording.ts';
import { identityOfRemark, remarkOf, rowOf, trailOf } from './rows.ts';

export interface MoveDestination {
  readonly parent: string;
  readonly names: readonly (string | null)[];
}

export interface MovePlan {
  readonly steps: readonly NumberingStep[];
  readonly row: RecordRow;
  readonly trail: readonly RecordRow[];
  readonly records: number;
  /** How many other records are changed to name it anew. */
  readonly followers: number;
  readonly opened: readonly Opening[];
  readonly remarks: readonly FormProblem[];
  readonly refusal?: Phrase;
}

function prepare(
  session: EditorSession,
  id: string,
  { parent, names }: MoveDestination,
): { plan: MovePlan; edits: FileEdit[]; pairs: Map<Place, Place> } {
  const { store } = session;
  const from = store.at(id);
  const { place: offered, steps } = placeFor(
    store,
    { parent, names, kind: from.unit?.level.key },
    from.unit?.scheme.numbered ? '' : from.name,
  );
  const to = placeUnder(
    offered.parent,
    offered.name,
    pathWithoutExtension(offered) + from.file.slice(pathWithoutExtension(from).length),
    from.hasRecord,
  );
  const isTop = [from, to].some((place) => place.parent === store.records);
  if (isTop || isAuthority(from) !== isAuthority(to) || lineageOf(to).includes(from))
    throw new EditorError(message('editor.moveIntoItself'));
  const pairs = shifted(from, to);
  const sources = new Map(
    [...pairs.keys()].map((old) => [old, old.hasRecord ? bytesOf(store.root, old.file) : undefined]),
  );
  // What cannot be read cannot be rewritten, and may be what withholds the rest.
  const unread =
    [...lineageOf(from), ...pairs.keys()].find(
      ({ hasRecord, file }) => hasRecord && !isPatchable(textOf(bytesOf(store.root, file))),
    )?.file ??
    [...store.problems.values()]
      .flat()
      .find(
        ({ file, severity, field }) =>
          severity === 'error' && !field && file.startsWith(`${pathWithoutExtension(from)}/`),
      )?.file;
  if (unread !== undefined) throw new EditorError(message('editor.moveUnreadable', { unread }));
  const texts = (write: (old: Place, now: Place, source: string) => string): Map<Place, string> =>
    new Map(
      [...pairs].flatMap(([old, now]) => (old.hasRecord ? [[now, write(old, now, textOf(sources.get(old)))]] : [])),
    );
  const before = checkRecords(
    store,
    [...pairs.keys()],
    new Map(from.hasRecord ? [[from, textOf(sources.get(from))]] : []),
  );
  const trial = checkRecords(
    store,
    [...pairs.values()],
    texts((old, _, source) => relocated(old, source, old === from, {})),
  );
  const namer = unitNamer(store);
  const follow = (text: string, role: string | undefined, referrer: Place): string => {
    const [named, rival] = role === 'unit' && !isAuthority(from) ? namer(text, referrer) : [];
    // A code that several units have may mean another of them, so it stays as it was written.
    const now = named && !rival ? pairs.get(named) : undefined;
    const code = now && trial.unitOf(now)?.identifier;
    if (
      !named ||
      !now ||
      code === undefined ||
      (code === named.unit?.identifier && collectionOf(now) === collectionOf(named))
    )
      return text;
    return collectionOf(now) === collectionOf(pairs.get(referrer) ?? referrer) ? code : `${collectionOf(now)}/${code}`;
  };
  const drafts = texts((old, now, source) =>
    relocated(
      old,
      reworded(old, source, (text, { role }) => follow(text, role, old)),
      old === from,
      isAuthority(from) ? {} : carriedOver(old, now, before, trial),
    ),
  );
  const after = checkRecords(store, [...pairs.values()], drafts);
  const followers = isAuthority(from)
    ? []
    : rewordings(store, referrersOf(store, from, namer), (text, { role }, place) => follow(text, role, place));
  const arrivals = [...pairs]
    .filter(([old]) => old.hasRecord)
    .map(([old, now]) => ({
      ...editOf(recordFileOf(now), sources.get(old), certain(drafts.get(now), 'the text of a moved record')),
      before: undefined,
    }));
  const edits = [...arrivals, ...removals(session, from), ...followers];
  const known = new Set(
    [...before.problems, ...placesIn(from).flatMap(({ file }) => store.problems.get(file) ?? [])].map((problem) =>
      identityOfRemark(remarkOf(problem)),
    ),
  );
  const moved = new Set(pairs.keys());
  const mayClash = [...pairs].filter(([old, now]) => old === from || collectionOf(old) !== collectionOf(now));
  const problems = [...after.problems, ...mayClash.flatMap(([, now]) => clashes(now, after, moved))];
  const isSameKind =
    isAuthority(from) ||
    (after.unitOf(to)?.scheme === from.unit?.scheme && after.unitOf(to)?.level === from.unit?.level);
  const fault = isSameKind ? placeFault(to, steps) : message('editor.moveToOtherLevel');
  const old = bothViewsOf(before.catalogue);
  const now = bothViewsOf(after.catalogue);
  const arrived = new Set(arrivals.map(({ file }) => file));
  return {
    ...{ edits, pairs },
    plan: {
      steps,
      row: rowOf(store, to, after.unitOf),
      trail: trailOf(store, to, after.unitOf),
      records: arrivals.length,
      followers: followers.length,
      opened: summarise(old, now, [])
        .opened.filter(({ file }) => arrived.has(file))
        .slice(0, MOST_LISTED),
      remarks: problems
        .filter((problem) => problem.severity === 'error' && !known.has(identityOfRemark(remarkOf(problem))))
        .slice(0, MOST_LISTED)
        .map(remarkOf),
      refusal: fault ?? session.user.refusal(edits),
    },
  };
}

export const planMove = (session: EditorSession, id: string, destination: MoveDestination): MovePlan =>
  prepare(session, id, destination).plan;

export function move(
  session: EditorSession,
  id: string,
  destination: MoveDestination,
): { id: string; ticket?: string } {
  session.refresh();
  const { plan, edits, pairs } = prepare(session, id, destination);
  const obstacle = plan.refusal ?? plan.remarks[0]?.text;
  if (obstacle) throw new EditorError(obstacle);
  const from = session.store.at(id);
  const words = `${rowOf(session.store, from).identifier} → ${plan.row.identifier} ${plan.row.title}`;
  const ticket = session.write(edits, message('editor.undoable.moved', { words }));
  const { moves } = session.trash;
  for (const [old, now] of pairs) if (old.hasRecord) moves.set(now.file, moves.get(old.file) ?? old.file);
  session.trash.moves = moves;
  session.reload();
  return { id: plan.row.id, ticket };
}
