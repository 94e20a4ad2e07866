// A record as a form holds it: opened, checked as it is typed, and saved.
import { isDeepStrictEqual } from 'node:util';
import { message } from '../../i18n/message.ts';
import { NEVER } from '../../core/catalogue/restrictions/restriction.ts';
import type { Unit } from '../../core/catalogue/unit.ts';
import { firstText, showValues } from '../../core/catalogue/value.ts';
import { isoDay } from '../../core/dates/archival-date.ts';
import { CATALOGUING_FIELDS, historyFault, withHistory } from '../../storage/history/cataloguing-record.ts';
import { historyAt } from '../../storage/history/file-history.ts';
import { reporter, type Problem } from '../../core/problems/problem.ts';
import { today } from '../../storage/read/clock.ts';
import { decodeText } from '../../core/yaml/decode.ts';
import { GENERAL_SCHEME, type Level } from '../../core/schemes/scheme.ts';
import { parseYaml } from '../../core/yaml/parse.ts';
import { isPatchable } from '../../core/yaml/patch.ts';
import { yamlText } from '../../core/yaml/write.ts';
import { clashes } from './session/clashes.ts';
import type { EditorSession } from './session/editor-session.ts';
import { checkRecords, type RecordsCheck } from './session/check-records.ts';
import { bytesOf, conflictAt, editOf, textOf, versionOf, type FileEdit } from './session/files.ts';
import { isAuthority, lineageOf, recordFileOf, type Place, isInStoreroom } from './session/place.ts';
import { readValues } from './form/read-values.ts';
import { recordFields } from './form/record-fields.ts';
import { sourceWith } from './form/write-values.ts';
import { levelsBelow, placeFault, placeFor } from './numbering.ts';
import { EditorError } from '../editor-error.ts';
import type { FormState, FormValues, Opened, Proposal, FormProblem, NumberingStep, RecordTarget } from '../protocol.ts';
import { accessAt, childPlacesOf, identityOfRemark, remarkOf, rowOf, trailOf } from './rows.ts';
import { APPROVAL_FIELDS } from '../../core/staff/permit.ts';
import type { CatalogueStore } from './session/catalogue-store.ts';
import { STOREROOM_FOLDER } from '../../core/catalogue/folders.ts';
import { editsFor, withDependants } from './dependants.ts';
import { formFor } from './form/form-for.ts';
import { nextCodeUnder } from './next-code.ts';
import { withoutKeys } from './hidden-fields.ts';

export interface Drafted {
  /** A new record's place is not in the store until it is saved. */
  readonly place: Place;
  readonly steps: readonly NumberingStep[];
  readonly source: string;
  readonly edit: FileEdit;
  readonly recordsCheck: RecordsCheck;
  readonly remarks: readonly FormProblem[];
}

/** A unit with children is checked more leniently, so one child is included in the check. */
const examineText = ({ store }: EditorSession, place: Place, source: string): RecordsCheck =>
  checkRecords(
    store,
    [place, ...place.children.slice(0, 1).map((child) => ({ ...child, parent: place }))],
    new Map([[place, source]]),
  );

const valuesIn = (level: Level, source: string): FormValues =>
  readValues(recordFields(level), parseYaml(source, () => {})?.entries ?? []);

function remarksOn(place: Place, source: string, recordsCheck: RecordsCheck): FormProblem[] {
  const level = recordsCheck.unitOf(place)?.level;
  const set = level && recordFields(level);
  const entries = parseYaml(source, () => {})?.entries ?? [];
  const keyOf = ({ field, line }: Problem): string | undefined => {
    if (typeof field !== 'string') return field?.key;
    const entry = entries.findLast((one) => one.line <= line);
    return entry && set?.find(entry.key)?.field.key;
  };
  const isNewAbove = ({ file, severity }: Problem): boolean =>
    severity === 'error' && lineageOf(place).some((above) => above.file === file && !above.hasRecord);
  return [...recordsCheck.problems, ...clashes(place, recordsCheck)]
    .filter((problem) => problem.file === place.file || isNewAbove(problem))
    .map((problem) => ({ ...remarkOf(problem), key: problem.file === place.file ? keyOf(problem) : undefined }))
    .filter((remark, at, all) => all.map(identityOfRemark).indexOf(identityOfRemark(remark)) === at);
}

