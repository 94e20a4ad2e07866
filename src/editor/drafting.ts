// A record as a form holds it: opened, checked as it is typed, and saved.
import { isDeepStrictEqual } from 'node:util';
import { NEVER } from '../catalogue/restrictions/restriction.ts';
import type { Unit } from '../catalogue/unit.ts';
import { firstText, showValues } from '../catalogue/value.ts';
import { isoDay } from '../dates/archival-date.ts';
import { CATALOGUING_FIELDS, historyFault, withHistory } from '../history/cataloguing-record.ts';
import { historyAt } from '../history/file-history.ts';
import { reporter, type Problem } from '../problems/problem.ts';
import { today } from '../read/clock.ts';
import { decodeText } from '../read/decode.ts';
import { GENERAL_SCHEME, type Level } from '../schemes/scheme.ts';
import { bothLanguages } from '../text/label.ts';
import { parseYaml } from '../yaml/parse.ts';
import { isPatchable } from '../yaml/patch.ts';
import { yamlText } from '../yaml/write.ts';
import { clashes } from './desk/clashes.ts';
import type { Desk } from './desk/desk.ts';
import { examine, type Examination } from './desk/examine.ts';
import { bytesOf, conflictAt, editOf, textOf, versionOf, type FileEdit } from './desk/files.ts';
import { isAuthority, lineageOf, recordFileOf, type Place } from './desk/place.ts';
import { readValues } from './form/read-values.ts';
import { recordFields } from './form/record-fields.ts';
import { formOf } from './form/shape.ts';
import { sourceWith } from './form/write-values.ts';
import { following, levelsBelow, placeFault, placeFor } from './numbering.ts';
import { Objection } from './objection.ts';
import type { Draft, FormValues, Opened, Proposal, Remark, Step, Target } from './protocol.ts';
import { accessAt, childrenOf, remarkOf, rowOf, trailOf } from './rows.ts';

export interface Drafted {
  /** Apart from the shelf until it is saved. */
  readonly place: Place;
  readonly steps: readonly Step[];
  readonly source: string;
  readonly edit: FileEdit;
  readonly examination: Examination;
  readonly remarks: readonly Remark[];
}

/** A unit with children is judged more leniently, so one of them comes along. */
const examineText = ({ shelf }: Desk, place: Place, source: string): Examination =>
  examine(
    shelf,
    [place, ...place.children.slice(0, 1).map((child) => ({ ...child, parent: place }))],
    new Map([[place, source]]),
  );

const valuesIn = (level: Level, source: string): FormValues =>
  readValues(recordFields(level), parseYaml(source, () => {})?.entries ?? []);

function remarksOn(place: Place, source: string, examination: Examination): Remark[] {
  const level = examination.unitOf(place)?.level;
  const set = level && recordFields(level);
  const entries = parseYaml(source, () => {})?.entries ?? [];
  const keyOf = ({ field: label, line }: Problem): string | undefined => {
    const named = set?.fields.find(
      (field) => label === bothLanguages(field.label) || label?.startsWith(`${field.label.zh} › `),
    );
    const entry = label === undefined ? undefined : entries.findLast((one) => one.line <= line);
    return named?.key ?? (entry && set?.find(entry.key)?.field.key);
  };
  const isNewAbove = ({ file, severity }: Problem): boolean =>
    severity === 'error' && lineageOf(place).some((above) => above.file === file && !above.hasRecord);
  return [...examination.problems, ...clashes(place, examination)]
    .filter((problem) => problem.file === place.file || isNewAbove(problem))
    .map((problem) => ({ ...remarkOf(problem), key: problem.file === place.file ? keyOf(problem) : undefined }))
    .filter(
      (remark, at, all) =>
        all.findIndex(({ text, field }) => text.en === remark.text.en && field === remark.field) === at,
    );
}

export function drafted(desk: Desk, { target, changes, source: typed }: Proposal): Drafted {
  const { shelf } = desk;
  const name = changes['name']?.find((item) => typeof item === 'string');
  const shelved = 'id' in target ? shelf.at(target.id) : undefined;
  const { place, steps } =
    'id' in target
      ? { place: { ...shelf.at(target.id), file: recordFileOf(shelf.at(target.id)), hasRecord: true }, steps: [] }
      : placeFor(shelf, target, isAuthority(shelf.at(target.parent)) ? name : undefined);
  const fault = shelved ? undefined : placeFault(place, steps);
  const before = shelved && bytesOf(shelf.root, place.file);
  const opening =
    'parent' in target && place.parent === shelf.records ? yamlText({ scheme: target.kind ?? GENERAL_SCHEME }) : '';
  const base = typed ?? (shelved ? textOf(before) : opening);
  let [source, examination] = [base, examineText(desk, place, base)];
  // A change of level can bring other fields, which are then written too.
  for (
    let level, unit;
    (unit = examination.unitOf(place)) && unit.level !== level && isPatchable(base);
    level = unit.level
  ) {
    const next = sourceWith(source, recordFields(unit.level), changes);
    if (next === source) break;
    [source, examination] = [next, examineText(desk, place, next)];
  }
  // A file in an old encoding is saved as UTF-8, so the cataloguer must be told to look at its text.
  const encoding: Problem[] = [];
  if (before) decodeText(before, reporter(encoding, place.file));
  const misplaced: Remark[] = fault ? [{ severity: 'error', file: place.file, line: 1, text: fault }] : [];
  return {
    place,
    steps,
    source,
    examination,
    edit: editOf(place.file, before, source),
    remarks: [...misplaced, ...encoding.map(remarkOf), ...remarksOn(place, source, examination)],
  };
}

