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
  lineageOf,
  placesIn,
  placeUnder,
  recordFileOf,
  pathWithoutExtension,
  type Place,
  isInStoreroom,
  isOfKind,
} from './session/place.ts';
import { placeFault, placeFor } from './numbering.ts';
import { EditorError } from '../editor-error.ts';
import type { FormProblem, RecordRow, NumberingStep } from '../protocol.ts';
import { carriedOver, relocated, shifted, recoded } from './relocation.ts';
import { reworded, rewordings } from './rewording.ts';
import { identityOfRemark, remarkOf, rowOf, trailOf } from './rows.ts';
import type { CatalogueStore } from './session/catalogue-store.ts';
import { codeKeyIn } from './teamwork/taken-numbers.ts';
import { freeCodeFrom, nextCodeUnder } from './next-code.ts';
import { placesWith } from './referrers.ts';
import { shorten } from '../../core/text/shorten.ts';
import { unitFollower } from './dependants.ts';
import { pendingFiles } from './teamwork/pending.ts';

export interface MoveRequest {
  readonly id: string;
  /** Others that go to the same parent, each under the next free number. */
  readonly others?: readonly string[];
  readonly parent: string;
  readonly names: readonly (string | null)[];
  /** A new reference code, in a scheme of any depth. */
  readonly code?: string;
}

export interface MovePlan {
  readonly steps: readonly NumberingStep[];
  readonly row: RecordRow;
  readonly trail: readonly RecordRow[];
  /** Each record that was named, before and after. */
  readonly moves: readonly { readonly from: RecordRow; readonly to: RecordRow }[];
  /** The reference code that would suit the new place. */
  readonly offeredCode?: string;
  readonly records: number;
  /** How many other records are changed to name it anew. */
  readonly followers: number;
  readonly opened: readonly Opening[];
  readonly remarks: readonly FormProblem[];
  readonly refusal?: Phrase;
}

interface Placing {
  readonly from: Place;
  readonly to: Place;
  readonly steps: readonly NumberingStep[];
}

interface PreparedMove {
  readonly plan: MovePlan;
  readonly edits: FileEdit[];
  readonly pairs: Map<Place, Place>;
}

function placings(
  store: CatalogueStore,
  { id, others = [], parent, names }: MoveRequest,
  isRenumbering: boolean,
): Placing[] {
  const named = [...new Set([id, ...others])].map((one) => store.at(one));
  const all: Placing[] = [];
  for (const from of named.filter(
    (place) =>
      !lineageOf(place)
        .slice(0, -1)
        .some((above) => named.includes(above)),
  )) {
    const keepsName = !isRenumbering && !from.unit?.scheme.numbered;
    const planned = all.map(({ to }) => to.id);
    const { place, steps } = placeFor(
      store,
      { parent, names: all.length === 0 ? names : names.slice(0, -1), kind: from.unit?.level.key },
      keepsName ? from.name : '',
      planned,
    );
    const file = pathWithoutExtension(place) + from.file.slice(pathWithoutExtension(from).length);
    // Folders that do not exist yet must be the same for all who go into them.
    const to = placeUnder(
      all.find((one) => one.to.parent?.id === place.parent?.id)?.to.parent ?? place.parent,
      place.name,
      file,
      from.hasRecord,
    );
    const isTop = [from, to].some((one) => one.parent === store.records);
    const isOtherArea = lineageOf(from)[0] !== lineageOf(to)[0] || (isInStoreroom(from) && from.parent !== to.parent);
    if (isTop || isOtherArea || lineageOf(to).some((above) => named.includes(above)))
      throw new EditorError(message('editor.moveIntoItself'));
    all.push({ from, to, steps });
  }
  return all;
}

/** What cannot be read cannot be rewritten, and may be what withholds the rest. */
function refuseUnread(store: CatalogueStore, from: Place): void {
  const unread =
    [...lineageOf(from), ...placesIn(from)].find(
      ({ hasRecord, file }) => hasRecord && !isPatchable(textOf(bytesOf(store.root, file))),
    )?.file ??
    [...store.problems.values()]
      .flat()
      .find(
        ({ file, severity, field }) =>
          severity === 'error' && !field && file.startsWith(`${pathWithoutExtension(from)}/`),
      )?.file;
  if (unread !== undefined) throw new EditorError(message('editor.moveUnreadable', { unread }));
}

/** Those that exist only in this copy of a shared catalogue. A colleague may take their numbers. */
function unsentFiles(session: EditorSession): Set<string> {
  const { repository, remote } = session.user;
  const files = remote !== '' && repository?.commitAt('HEAD') ? pendingFiles(session, repository) : [];
  return new Set(files.filter(({ changeType }) => changeType === 'add').map(({ file }) => file));
}

