// Everything that the page can ask of the server, each with the shape of its request.
import { z } from 'zod';
import { inForm } from './form/advice.ts';
import { fullLanguageFor } from '../../i18n/languages.ts';
import { historyFault } from '../../storage/history/cataloguing-record.ts';
import { ROLES } from '../../core/schemes/field-kinds.ts';
import { GENERAL_SCHEME } from '../../core/schemes/scheme.ts';
import { RIGHTS } from '../../core/staff/staff.ts';
import { deleteRecord, MOST_LISTED, planDeletion } from './deleting.ts';
import type { EditorSession } from './session/editor-session.ts';
import { versionOf, bytesOf } from './session/files.ts';
import { drafted, draftOf, open, save } from './edit-record.ts';
import { complete, find } from './find.ts';
import { move, planMove, renumber } from './moving.ts';
import { pending, pendingSummary } from './teamwork/pending.ts';
import { submit, takeLatest } from './teamwork/sending.ts';
import { preview, type PreviewAssets } from './preview.ts';
import type { FormValues } from '../protocol.ts';
import { offeredReports, printReport, reportRequest } from './reporting.ts';
import { rewordedMessages } from '../../storage/read/messages.ts';
import { childPlacesOf, rowOf } from './rows.ts';
import { changeTerm, usersOf } from './terms.ts';
import { vocabulariesOf, VocabularyFile } from './vocabularies.ts';
import { addScans, listScans } from './scans.ts';
import { applyBulk, planBulk } from './bulk/bulk.ts';
import { applyImport, previewImport } from './bulk/importing.ts';
import { bulkFields } from './bulk/edit-fields.ts';
import { bulkRequest } from './bulk/request.ts';
import { discardChange } from './teamwork/discarding.ts';
import { listProblems } from './problems.ts';
import { readSlip } from './request-slip.ts';

const PAGE = 100;

const text = z.string();
const texts = z.array(text).readonly();
const names = z.array(text.nullable()).readonly();
const values: z.ZodType<FormValues, FormValues> = z.lazy(() =>
  z.record(text, z.array(z.union([text, values])).readonly()),
);
const target = z.union([z.object({ id: text }), z.object({ parent: text, kind: text.optional(), names })]);
const proposal = z.object({ target, changes: values, version: text.optional(), source: text.optional() });
const moving = z.object({ id: text, others: texts.optional(), parent: text, names, code: text.optional() });
const choices = z.record(text, z.union([z.enum(['mine', 'theirs']), z.object({ text })])).optional();
const upload = z.object({ name: text, content: text.transform((coded) => Buffer.from(coded, 'base64')) });
const importing = upload.extend({ map: z.record(text, text), scheme: text.optional() });
const becomes = z.object({ under: texts, code: text.trim(), term: text.trim(), en: text.trim() });

export interface ActionContext {
  readonly session: EditorSession;
  /** The folder of the site's styles, for a preview. */
  readonly assets: PreviewAssets;
}

function action<Shape extends z.ZodType, Answer>(
  shape: Shape,
  run: (request: z.output<Shape>, session: EditorSession, around: ActionContext) => Answer,
): (request: z.input<Shape>, around: ActionContext) => Answer {
  return (request, around) => run(shape.parse(request), around.session, around);
}
const nothing = z.object({});