function shownValues({ user }: Desk, unit: Unit): Record<string, string> {
  const { repository, staff } = user;
  const history =
    repository && !historyFault(repository) ? historyAt(repository, 'HEAD').get(unit.file.normalize('NFC')) : undefined;
  return Object.fromEntries([...withHistory(unit, history, staff)].map(([key, values]) => [key, showValues(values)]));
}

export function draftOf(desk: Desk, { place, steps, source, edit, examination, remarks }: Drafted): Draft {
  const { unitOf } = examination;
  const unit = unitOf(place);
  const { record = NEVER, images = NEVER } = accessAt(place, unitOf) ?? {};
  return {
    ...{ steps, source, remarks },
    form:
      unit && isPatchable(source) ? formOf(unit.scheme, unit.level, place.parent === desk.shelf.records) : undefined,
    row: rowOf(desk.shelf, place, unitOf),
    trail: trailOf(desk.shelf, place, unitOf),
    shown: unit ? shownValues(desk, unit) : {},
    hasOpenImages: unit?.level.scans && images <= today(),
    opens: record > today() && record !== NEVER ? isoDay(record) : undefined,
    refusal: desk.user.refusal([edit]),
  };
}

/** In a scheme of any depth, a new record follows on from the last of its siblings. */
function offeredUnder(parent: Place): FormValues {
  if (!parent.unit || parent.unit.scheme.numbered) return {};
  const last = childrenOf(parent).at(-1)?.unit;
  const [code, level] = [
    last ? firstText(last.values, 'identifier') : `${parent.unit.identifier}/0`,
    last && firstText(last.values, 'level'),
  ];
  return {
    identifier: code === undefined ? [] : [following(code)],
    level: level === undefined ? [] : [level],
    position: last?.position === undefined ? [] : [String(last.position + 1)],
  };
}

/** The system fills the cataloguing record. Only someone in charge brings one over from an earlier system. */
const lockedFor = ({ user }: Desk): string[] => [
  ...(user.member?.role.locked_fields ?? []),
  ...(user.may('settings') ? [] : CATALOGUING_FIELDS),
];

export function open(desk: Desk, target: Target, source?: string): Opened {
  const offered = 'id' in target ? {} : offeredUnder(desk.shelf.at(target.parent));
  const own = drafted(desk, { target, changes: {}, source });
  const level = own.examination.unitOf(own.place)?.level;
  return {
    ...draftOf(desk, own),
    offered,
    values: level ? valuesIn(level, own.source) : {},
    version: versionOf(own.edit.before),
    file: own.place.file,
    below: 'id' in target ? levelsBelow(desk.shelf, desk.shelf.at(target.id)) : [],
    locked: lockedFor(desk),
  };
}

/** Gives the record's id. An error that the file already had does not stop a save. */
export function save(desk: Desk, proposal: Proposal): string {
  const { target, version } = proposal;
  const { place, edit, remarks, source, examination } = drafted(desk, proposal);
  if (versionOf(edit.before) !== version) throw conflictAt(place.file);
  const old = 'id' in target && edit.before ? drafted(desk, { target, changes: {} }).remarks : [];
  const isNew = ({ severity, text, field }: Remark): boolean =>
    severity === 'error' && !old.some((one) => one.text.en === text.en && one.field === field);
  if (remarks.some(isNew))
    throw new Objection({ zh: '尚未儲存：請先更正標示的錯誤。', en: 'Not saved: correct the errors that are marked.' });
  const [level, written] = [examination.unitOf(place)?.level, textOf(edit.before)];
  const [was, now] = [written, source].map((text) => (level ? valuesIn(level, text) : {}));
  const locked = level?.fields.find(
    ({ key }) => lockedFor(desk).includes(key) && !isDeepStrictEqual(was?.[key], now?.[key]),
  );
  if (locked && isPatchable(written))
    throw new Objection({
      zh: `你的角色不能修改「${locked.label.zh}」。`,
      en: `Your role may not change "${locked.label.en}".`,
    });
  if (edit.after === edit.before) return place.id;
  desk.write([edit]);
  const shelved = 'id' in target ? desk.shelf.at(target.id) : place;
  desk.shelf.noteProblems([shelved], []);
  Object.assign(shelved, { file: place.file, hasRecord: true });
  desk.shelf.adopt(shelved);
  desk.reread(shelved);
  return place.id;
}