/** A renumbered record was never published, and its old number is a colleague's. */
function prepare(session: EditorSession, request: MoveRequest, isRenumbering = false): PreparedMove {
  const { store } = session;
  const all = placings(store, request, isRenumbering);
  const { from, to, steps } = certain(all[0], 'a record to move');
  const pairs = new Map(all.flatMap((one) => [...shifted(one.from, one.to)]));
  for (const one of all) refuseUnread(store, one.from);
  const sources = new Map(
    [...pairs.keys()].map((old) => [old, old.hasRecord ? bytesOf(store.root, old.file) : undefined]),
  );
  const tops = new Set(all.map((one) => one.from));
  const isUnit = !isOfKind(from);
  const texts = (write: (old: Place, now: Place, source: string) => string): Map<Place, string> =>
    new Map(
      [...pairs].flatMap(([old, now]) =>
        old.hasRecord ? [[now, write(old, now, recoded(old, textOf(sources.get(old)), from, request.code))]] : [],
      ),
    );
  const before = checkRecords(
    store,
    [...pairs.keys()],
    new Map(from.hasRecord ? [[from, textOf(sources.get(from))]] : []),
  );
  const trial = checkRecords(
    store,
    [...pairs.values()],
    texts((old, _, source) => relocated(old, source, tops.has(old), {})),
  );
  const follow = unitFollower(store, isUnit ? pairs : new Map(), trial);
  const unsent = unsentFiles(session);
  const drafts = texts((old, now, source) => {
    const carried = isUnit ? carriedOver(old, now, before, trial, isRenumbering || unsent.has(old.file)) : {};
    return relocated(
      old,
      reworded(old, source, (text, field) => follow(text, field, old)),
      tops.has(old),
      carried,
    );
  });
  const after = checkRecords(store, [...pairs.values()], drafts);
  const referrers = placesWith(store, (text, field, place) => !pairs.has(place) && follow(text, field, place) !== text);
  const followers = rewordings(store, referrers, follow);
  const arrivals = [...pairs]
    .filter(([old]) => old.hasRecord)
    .map(([old, now]) => ({
      ...editOf(recordFileOf(now), sources.get(old), certain(drafts.get(now), 'the text of a moved record')),
      before: undefined,
    }));
  const edits = [...arrivals, ...all.flatMap((one) => removals(session, one.from)), ...followers];
  const known = new Set(
    [...before.problems, ...[...pairs.keys()].flatMap(({ file }) => store.problems.get(file) ?? [])].map((problem) =>
      identityOfRemark(remarkOf(problem)),
    ),
  );
  const moved = new Set(pairs.keys());
  const mayClash = [...pairs].filter(
    ([old, now]) => tops.has(old) || request.code !== undefined || collectionOf(old) !== collectionOf(now),
  );
  const problems = [...after.problems, ...mayClash.flatMap(([, now]) => clashes(now, after, moved))];
  const faultOf = (one: Placing): Phrase | undefined => {
    const unit = after.unitOf(one.to);
    const isSameKind = !isUnit || (unit?.scheme === one.from.unit?.scheme && unit?.level === one.from.unit?.level);
    return isSameKind ? placeFault(one.to, one.steps) : message('editor.moveToOtherLevel');
  };
  const arrived = new Set(arrivals.map(({ file }) => file));
  const opened = isInStoreroom(from)
    ? []
    : summarise(bothViewsOf(before.catalogue), bothViewsOf(after.catalogue), []).opened;
  const isCoded = isUnit && all.length === 1 && !from.unit?.scheme.numbered && from.hasRecord;
  const plan = {
    ...{ steps, records: arrivals.length, followers: followers.length },
    row: rowOf(store, to, after.unitOf),
    trail: trailOf(store, to, after.unitOf),
    moves: all.map((one) => ({ from: rowOf(store, one.from), to: rowOf(store, one.to, after.unitOf) })),
    offeredCode: isCoded && to.parent ? (nextCodeUnder(store, to.parent, [], from) ?? '') : undefined,
    opened: opened.filter(({ file }) => arrived.has(file)).slice(0, MOST_LISTED),
    remarks: problems
      // An authority is no duplicate of the file that it leaves.
      .filter(
        (problem) =>
          problem.severity === 'error' &&
          !known.has(identityOfRemark(remarkOf(problem))) &&
          (isUnit || !Object.values(problem.params).includes(from.file)),
      )
      .slice(0, MOST_LISTED)
      .map(remarkOf),
    refusal: all.map(faultOf).find(Boolean) ?? session.user.refusal(edits),
  };
  return { edits, pairs, plan };
}

export const planMove = (session: EditorSession, request: MoveRequest): MovePlan => prepare(session, request).plan;

function apply(session: EditorSession, { plan, edits, pairs }: PreparedMove): { id: string; ticket?: string } {
  const obstacle = plan.refusal ?? plan.remarks[0]?.text;
  if (obstacle) throw new EditorError(obstacle);
  const words = shorten(
    plan.moves.map(({ from, to }) => `${from.identifier} → ${to.identifier} ${to.title}`).join('; '),
    200,
  );
  const moves = [...pairs].filter(([old]) => old.hasRecord).map(([old, now]): [string, string] => [now.file, old.file]);
  const ticket = session.write(edits, message('editor.undoable.moved', { words }), { moves });
  session.noteMoves(moves);
  session.reload();
  return { id: plan.row.id, ticket };
}

export function move(session: EditorSession, request: MoveRequest): { id: string; ticket?: string } {
  session.refresh();
  return apply(session, prepare(session, request));
}

/** Gives a new record the next number and code that no colleague has taken. */
export function renumber(session: EditorSession, id: string): { id: string; identifier: string; ticket?: string } {
  session.refresh();
  const { store } = session;
  const place = store.at(id);
  const parent = certain(place.parent, 'a parent for a record');
  const own = place.unit?.scheme.numbered || isOfKind(place) ? undefined : place.unit?.identifier;
  const isTaken = own !== undefined && store.reserved().has(codeKeyIn(id, own));
  const prepared = prepare(
    session,
    { id, parent: parent.id, names: [], code: isTaken ? freeCodeFrom(store, parent, own) : undefined },
    true,
  );
  return { ...apply(session, prepared), identifier: prepared.plan.row.identifier };
}
