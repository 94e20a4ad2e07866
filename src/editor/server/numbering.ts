// Where a new or moved record goes: a step for each level down from its parent, with the next free number offered.
import { message, type Phrase } from '../../i18n/message.ts';
import { addressOf, caseless } from '../../core/catalogue/address.ts';
import { identifierAt, presetNumber, type Numbers } from '../../core/catalogue/placement.ts';
import { firstText, showValues } from '../../core/catalogue/value.ts';
import { MISTAKEN_ENDING } from '../../commands/import/write/file-names.ts';
import { branchAt, fieldOf, paddedNumber, type Level, type Scheme } from '../../core/schemes/scheme.ts';
import type { Term } from '../../core/schemes/vocabulary.ts';
import { fillTemplate } from '../../core/text/template.ts';
import {
  collectionOf,
  folderUnder,
  isAuthority,
  lineageOf,
  placesIn,
  placeUnder,
  type Place,
  isOfKind,
  isInStoreroom,
} from './session/place.ts';
import type { CatalogueStore } from './session/catalogue-store.ts';
import { EditorError } from '../editor-error.ts';
import type { Opened, NumberingStep, RecordTarget } from '../protocol.ts';
import { isoDay } from '../../core/dates/archival-date.ts';
import { today } from '../../storage/read/clock.ts';

type NewTarget = Exclude<RecordTarget, { id: string }>;

interface Standing {
  readonly scheme: Scheme;
  readonly depth: number;
  readonly numbers: Numbers;
  readonly classes: readonly Term[];
}

const FILE_NAME: Phrase = message('editor.fileName');
const FOLDER_NAME: Phrase = message('editor.nameInItsAddress');
const MOST_CHOICES = 300;

/** `MS 12/9` is followed by `MS 12/10`, and `009` by `010`. */
export function following(name: string): string {
  const [, head, digits, tail] = /^(.*?)(\d+)(\D*)$/s.exec(name) ?? [];
  return digits === undefined
    ? `${name}-2`
    : `${head}${String(BigInt(digits) + 1n).padStart(digits.length, '0')}${tail}`;
}

const childNamed = ({ children }: Place, name: string): Place | undefined =>
  children.find((child) => child.name.length === name.length && caseless(child.name) === caseless(name));

/** Whether a number is in use elsewhere in the collection, or is still held by a record that moved away. */
function heldBack(parent: Place, level: Level, numbers: Numbers): (name: string) => boolean {
  const scan = fieldOf(level, level.scans?.first ?? '');
  const held = new Set<string | undefined>();
  for (const place of placesIn(lineageOf(parent)[0] ?? parent)) {
    const { unit } = place;
    for (const key of unit?.movedFrom ?? []) held.add(key);
    if (unit?.level.key === level.key) held.add(`${collectionOf(place)}/${unit.address}`);
    if (unit && scan?.unique) held.add(firstText(unit.values, scan.key) ?? '');
  }
  return (name) => {
    const own = new Map(numbers).set(level.key, name);
    const identifier = identifierAt(level, own);
    const derived =
      scan?.derive && fillTemplate(scan.derive, (key) => (key === 'identifier' ? identifier : own.get(key)));
    return held.has(derived) || held.has(`${collectionOf(parent)}/${addressOf(identifier)}`);
  };
}

type IsTaken = (name: string) => boolean;

function freeFrom(name: string, isTaken: IsTaken): string {
  while (isTaken(name)) name = following(name);
  return name;
}

/** After the last number that the level's digits allow, the first gap. Empty if there is none. */
function freeNumber(last: string, first: string, { digits = Infinity }: Level, isTaken: IsTaken): string {
  return [last, first].map((name) => freeFrom(name, isTaken)).find(({ length }) => length <= digits) ?? '';
}

/** A number, never a sibling's name: an import names a file after its title, and a record's code follows from its file. */
function nextFileName({ children }: Place): string {
  const numbers = children.flatMap(({ name }) => /^\d{1,9}(?!\d)/.exec(name) ?? []);
  const highest = numbers.reduce((most, number) => (Number(number) > Number(most) ? number : most), '0');
  return numbers.length > 0 ? following(highest) : String(children.length + 1);
}

/** Movements and accessions are counted anew each year. */
function nextInStoreroom({ name: kind, children }: Place): string {
  const year = isoDay(today()).slice(0, 4);
  const isYearly = ['movements', 'accessions'].includes(kind);
  const last = children.findLast(({ name }) => !isYearly || name.startsWith(`${year}-`));
  return last ? following(last.name) : isYearly ? `${year}-001` : '1';
}

const titleOf = ({ unit }: Place): string => showValues(unit?.values.get(unit.level.title) ?? []);

