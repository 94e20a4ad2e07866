// What a change does to a catalogue, in an archivist's terms.
import { bilingual, type BilingualLabel, type Label } from '../../i18n/label.ts';
import { EMBARGO_KEYS, EMBARGOES } from '../../core/catalogue/restrictions/embargo.ts';
import type { Unit } from '../../core/catalogue/unit.ts';
import { isDate, isGroup, showValue, showValues, type Value, type Values } from '../../core/catalogue/value.ts';
import { readDates } from '../../core/dates/read-dates.ts';
import { unitPath } from '../../storage/history/changed-files.ts';
import type { PublishedUnit } from '../../view/view.ts';
import { RECORD_KEY_LABELS } from './record-key-labels.ts';
import type { BothViews, Seen } from './both-views.ts';

export interface FieldChange {
  readonly field: BilingualLabel;
  readonly before: string;
  readonly after: string;
}

export interface Named {
  readonly identifier: string;
  readonly title: string;
  readonly file: string;
}

export interface RecordChange extends Named {
  readonly fields: readonly FieldChange[];
}

/** `new` is a public record that the base lacks. The others were there, and withheld. */
export interface Opening extends Named {
  readonly what: 'record' | 'images' | 'fields' | 'page' | 'new';
  readonly fields?: readonly BilingualLabel[];
}

export interface Summary {
  readonly opened: readonly Opening[];
  readonly closed: readonly Named[];
  readonly added: readonly RecordChange[];
  readonly changed: readonly RecordChange[];
  readonly removed: readonly RecordChange[];
  /** Changed files that are no records. */
  readonly others: readonly string[];
}

const named = ({ identifier, level, values, file }: Unit): Named => ({
  identifier,
  title: showValues(values.get(level.title) ?? []),
  file,
});

/** With its name marks, since adding one is a change. */
const asWritten = (value: Value): string =>
  isGroup(value)
    ? [...value.parts.values()].flat().map(asWritten).join(', ')
    : isDate(value)
      ? showValue(value)
      : value;

function statementsOf(unit: Unit | undefined, withSupplied: boolean): Map<string, readonly [Label, string]> {
  if (!unit) return new Map();
  const fields = unit.level.fields.flatMap(({ key, label, type, fixed, default: preset, derive }) => {
    const text = (unit.values.get(key) ?? []).map(asWritten).join('; ');
    const usual = type === 'date' ? showValues(readDates(fixed ?? preset ?? '').dates) : (fixed ?? preset);
    const isSupplied = text === usual || derive !== undefined || ['identifier', 'number'].includes(key);
    return isSupplied && !withSupplied ? [] : [[key, [label, text]] as const];
  });
  const { audience, position, authorities, staff_only: staffOnly } = RECORD_KEY_LABELS;
  return new Map([
    [' audience', [audience, unit.audience ?? '']],
    ...EMBARGO_KEYS.map((key) => [` ${key}`, [EMBARGOES[key].label, unit.embargoes?.[key] ?? '']] as const),
    ...fields,
    [' position', [position, String(unit.position ?? '')]],
    [' authorities', [authorities, unit.authorities.join('; ')]],
    ...unit.staffOnly.map(
      ([name, texts]) =>
        [
          `  ${name}`,
          [{ zh: `${staffOnly.zh} › ${name}`, en: `${staffOnly.en} › ${name}` }, texts.join('; ')],
        ] as const,
    ),
  ]);
}

function fieldChanges(before: Unit | undefined, after: Unit | undefined): FieldChange[] {
  const [old, now] = [before, after].map((unit) => statementsOf(unit, Boolean(before && after)));
  return [...new Map([...(now ?? []), ...(old ?? [])])]
    .map(([key, [field]]) => ({
      field: bilingual(field),
      before: old?.get(key)?.[1] ?? '',
      after: now?.get(key)?.[1] ?? '',
    }))
    .filter((change) => change.before !== change.after);
}

const textsOf = (values: readonly Value[] = []): string[] =>
  values.flatMap((value) => (isGroup(value) ? textsOf([...value.parts.values()].flat()) : showValue(value)));
const allTexts = (values: Values): string[] => textsOf([...values.values()].flat());

/** The public fields that show words which the record had before, and kept from the public. */
function openedFields(before: Unit, wasShown: PublishedUnit, shown: PublishedUnit): BilingualLabel[] {
  const wasPublic = new Set(allTexts(wasShown.values));
  const kept = [...allTexts(before.values), ...before.staffOnly.flatMap(([, texts]) => texts)];
  const withheld = new Set(kept.filter((text) => !wasPublic.has(text)));
  return shown.level.fields
    .filter(({ key }) => withheld.size > 0 && textsOf(shown.values.get(key)).some((text) => withheld.has(text)))
    .map(({ label }) => bilingual(label));
}

