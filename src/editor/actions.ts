// Everything that the page can ask of the server, each with the shape of its request.
import { z } from 'zod';
import { historyFault } from '../history/cataloguing-record.ts';
import { GENERAL_SCHEME, ROLES } from '../schemes/scheme.ts';
import { RIGHTS } from '../staff/staff.ts';
import { interfaceLanguage } from '../text/label.ts';
import { deleteRecord, MOST_LISTED, planDeletion } from './deleting.ts';
import type { Desk } from './desk/desk.ts';
import { versionOf } from './desk/files.ts';
import { drafted, draftOf, open, save } from './drafting.ts';
import { faultLabel } from './fault-label.ts';
import { complete, find } from './find.ts';
import { move, planMove } from './moving.ts';
import { pending, pendingSummary } from './pending.ts';
import { submit, takeLatest } from './sending.ts';
import { preview } from './preview.ts';
import type { FormValues } from './protocol.ts';
import { offeredReports, printReport, reportRequest } from './reporting.ts';
import { childrenOf, remarkOf, rowOf } from './rows.ts';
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

export interface Surroundings {
  readonly desk: Desk;
  /** The folder of the site's styles, for a preview. */
  readonly assets: string;
}

function action<Shape extends z.ZodType, Answer>(
  shape: Shape,
  run: (request: z.output<Shape>, desk: Desk, around: Surroundings) => Answer,
): (request: z.input<Shape>, around: Surroundings) => Answer {
  return (request, around) => run(shape.parse(request), around.desk, around);
}
const nothing = z.object({});

export const ACTIONS = {
  session: action(nothing, (_, desk) => {
    const wasStale = desk.refresh();
    const { reading } = desk.shelf;
    const { member, repository } = desk.user;
    const fault = historyFault(repository);
    return {
      wasStale,
      title: reading.catalogue.settings.title,
      language: interfaceLanguage(reading.catalogue.settings.language),
      user: member && { name: member.name, role: member.role.label },
      rights: RIGHTS.filter((right) => desk.user.may(right)),
      historyNotice: fault && faultLabel(fault),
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
    ({ id, from, around }, { shelf }) => {
      const children = childrenOf(shelf.at(id));
      const at = children.findIndex((child) => `${around}/`.startsWith(`${child.id}/`));
      const start = from ?? Math.max(0, at) - (Math.max(0, at) % PAGE);
      return {
        start,
        size: PAGE,
        total: children.length,
        rows: children.slice(start, start + PAGE).map((child) => rowOf(shelf, child)),
      };
    },
  ),
  find: action(z.object({ text, within: text.optional() }), (request, { shelf }) => {
    const found = find(
      request.within === undefined ? [shelf.records, shelf.authorities] : [shelf.at(request.within)],
      request.text,
    );
    return { total: found.length, rows: found.slice(0, PAGE).map((place) => rowOf(shelf, place)) };
  }),
  complete: action(z.object({ text, role: z.enum(ROLES) }), (request, { shelf }) =>
    complete(shelf, request.text, request.role),
  ),
  problems: action(nothing, (_, desk) => {
    desk.wholeReading();
    const { places, problems } = desk.shelf;
    const ids = new Map(places.map(({ file, id }) => [file, id]));
    const all = [...problems.values()].flat().sort((a, b) => a.severity.localeCompare(b.severity));
    return {
      total: all.length,
      remarks: all.slice(0, MOST_PROBLEMS).map((problem) => ({ ...remarkOf(problem), id: ids.get(problem.file) })),
    };
  }),

  open: action(z.object({ target, source: text.optional() }), (request, desk) =>
    open(desk, request.target, request.source),
  ),
  draft: action(proposal, (request, desk) => draftOf(desk, drafted(desk, request))),
  preview: action(proposal, async (request, desk, { assets }) => ({
    html: await preview(desk, drafted(desk, request), assets),
  })),
  save: action(proposal, (request, desk) => ({ id: save(desk, request) })),
  planDeletion: action(z.object({ id: text }), ({ id }, desk) => planDeletion(desk, id)),
  delete: action(z.object({ id: text, records: z.int() }), ({ id, records }, desk) => ({
    ticket: deleteRecord(desk, id, records),
  })),
  planMove: action(moving, (request, desk) => planMove(desk, request.id, request)),
  move: action(moving, (request, desk) => move(desk, request.id, request)),
  undoable: action(nothing, (_, desk) => desk.trash.list()),
  undo: action(z.object({ ticket: text }), ({ ticket }, desk) => desk.undo(ticket)),

  vocabularies: action(nothing, (_, { shelf }) =>
    [...vocabulariesOf(shelf)].map(([name, { uses }]) => ({ name, uses })),
  ),
  vocabulary: action(z.object({ name: text }), ({ name }, { shelf }) => {
    const list = new VocabularyFile(shelf, name);
    return {
      rows: list.rows(),
      isCoded: list.isCoded,
      version: versionOf(list.bytes),
      uses: vocabulariesOf(shelf).get(name)?.uses ?? [],
    };
  }),
  termUsers: action(z.object({ name: text, path: texts }), ({ name, path }, { shelf }) => {
    const users = usersOf(shelf, name, path);
    return { total: users.length, rows: users.slice(0, MOST_LISTED).map((place) => rowOf(shelf, place)) };
  }),
  changeTerm: action(
    z.object({ name: text, version: text.optional(), path: texts.optional(), becomes: becomes.optional() }),
    (request, desk) => ({ ticket: changeTerm(desk, request) }),
  ),

  reports: action(nothing, (_, desk) => offeredReports(desk)),
  report: action(reportRequest, (request, desk) => printReport(desk, request)),

  pending: action(nothing, (_, desk) => pending(desk)),
  summary: action(nothing, (_, desk) => pendingSummary(desk)),
  submit: action(z.object({ message: text }), ({ message }, desk) => submit(desk, message)),
  takeLatest: action(z.object({ leavesBranch: z.boolean().optional() }), ({ leavesBranch }, desk) =>
    takeLatest(desk, leavesBranch),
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