/** The scheme and the level of a place in a numbered collection, and the classes that lie beneath it. */
function standing(store: CatalogueStore, place: Place): Standing | undefined {
  const [, top, ...below] = lineageOf(place);
  let scheme = top?.unit?.scheme;
  if (!top?.unit || !scheme?.numbered) return undefined;
  const numbers = [firstText(top.unit.values, 'number') ?? '', ...below.map(({ name }) => name)];
  for (const [depth, number] of numbers.entries()) {
    const level: Level | undefined = scheme.levels[depth];
    scheme = store.reading.schemes.get((level && branchAt(level, number)) ?? '') ?? scheme;
  }
  const table = scheme.levels[numbers.length]?.names;
  let classes = table?.terms ?? [];
  for (const [depth, number] of numbers.entries())
    if (table && scheme.levels[depth]?.names === table)
      classes = classes.find(({ code }) => code === number)?.narrower ?? [];
  const { levels } = scheme;
  return {
    scheme,
    classes,
    depth: numbers.length - 1,
    numbers: new Map(numbers.map((number, depth) => [levels[depth]?.key ?? '', number])),
  };
}

export function levelsBelow(store: CatalogueStore, place: Place): Opened['below'] {
  const stands = standing(store, place);
  if (stands) return stands.scheme.levels.slice(stands.depth + 1).map(({ key, label }) => ({ kind: key, label }));
  return place.unit && !isOfKind(place) ? [{ label: message('editor.recordBeneath') }] : [];
}

function numberedStep(
  parent: Place,
  level: Level,
  { classes, numbers }: Standing,
  typed: string | undefined,
  isLast: boolean,
  isReserved: IsTaken,
): NumberingStep {
  const last = parent.children.at(-1)?.name;
  const listed = classes.flatMap(({ code, term }) => (code === undefined ? [] : [{ name: code, title: term }]));
  const first = listed[0]?.name ?? presetNumber(level) ?? (isLast ? undefined : level.none) ?? paddedNumber(level, '1');
  const next = (): string => {
    const isHeld = heldBack(parent, level, numbers);
    const isTaken: IsTaken = (one) => isReserved(one) || isHeld(one);
    return listed.find((one) => !isReserved(one.name))?.name ?? freeNumber(last ?? first, first, level, isTaken);
  };
  const name = typed === undefined ? (isLast ? next() : (last ?? first)) : paddedNumber(level, typed);
  const existing = isLast
    ? []
    : parent.children.slice(-MOST_CHOICES).map((child) => ({ name: child.name, title: titleOf(child) }));
  const choices = [...new Map([...listed, ...existing].map((choice) => [choice.name, choice])).values()];
  const here = childNamed(parent, name);
  return {
    label: level.label,
    name,
    choices,
    title: here ? titleOf(here) : listed.find((choice) => choice.name === name)?.title,
  };
}

/** `suggested` names the file, where no name was typed for it. `planned` are the ids of places that are about to be filled. */
export function placeFor(
  store: CatalogueStore,
  { parent: id, kind, names }: NewTarget,
  suggested = '',
  planned: readonly string[] = [],
): { place: Place; steps: NumberingStep[] } {
  let parent = store.at(id);
  if (isOfKind(parent) && (parent.hasRecord || !parent.parent)) throw new EditorError(message('editor.cannotAdd'));
  const steps: NumberingStep[] = [];
  for (;;) {
    const typed = names[steps.length]?.normalize('NFKC').trim() || undefined;
    const stands = standing(store, parent);
    const level = stands?.scheme.levels[stands.depth + 1];
    const isLast = !level || level.key === kind || level === stands?.scheme.levels.at(-1);
    const isTop = parent === store.records;
    const offer = (): string =>
      isTop
        ? (store.reading.schemes.get(kind ?? '')?.collection ?? 'collection')
        : suggested
          ? addressOf(suggested)
          : (isInStoreroom(parent) ? nextInStoreroom : nextFileName)(parent);
    const above = parent;
    const isReserved: IsTaken = (name) =>
      childNamed(above, name) !== undefined ||
      planned.includes(`${above.id}/${name}`) ||
      (!isAuthority(above) && store.reserved().has(caseless(`${above.id}/${name}`)));
    const step =
      stands && level
        ? numberedStep(parent, level, stands, typed, isLast, isReserved)
        : { label: isTop ? FOLDER_NAME : FILE_NAME, name: typed ?? freeFrom(offer(), isReserved), choices: [] };
    steps.push(step);
    const stem = `${folderUnder(parent)}/${step.name}`;
    if (isLast) {
      const holdsOthers = isTop || (level !== undefined && level !== stands?.scheme.levels.at(-1));
      return { steps, place: placeUnder(parent, step.name, holdsOthers ? `${stem}/index.yaml` : `${stem}.yaml`, true) };
    }
    parent = childNamed(parent, step.name) ?? placeUnder(parent, step.name, stem, false);
  }
}

/** Why a new record cannot lie here. */
export function placeFault(place: Place, steps: readonly NumberingStep[]): Phrase | undefined {
  if (steps.some(({ name }) => name === '')) return message('editor.noNumberLeft');
  // Such a name would be ignored as a temporary file, or taken for a folder's own record.
  const wrong = steps.find(
    ({ name }) => addressOf(name) !== name || /^index$/i.test(name) || MISTAKEN_ENDING.test(name),
  );
  if (wrong) return message('editor.badFileName', { name: wrong.name });
  if (!place.parent || !childNamed(place.parent, place.name)) return undefined;
  return message('editor.nameTaken', { name: place.name });
}
