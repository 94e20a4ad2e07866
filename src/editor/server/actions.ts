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
import { versionOf } from './session/files.ts';
import { drafted, draftOf, open, save } from './edit-record.ts';
import { complete, find } from './find.ts';
import { move, planMove } from './moving.ts';
import { pending, pendingSummary } from './pending.ts';
import { submit, takeLatest } from './sending.ts';
import { preview, type PreviewAssets } from './preview.ts';
import type { FormValues } from '../protocol.ts';
import { offeredReports, printReport, reportRequest } from './reporting.ts';
import { rewordedMessages } from '../../storage/read/messages.ts';
import { childPlacesOf, remarkOf, rowOf } from './rows.ts';
import { changeTerm, usersOf } from './terms.ts';
import { vocabulariesOf, VocabularyFile } from './vocabularies.ts';

const PAGE = 100;
const MOST_PROBLEMS = 500;

const text = z.string();
const texts = z.array(text).readonly();
const names = z.array(text.nullable()).readonly();
const values: z.ZodType<FormValues, FormValues> = z.lazy(() =>
  z.record(text, z.array(z.union([text, values])).readonly()),
);
const target = z.union([z.object({ id: text }), z.object({ parent: text, kind: text.optional(), names })]);
const proposal = z.object({ target, changes: values, version: text.optional(), source: text.optional() });
const moving = z.object({ id: text, parent: text, names });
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
  find: action(z.object({ text, within: text.optional() }), (request, { store }) => {
    const found = find(
      request.within === undefined ? [store.records, store.authorities] : [store.at(request.within)],
      request.text,
    );
    return { total: found.length, rows: found.slice(0, PAGE).map((place) => rowOf(store, place)) };
  }),
  complete: action(z.object({ text, role: z.enum(ROLES) }), (request, { store }) =>
    complete(store, request.text, request.role),
  ),
  problems: action(nothing, (_, session) => {
    session.wholeReading();
    const { places, problems } = session.store;
    const ids = new Map(places.map(({ file, id }) => [file, id]));
    const all = [...problems.values()].flat().sort((a, b) => a.severity.localeCompare(b.severity));
    return {
      total: all.length,
      remarks: all.slice(0, MOST_PROBLEMS).map((problem) => ({ ...remarkOf(problem), id: ids.get(problem.file) })),
    };
  }),

  open: action(z.object({ target, source: text.optional() }), (request, session) =>
    open(session, request.target, request.source),
  ),
  draft: action(proposal, (request, session) => draftOf(session, drafted(session, request))),
  preview: action(proposal, async (request, session, { assets }) => ({
    html: await preview(session, drafted(session, request), assets),
  })),
  save: action(proposal, (request, session) => ({ id: save(session, request) })),
  planDeletion: action(z.object({ id: text }), ({ id }, session) => planDeletion(session, id)),
  delete: action(z.object({ id: text, records: z.int() }), ({ id, records }, session) => ({
    ticket: deleteRecord(session, id, records),
  })),
  planMove: action(moving, (request, session) => planMove(session, request.id, request)),
  move: action(moving, (request, session) => move(session, request.id, request)),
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
  submit: action(z.object({ message: text }), ({ message }, session) => submit(session, message)),
  takeLatest: action(z.object({ leavesBranch: z.boolean().optional() }), ({ leavesBranch }, session) =>
    takeLatest(session, leavesBranch),
  ),
};

export type Actions = typeof ACTIONS;

/** They change the catalogue's files, and so wait for any command that is doing the same. */
export const WRITING_ACTIONS: readonly (keyof Actions)[] = [
  'save',
  'delete',
  'move',
  'undo',
  'changeTerm',
  'submit',
  'takeLatest',
];
