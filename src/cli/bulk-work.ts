// What the bulk commands do and print. They run the editor's own code, and so have its checks, roles and undo.
import { applyBulk, type BulkPlan, planBulk } from '../editor/server/bulk/bulk.ts';
import type { BulkRequest } from '../editor/server/bulk/request.ts';
import { EditorError } from '../editor/editor-error.ts';
import { EditorSession } from '../editor/server/session/editor-session.ts';
import { Refusal } from '../core/problems/refusal.ts';
import { commandLine, notify, result, sayWaiting, tell } from './print.ts';
import { contrast } from '../core/text/shorten.ts';
import { join } from 'node:path';
import { message } from '../i18n/message.ts';
import { move, planMove } from '../editor/server/moving.ts';
import { placeNamed } from '../editor/server/bulk/named-places.ts';
import { printable } from '../core/problems/formats.ts';
import { progressBar } from './progress-bar.ts';
import { refuseNonCatalogue } from '../storage/read/catalogue.ts';
import { say, worded } from './language.ts';
import { withCatalogueLock } from '../storage/catalogue-lock.ts';

interface BulkFlags {
  readonly dryRun?: boolean;
  readonly actor?: string;
  readonly record?: readonly string[];
  readonly branch?: readonly string[];
  readonly field?: string;
}

function inSession(root: string, { actor }: BulkFlags, work: (session: EditorSession) => number): number {
  refuseNonCatalogue(root);
  try {
    return withCatalogueLock(root, () => work(new EditorSession(root, { actor, progress: progressBar() })), sayWaiting);
  } catch (cause) {
    throw cause instanceof EditorError ? new Refusal('input', cause.reason, { cause }) : cause;
  }
}

function selection(
  { store }: EditorSession,
  { record = [], branch = [] }: BulkFlags,
  isNeeded: boolean,
): { ids: string[]; withBeneath: boolean } {
  if (isNeeded && record.length + branch.length === 0) throw new Refusal('call', message('refusal.nothingChosen'));
  return { ids: [...record, ...branch].map((code) => placeNamed(store, code).id), withBeneath: branch.length > 0 };
}

/** Prints what stands in the way, or else makes the change. */
function conclude(
  root: string,
  { dryRun }: BulkFlags,
  plan: Pick<BulkPlan, 'opened' | 'remarks' | 'refusal' | 'total'>,
  apply: () => unknown,
): number {
  const { opened, remarks, refusal, total } = plan;
  for (const { what, identifier, title } of opened)
    result(printable(`${say('changes.opened')}: ${say(`changes.${what}`)} ${identifier} ${title}`) + '\n');
  for (const { file, field, text } of remarks)
    notify(`${[join(root, file), field && worded(field), worded(text)].filter(Boolean).join(': ')}\n`);
  if (refusal) notify(`${worded(refusal)}\n`);
  if (refusal || remarks.length > 0) {
    tell('cli.bulk.failed');
    return 1;
  }
  if (!dryRun && total > 0) apply();
  tell('cli.bulk.done', { total, isDryRun: dryRun ?? false, command: commandLine('undo', root) });
  return 0;
}

function change(root: string, flags: BulkFlags, requestIn: (session: EditorSession) => BulkRequest): number {
  return inSession(root, flags, (session) => {
    const request = requestIn(session);
    const plan = planBulk(session, request);
    for (const { file, fields } of plan.changed) {
      const lines = fields.map(
        ({ field, before, after }) =>
          `    ${printable(`${worded(field)}: "${contrast(before, after).join('" → "')}"`)}\n`,
      );
      result(`${join(root, file)}\n${lines.join('')}`);
    }
    return conclude(root, flags, plan, () => applyBulk(session, request, plan.version));
  });
}

export const replace = (old: string, now: string, root: string, flags: BulkFlags): number =>
  change(root, flags, (session) => ({
    kind: 'replace',
    old,
    new: now,
    field: flags.field,
    ...selection(session, flags, false),
  }));

export const set = (field: string, value: string, root: string, flags: BulkFlags): number =>
  change(root, flags, (session) => ({ kind: 'set', field, value, ...selection(session, flags, true) }));

export const withhold = (root: string, flags: BulkFlags): number =>
  change(root, flags, (session) => ({ kind: 'withhold', ...selection(session, flags, true) }));

export const merge = (from: string, into: string, root: string, flags: BulkFlags): number =>
  change(root, flags, ({ store }) => ({
    kind: 'merge',
    from: placeNamed(store, from, store.authorities).id,
    into: placeNamed(store, into, store.authorities).id,
  }));

export const moveRecords = (root: string, flags: BulkFlags & { readonly to: string }): number =>
  inSession(root, flags, (session) => {
    const [id = '', ...others] = selection(session, flags, true).ids;
    const request = { id, others, parent: placeNamed(session.store, flags.to).id, names: [] };
    const plan = planMove(session, request);
    for (const { from, to } of plan.moves)
      result(`${printable(`${from.id} → ${to.id}  ${to.identifier} ${to.title}`)}\n`);
    return conclude(root, flags, { ...plan, total: plan.records + plan.followers }, () => move(session, request));
  });

export const undo = (root: string, flags: BulkFlags): number =>
  inSession(root, flags, (session) => {
    const [last] = session.trash.list();
    if (!last) throw new Refusal('input', message('refusal.nothingToUndo'));
    if (!flags.dryRun) session.undo(last.ticket);
    tell('cli.bulk.undone', { isDryRun: flags.dryRun ?? false, label: last.label });
    return 0;
  });