export const ACTIONS = {
  session: action(nothing, (_, session) => {
    const wasStale = session.refresh();
    const { reading } = session.store;
    const { member, repository } = session.user;
    const { translations } = reading.catalogue;
    const fault = historyFault(repository);
    return {
      wasStale,
      title: reading.catalogue.settings.title,
      language: fullLanguageFor(reading.catalogue.settings.language),
      ownMessages: { zh: rewordedMessages(translations, 'zh'), en: rewordedMessages(translations, 'en') },
      seesSource: session.user.hidden.length === 0,
      user: member && { name: member.name, role: member.role.label },
      rights: RIGHTS.filter((right) => session.user.may(right)),
      historyNotice: fault && inForm(fault),
      schemes: reading.schemes.names
        .sort((a, b) => Number(b === GENERAL_SCHEME) - Number(a === GENERAL_SCHEME))
        .flatMap((name) => {
          const label = reading.schemes.get(name)?.label;
          return label ? [{ name, label }] : [];
        }),
    };
  }),
  children: action(
    z.object({ id: text, from: z.int().min(0).optional(), around: text.optional() }),
    ({ id, from, around }, { store }) => {
      const children = childPlacesOf(store.at(id));
      const at = children.findIndex((child) => `${around}/`.startsWith(`${child.id}/`));
      const start = from ?? Math.max(0, at) - (Math.max(0, at) % PAGE);
      return {
        start,
        size: PAGE,
        total: children.length,
        rows: children.slice(start, start + PAGE).map((child) => rowOf(store, child)),
      };
    },
  ),
  find: action(z.object({ text, within: text.optional() }), (request, { store, user }) => {
    const found = find(
      request.within === undefined ? [store.records, store.authorities, store.storeroom] : [store.at(request.within)],
      request.text,
      user.hidden,
    );
    return { total: found.length, rows: found.slice(0, PAGE).map((place) => rowOf(store, place)) };
  }),
  complete: action(z.object({ text, role: z.enum(ROLES) }), (request, { store, user }) =>
    complete(store, request.text, request.role, user.hidden),
  ),
  problems: action(nothing, (_, session) => listProblems(session)),

  open: action(z.object({ target, source: text.optional() }), (request, session) =>
    open(session, request.target, request.source),
  ),
  draft: action(proposal, (request, session) => draftOf(session, drafted(session, request))),
  preview: action(proposal, async (request, session, { assets }) => ({
    html: await preview(session, drafted(session, request), assets),
  })),
  save: action(proposal, (request, session) => save(session, request)),
  version: action(z.object({ file: text }), ({ file }, { store }) => ({
    version: versionOf(bytesOf(store.root, file)),
  })),
  scans: action(z.object({ id: text }), ({ id }, session) => listScans(session, id)),
  addScans: action(z.object({ id: text, files: z.array(upload).min(1) }), ({ id, files }, session) =>
    addScans(session, id, files),
  ),
  readSlip: action(z.object({ text }), (request, { store }) => readSlip(store, request.text)),
  planDeletion: action(z.object({ id: text }), ({ id }, session) => planDeletion(session, id)),
  delete: action(z.object({ id: text, records: z.int() }), ({ id, records }, session) => ({
    ticket: deleteRecord(session, id, records),
  })),
  planMove: action(moving, (request, session) => planMove(session, request)),
  move: action(moving, (request, session) => move(session, request)),
  renumber: action(z.object({ id: text }), ({ id }, session) => renumber(session, id)),
  fields: action(nothing, (_, session) => bulkFields(session)),
  planBulk: action(bulkRequest, (request, session) => planBulk(session, request)),
  bulk: action(z.object({ request: bulkRequest, version: text }), ({ request, version }, session) =>
    applyBulk(session, request, version),
  ),
  planImport: action(importing, (request, session) => previewImport(session, request)),
  import: action(importing.extend({ version: text }), (request, session) =>
    applyImport(session, request, request.version),
  ),
  undoable: action(nothing, (_, session) => session.trash.list()),
  undo: action(z.object({ ticket: text }), ({ ticket }, session) => session.undo(ticket)),

  vocabularies: action(nothing, (_, { store }) =>
    [...vocabulariesOf(store)].map(([name, { uses }]) => ({ name, uses })),
  ),
  vocabulary: action(z.object({ name: text }), ({ name }, { store }) => {
    const list = new VocabularyFile(store, name);
    return {
      rows: list.rows(),
      isCoded: list.isCoded,
      version: versionOf(list.bytes),
      uses: vocabulariesOf(store).get(name)?.uses ?? [],
    };
  }),
  termUsers: action(z.object({ name: text, path: texts }), ({ name, path }, { store }) => {
    const users = usersOf(store, name, path);
    return { total: users.length, rows: users.slice(0, MOST_LISTED).map((place) => rowOf(store, place)) };
  }),
  changeTerm: action(
    z.object({ name: text, version: text.optional(), path: texts.optional(), becomes: becomes.optional() }),
    (request, session) => ({ ticket: changeTerm(session, request) }),
  ),

  reports: action(nothing, (_, session) => offeredReports(session)),
  report: action(reportRequest, (request, session) => printReport(session, request)),

  pending: action(nothing, (_, session) => pending(session)),
  summary: action(nothing, (_, session) => pendingSummary(session)),
  discard: action(z.object({ file: text }), ({ file }, session) => ({ ticket: discardChange(session, file) })),
  submit: action(z.object({ message: text, choices, despiteErrors: z.boolean().optional() }), (request, session) =>
    submit(session, request),
  ),
  takeLatest: action(z.object({ choices, leavesBranch: z.boolean().optional() }), (request, session) =>
    takeLatest(session, request),
  ),
};

export type Actions = typeof ACTIONS;

/** They change the catalogue's files, and so wait for any command that is doing the same. */
export const WRITING_ACTIONS: readonly (keyof Actions)[] = [
  'save',
  'delete',
  'move',
  'renumber',
  'addScans',
  'bulk',
  'import',
  'discard',
  'undo',
  'changeTerm',
  'submit',
  'takeLatest',
];

/** They carry files. */
export const UPLOADING_ACTIONS: readonly (keyof Actions)[] = ['addScans', 'planImport', 'import'];
