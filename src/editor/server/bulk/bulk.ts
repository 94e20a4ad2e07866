// A change to many records is first worked out and shown, with what it would make public, and then made whole.
import type { BulkChange, BulkRequest } from './request.ts';
import { EditorError } from '../../editor-error.ts';
import type { EditorSession } from '../session/editor-session.ts';
import type { FileEdit } from '../session/files.ts';
import type { FormProblem, RecordRow } from '../../protocol.ts';
import { MOST_LISTED, removals } from '../deleting.ts';
import { summarise, type Opening, type RecordChange } from '../../../commands/changes/summary.ts';
import { message, type Phrase } from '../../../i18n/message.ts';
import type { Problem } from '../../../core/problems/problem.ts';
import { Register } from '../../../core/catalogue/authorities/register.ts';
import { bothViewsOf } from '../../../commands/changes/both-views.ts';
import { checkRecords, registerWith } from '../session/check-records.ts';
import { digestOf } from '../../../view/digest.ts';
import { editsFor, withDependants } from '../dependants.ts';
import { identityOfRemark, remarkOf, rowOf } from '../rows.ts';
import { isInStoreroom, placesIn } from '../session/place.ts';
import { mergeAuthorities } from './merge-authorities.ts';
import { replaceText, setField } from './edit-fields.ts';

const MOST_SHOWN = 200;

export interface BulkPlan {
  /** How many files it changes. */
  readonly total: number;
  readonly changed: readonly RecordChange[];
  readonly removed?: RecordRow;
  readonly opened: readonly Opening[];
  readonly closed: number;
  /** Errors that it would bring. With any, or with a refusal, it cannot be made. */
  readonly remarks: readonly FormProblem[];
  readonly refusal?: Phrase;
  /** Of the edits, so that what is made is what was shown. */
  readonly version: string;
}

function changeFor(session: EditorSession, request: BulkRequest): BulkChange & { edits: FileEdit[] } {
  const change =
    request.kind === 'merge'
      ? mergeAuthorities(session, request)
      : request.kind === 'replace'
        ? replaceText(session, request)
        : setField(session, request);
  const drafts = withDependants(session.store, change.drafts);
  if (change.removed) drafts.delete(change.removed);
  return {
    ...change,
    drafts,
    edits: [...editsFor(session.store, drafts), ...(change.removed ? removals(session, change.removed) : [])],
  };
}

export function planBulk(session: EditorSession, request: BulkRequest): BulkPlan {
  const { catalogue, problems: known } = session.wholeReading();
  const { store, user } = session;
  const { drafts, removed, edits } = changeFor(session, request);
  const plan = {
    total: edits.length,
    removed: removed && rowOf(store, removed),
    refusal: user.refusal(edits),
    version: digestOf(edits),
  };
  if (edits.length === 0) return { ...plan, changed: [], opened: [], closed: 0, remarks: [] };
  const problems: Problem[] = [];
  const register = new Register(
    registerWith(store, drafts, problems).all.filter(({ unit }) => unit.file !== removed?.file),
  );
  const after = checkRecords(store, placesIn(store.records).slice(1), drafts, register);
  const inStoreroom = [...drafts.keys()]
    .filter(isInStoreroom)
    .flatMap((place) =>
      checkRecords(store, [place], drafts).problems.filter(({ code }) => code !== 'unknown-storeroom-record'),
    );
  const identityOf = (problem: Problem): string => problem.file + identityOfRemark(remarkOf(problem));
  const old = new Set(known.map(identityOf));
  const errors = [...problems, ...after.problems, ...inStoreroom].filter(
    (problem) => problem.severity === 'error' && !old.has(identityOf(problem)),
  );
  const summary = summarise(
    bothViewsOf(catalogue),
    bothViewsOf(after.catalogue),
    [...drafts.keys()].map(({ file }) => file),
  );
  return {
    ...plan,
    version: errors.length > 0 ? '' : plan.version,
    changed: [...summary.changed, ...summary.added].slice(0, MOST_SHOWN),
    opened: summary.opened.slice(0, MOST_SHOWN),
    closed: summary.closed.length,
    remarks: errors.slice(0, MOST_LISTED).map(remarkOf),
  };
}

/** `version` is that of the plan. One with errors has none. */
export function applyBulk(session: EditorSession, request: BulkRequest, version: string): { ticket?: string } {
  session.wholeReading();
  const { edits, label } = changeFor(session, request);
  if (digestOf(edits) !== version) throw new EditorError(message('editor.previewOutdated'));
  const ticket = edits.length > 0 ? session.write(edits, label) : undefined;
  session.reload();
  return { ticket };
}