const hasOpenImages = ({ scans }: PublishedUnit): boolean => Boolean(scans?.open && scans.pages > 0);

function openings(before: Seen | undefined, { unit, shown }: Seen): Opening[] {
  if (!shown || (!unit.hasRecord && !before?.shown)) return [];
  const name = named(unit);
  const was = before?.shown;
  const hasMore = (old: PublishedUnit): boolean => {
    const known = new Set(old.scans?.files.map(({ master }) => master));
    return !hasOpenImages(old) || (shown.scans?.files ?? []).some(({ master }) => !known.has(master));
  };
  const images: Opening[] = hasOpenImages(shown) && (!was || hasMore(was)) ? [{ ...name, what: 'images' }] : [];
  if (!was) return [{ ...name, what: before ? 'record' : 'new' }, ...images];
  const fields = openedFields(before.unit, was, shown);
  return fields.length > 0 ? [...images, { ...name, what: 'fields', fields }] : images;
}

/** Matches each unit to its earlier version: by its former address, or else by its file or its address. */
function pairUp(before: readonly Seen[], after: readonly Seen[]): Map<Seen, Seen> {
  const pairs = new Map<Seen, Seen>();
  const taken = new Set<Seen>();
  const match = (keyOf: (seen: Seen) => string, wanted: (seen: Seen) => readonly string[]): void => {
    const free = new Map(before.filter((seen) => !taken.has(seen)).map((seen) => [keyOf(seen), seen]));
    for (const seen of after.filter((one) => !pairs.has(one))) {
      const old = wanted(seen)
        .flatMap((key) => free.get(key) ?? [])
        .find((one) => !taken.has(one));
      if (!old) continue;
      pairs.set(seen, old);
      taken.add(old);
    }
  };
  const byFile = ({ unit }: Seen): string => unitPath(unit.file);
  const byKey = ({ key }: Seen): string => key;
  const known = new Map(before.map((seen) => [byFile(seen), seen.unit.movedFrom]));
  match(byKey, (seen) => seen.unit.movedFrom.filter((key) => !known.get(byFile(seen))?.includes(key)).reverse());
  match(byFile, (seen) => [byFile(seen)]);
  match(byKey, ({ key }) => [key]);
  // A withheld unit that moves records no former address, so it is matched by its content.
  const substance = ({ unit }: Seen): string =>
    unit.hasRecord ? JSON.stringify([...statementsOf(unit, false).values()]) : unit.file;
  match(substance, (seen) => [substance(seen)]);
  return pairs;
}

/** `files` are those that differ, by their paths from the catalogue. */
export function summarise(before: BothViews, after: BothViews, files: readonly string[]): Summary {
  const pairs = pairUp(before.units, after.units);
  const continued = new Set(pairs.values());
  const touched = new Set(files);
  const change = (old: Seen | undefined, now: Seen | undefined, { unit }: Seen): RecordChange => ({
    ...named(unit),
    fields: fieldChanges(old?.unit, now?.unit),
  });
  const records = after.units.filter(({ unit }) => touched.has(unit.file));
  const pages = [...after.pages].filter(([address]) => !before.pages.has(address));
  const opened = [
    ...after.units.flatMap((seen) => openings(pairs.get(seen), seen)),
    ...pages.map(([address, title]): Opening => ({ identifier: `/${address}`, title, file: 'pages', what: 'page' })),
  ];
  const described = new Set([...before.units, ...after.units].map(({ unit }) => unit.file));
  const gone = new Map(after.units.flatMap((seen) => (seen.unit.hasRecord ? [] : [[pairs.get(seen), seen] as const])));
  return {
    opened: opened.toSorted((a, b) => Number(a.what === 'new') - Number(b.what === 'new')),
    closed: after.units.filter((seen) => !seen.shown && pairs.get(seen)?.shown).map(({ unit }) => named(unit)),
    added: records.filter((seen) => !pairs.get(seen)?.unit.hasRecord).map((seen) => change(undefined, seen, seen)),
    changed: records
      .filter((seen) => pairs.get(seen)?.unit.hasRecord)
      .map((seen) => change(pairs.get(seen), seen, seen)),
    removed: before.units
      .filter((seen) => seen.unit.hasRecord && (!continued.has(seen) || gone.has(seen)))
      .map((seen) => change(seen, undefined, seen)),
    others: files.filter((file) => !described.has(file)),
  };
}
