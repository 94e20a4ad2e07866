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
import { isAuthority, lineageOf, recordFileOf, type Place } from './session/place.ts';
import { readValues } from './form/read-values.ts';
import { recordFields } from './form/record-fields.ts';
import { formOf } from './form/shape.ts';
import { sourceWith } from './form/write-values.ts';
import { following, levelsBelow, placeFault, placeFor } from './numbering.ts';
import { EditorError } from '../editor-error.ts';
import type { FormState, FormValues, Opened, Proposal, FormProblem, NumberingStep, RecordTarget } from '../protocol.ts';
import { accessAt, childPlacesOf, identityOfRemark, remarkOf, rowOf, trailOf } from './rows.ts';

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

export function drafted(session: EditorSession, { target, changes, source: typed }: Proposal): Drafted {
  const { store } = session;
  const name = changes['name']?.find((item) => typeof item === 'string');
  const storedUnit = 'id' in target ? store.at(target.id) : undefined;
  const { place, steps } =
    'id' in target
      ? { place: { ...store.at(target.id), file: recordFileOf(store.at(target.id)), hasRecord: true }, steps: [] }
      : placeFor(store, target, isAuthority(store.at(target.parent)) ? name : undefined);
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
  const unit = unitOf(place);
  const { record = NEVER, images = NEVER } = accessAt(place, unitOf) ?? {};
  return {
    ...{ steps, source, remarks },
    form:
      unit && isPatchable(source) ? formOf(unit.scheme, unit.level, place.parent === session.store.records) : undefined,
    row: rowOf(session.store, place, unitOf),
    trail: trailOf(session.store, place, unitOf),
    shown: unit ? shownValues(session, unit) : {},
    hasOpenImages: unit?.level.scans && images <= today(),
    opens: record > today() && record !== NEVER ? isoDay(record) : undefined,
    refusal: session.user.refusal([edit]),
  };
}

/** In a scheme of any depth, a new record follows on from the last of its siblings. */
function offeredUnder(parent: Place): FormValues {
  if (!parent.unit || parent.unit.scheme.numbered) return {};
  const last = childPlacesOf(parent).at(-1)?.unit;
  const code = last ? firstText(last.values, 'identifier') : `${parent.unit.identifier}/0`;
  const level = last && firstText(last.values, 'level');
  return {
    identifier: code === undefined ? [] : [following(code)],
    level: level === undefined ? [] : [level],
    position: last?.position === undefined ? [] : [String(last.position + 1)],
  };
}

/** The system fills the cataloguing record. Only someone in charge brings one over from an earlier system. */
const lockedFor = ({ user }: EditorSession): string[] => [
  ...(user.member?.role.locked_fields ?? []),
  ...(user.may('settings') ? [] : CATALOGUING_FIELDS),
];

export function open(session: EditorSession, target: RecordTarget, source?: string): Opened {
  const offered = 'id' in target ? {} : offeredUnder(session.store.at(target.parent));
  const own = drafted(session, { target, changes: {}, source });
  const level = own.recordsCheck.unitOf(own.place)?.level;
  return {
    ...draftOf(session, own),
    offered,
    values: level ? valuesIn(level, own.source) : {},
    version: versionOf(own.edit.before),
    file: own.place.file,
    below: 'id' in target ? levelsBelow(session.store, session.store.at(target.id)) : [],
    locked: lockedFor(session),
  };
}

/** Gives the record's id. An error that the file already had does not stop a save. */
export function save(session: EditorSession, proposal: Proposal): string {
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
    ({ key }) => lockedFor(session).includes(key) && !isDeepStrictEqual(was?.[key], now?.[key]),
  );
  if (locked && isPatchable(written)) throw new EditorError(message('editor.lockedField', { locked: locked.label }));
  if (edit.after === edit.before) return place.id;
  session.write([edit]);
  const storedUnit = 'id' in target ? session.store.at(target.id) : place;
  session.store.noteProblems([storedUnit], []);
  Object.assign(storedUnit, { file: place.file, hasRecord: true });
  session.store.adopt(storedUnit);
  session.reread(storedUnit);
  return place.id;
}