/** An authority's file is named after it, and a location's, a container's or an accession's after its code. */
function suggestedName(parent: Place, changes: FormValues): string | undefined {
  const keys = isAuthority(parent) ? ['name'] : isInStoreroom(parent) ? ['identifier', 'barcode'] : [];
  return keys
    .flatMap((key) => changes[key] ?? [])
    .find((item): item is string => typeof item === 'string' && item.trim() !== '');
}

export function drafted(session: EditorSession, { target, changes, source: typed }: Proposal): Drafted {
  const { store } = session;
  if (typed !== undefined && session.user.hidden.length > 0) throw new EditorError(message('editor.sourceHidden'));
  const storedUnit = 'id' in target ? store.at(target.id) : undefined;
  const { place, steps } =
    'id' in target
      ? { place: { ...store.at(target.id), file: recordFileOf(store.at(target.id)), hasRecord: true }, steps: [] }
      : placeFor(store, target, suggestedName(store.at(target.parent), changes));
  const fault = storedUnit ? undefined : placeFault(place, steps);
  const before = storedUnit && bytesOf(store.root, place.file);
  const opening =
    'parent' in target && place.parent === store.records ? yamlText({ scheme: target.kind ?? GENERAL_SCHEME }) : '';
  const base = typed ?? (storedUnit ? textOf(before) : opening);
  let source = base;
  let recordsCheck = examineText(session, place, base);
  // A change of level can bring other fields, which are then written too.
  let level: Level | undefined;
  let unit = recordsCheck.unitOf(place);
  while (unit && unit.level !== level && isPatchable(base)) {
    const next = sourceWith(source, recordFields(unit.level), changes);
    if (next === source) break;
    source = next;
    level = unit.level;
    recordsCheck = examineText(session, place, next);
    unit = recordsCheck.unitOf(place);
  }
  // A file in an old encoding is saved as UTF-8, so the cataloguer must be told to look at its text.
  const encoding: Problem[] = [];
  if (before) decodeText(before, reporter(encoding, place.file));
  const misplaced: FormProblem[] = fault ? [{ severity: 'error', file: place.file, line: 1, text: fault }] : [];
  return {
    place,
    steps,
    source,
    recordsCheck,
    edit: editOf(place.file, before, source),
    remarks: [...misplaced, ...encoding.map(remarkOf), ...remarksOn(place, source, recordsCheck)],
  };
}

function shownValues({ user }: EditorSession, unit: Unit): Record<string, string> {
  const { repository, staff } = user;
  const history =
    repository && !historyFault(repository) ? historyAt(repository, 'HEAD').get(unit.file.normalize('NFC')) : undefined;
  return Object.fromEntries([...withHistory(unit, history, staff)].map(([key, values]) => [key, showValues(values)]));
}

export function draftOf(
  session: EditorSession,
  { place, steps, source, edit, recordsCheck, remarks }: Drafted,
): FormState {
  const { unitOf } = recordsCheck;
  const { hidden } = session.user;
  const unit = unitOf(place);
  const { record = NEVER, images = NEVER } = accessAt(place, unitOf) ?? {};
  return {
    steps,
    source: hidden.length > 0 ? '' : source,
    remarks: remarks.filter(({ key = '' }) => !hidden.includes(key)),
    form: unit && isPatchable(source) ? formFor(session, place, unit) : undefined,
    row: rowOf(session.store, place, unitOf),
    trail: trailOf(session.store, place, unitOf),
    shown: unit ? withoutKeys(shownValues(session, unit), hidden) : {},
    hasOpenImages: unit?.level.scans && images <= today(),
    opens: record > today() && record !== NEVER ? isoDay(record) : undefined,
    refusal: session.user.refusal([edit]),
  };
}

/** In a scheme of any depth, a new record follows on from the last of its siblings. */
function offeredUnder(store: CatalogueStore, parent: Place): FormValues {
  if (parent.id === `${STOREROOM_FOLDER}/movements`) return { out: [isoDay(today())] };
  if (!parent.unit || parent.unit.scheme.numbered) return {};
  const last = childPlacesOf(parent).at(-1)?.unit;
  const code = nextCodeUnder(store, parent);
  const level = last && firstText(last.values, 'level');
  return {
    identifier: code === undefined ? [] : [code],
    level: level === undefined ? [] : [level],
    position: last?.position === undefined ? [] : [String(last.position + 1)],
  };
}

/** The system fills the cataloguing record. Only someone in charge brings one over from an earlier system. */
const lockedFor = ({ user }: EditorSession, place: Place): string[] => [
  ...(user.member?.role.locked_fields ?? []),
  ...(user.may('approve') || !isInStoreroom(place) ? [] : APPROVAL_FIELDS),
  ...(user.may('settings') ? [] : CATALOGUING_FIELDS),
];

export function open(session: EditorSession, target: RecordTarget, source?: string): Opened {
  // What may leave the storeroom depends on the records as they are now.
  if (('id' in target ? target.id : target.parent).startsWith(STOREROOM_FOLDER) && session.store.hasEditedUnits)
    session.reload();
  const offered = 'id' in target ? {} : offeredUnder(session.store, session.store.at(target.parent));
  const own = drafted(session, { target, changes: {}, source });
  const level = own.recordsCheck.unitOf(own.place)?.level;
  return {
    ...draftOf(session, own),
    offered,
    values: level ? withoutKeys(valuesIn(level, own.source), session.user.hidden) : {},
    version: versionOf(own.edit.before),
    file: own.place.file,
    below: 'id' in target ? levelsBelow(session.store, session.store.at(target.id)) : [],
    locked: lockedFor(session, own.place),
  };
}

export interface Saved {
  readonly id: string;
  /** How many other records were changed with it, which the ticket undoes. */
  readonly followers?: number;
  readonly ticket?: string;
}

/** An error that the file already had does not stop a save. */
export function save(session: EditorSession, proposal: Proposal): Saved {
  const { target, version } = proposal;
  const { place, edit, remarks, source, recordsCheck } = drafted(session, proposal);
  if (versionOf(edit.before) !== version) throw conflictAt(place.file);
  const old = 'id' in target && edit.before ? drafted(session, { target, changes: {} }).remarks : [];
  const isNew = (remark: FormProblem): boolean =>
    remark.severity === 'error' && !old.map(identityOfRemark).includes(identityOfRemark(remark));
  if (remarks.some(isNew)) throw new EditorError(message('editor.hasErrors'));
  const level = recordsCheck.unitOf(place)?.level;
  const written = textOf(edit.before);
  const [was, now] = [written, source].map((text) => (level ? valuesIn(level, text) : {}));
  const locked = level?.fields.find(
    ({ key }) => lockedFor(session, place).includes(key) && !isDeepStrictEqual(was?.[key], now?.[key]),
  );
  if (locked && isPatchable(written)) throw new EditorError(message('editor.lockedField', { locked: locked.label }));
  if (edit.after === edit.before) return { id: place.id };
  const storedUnit = 'id' in target ? session.store.at(target.id) : place;
  const drafts =
    'id' in target && isPatchable(source) ? withDependants(session.store, new Map([[storedUnit, source]])) : undefined;
  if (drafts && drafts.size > 1) {
    const edits = editsFor(session.store, drafts);
    const refusal = session.user.refusal(edits);
    if (refusal) throw new EditorError(message('editor.followersRefused', { count: drafts.size - 1, refusal }));
    const ticket = session.write(
      edits,
      message('editor.undoable.renamed', { name: rowOf(session.store, storedUnit).title }),
    );
    session.reload();
    return { id: place.id, followers: drafts.size - 1, ticket };
  }
  session.write([editOf(edit.file, edit.before, drafts?.get(storedUnit) ?? source)]);
  session.store.noteProblems([storedUnit], []);
  Object.assign(storedUnit, { file: place.file, hasRecord: true });
  session.store.adopt(storedUnit);
  session.reread(storedUnit);
  return { id: place.id };
}
