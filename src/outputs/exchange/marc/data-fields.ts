// A unit's fields, along its scheme's crosswalk.
import { ENGLISH } from '../../../i18n/english.ts';
import { fullLanguageFor, type FullLanguage } from '../../../i18n/languages.ts';
import { textIn } from '../../../i18n/label.ts';
import { commaFor, showValue } from '../../../core/catalogue/value.ts';
import {
  entryForValue,
  type IndexEntry,
  type PublishedField,
  type PublishedUnit,
  type View,
} from '../../../view/view.ts';
import { byField } from '../by-field.ts';
import { languageCodeIn } from '../language-codes.ts';
import { markedOnly, pointerTo } from '../pointers.ts';
import { levelNumbers, statementsIn, valuesIn } from '../statements.ts';
import { GATHERED, indicatorsOf, NAMES_AUTHORITY, NEEDS_SOURCE, TAKES_MATERIALS } from './tags.ts';
import { tagFor, type Tag } from '../../../view/tagging.ts';
import { relatorCode, roleLabel } from '../../../view/relators.ts';
import { persistentIdOf } from '../../../view/persistent-ids.ts';
import { isWebLink } from '../../../view/online.ts';

export type Subfield = [code: string, text: string];

export interface DataField {
  tag: string;
  indicators: string;
  readonly subfields: Subfield[];
}

/** A local note takes what the crosswalk has no tag for. */
export const LOCAL_NOTE = '590';
/** A copy that is not on the web would be a dead link in 856. */
const OTHER_FORM = '530$a';

export const dataField = (tag: string, subfields: Subfield[], isInternal = false): DataField => ({
  tag,
  subfields,
  indicators: indicatorsOf(tag, isInternal),
});

const has = ({ subfields }: DataField, code: string): boolean => subfields.some(([other]) => other === code);

class DataFields {
  readonly all: DataField[] = [];
  readonly #internal = new Set<DataField>();

  /** Subfields join their tag's only field if it has room for them, as 541 takes source, method and date. */
  add(tag: string, subfields: Subfield[], isInternal: boolean): void {
    const only = this.all.find((field) => field.tag === tag);
    const second = only && this.all.findLast((field) => field.tag === tag) !== only;
    if (only && tag === '245') return this.#addToTitle(only, subfields);
    const fits = ([code]: Subfield): boolean =>
      GATHERED.has(`${tag}$${code}`) || (only !== undefined && !has(only, code));
    const isLabelled = subfields.some(([code]) => code === '3') || (only !== undefined && has(only, '3'));
    if (only && !second && !isLabelled && this.#internal.has(only) === isInternal && subfields.every(fits)) {
      only.subfields.push(...subfields);
      return;
    }
    const field = dataField(tag, subfields, isInternal);
    if (isInternal) this.#internal.add(field);
    this.all.push(field);
  }

  /** A record has one 245, and that has one of most subfields. */
  #addToTitle(title: DataField, subfields: readonly Subfield[]): void {
    for (const [code, text] of subfields) {
      const earlier = GATHERED.has(`245$${code}`) ? undefined : title.subfields.find(([other]) => other === code);
      if (earlier) earlier[1] += `; ${text}`;
      else title.subfields.push([code, text]);
    }
  }
}

function pointerIn(view: View, entry: IndexEntry | undefined): Subfield[] {
  const pointer = pointerTo(view, entry);
  return pointer === undefined
    ? []
    : [['0', pointer.startsWith('http') ? pointer : `(${view.settings.agency_code ?? 'local'})${pointer}`]];
}

type Addition = readonly [tag: string, subfields: readonly Readonly<Subfield>[]];

function taggedIn(tag: Tag | undefined, marcTag: string): Subfield[] {
  if (!tag) return [];
  const { role, id } = tag;
  const code = role === undefined ? undefined : relatorCode(role);
  const label = role === undefined || !/^(?:[167][01]0|720)$/.test(marcTag) ? undefined : roleLabel(role);
  return [
    ...(label === undefined ? [] : [['e', ENGLISH.text(label).toLowerCase()] as Subfield]),
    ...(label && code ? [['4', code] as Subfield] : []),
    ...(id === undefined || !NAMES_AUTHORITY.test(marcTag) ? [] : [['0', id] as Subfield]),
  ];
}

function additionsIn(view: View, unit: PublishedUnit, field: PublishedField): Addition[] {
  const language = fullLanguageFor(view.settings.language);
  const additions: Addition[] = [];
  const isShared = (): boolean => unit.level.fields.some((other) => other !== field && other.marc === field.marc);
  for (const value of valuesIn(unit, field, language)) {
    const code = field.marc === '041$a' ? languageCodeIn(field, value) : undefined;
    if (code !== undefined) additions.push(['041', [['a', code]]]);
    const isOffline = field.role === 'link' && !isWebLink(value);
    const texts = new Map<string, string[]>();
    for (const statement of statementsIn(field, value, unit)) {
      const mapped = isOffline ? OTHER_FORM : (statement.field.marc ?? field.marc ?? '');
      // 041 takes codes alone, so the names go to the language note.
      const target = mapped === '041$a' ? '546$a' : mapped;
      if (statement.text !== code) texts.set(target, [...(texts.get(target) ?? []), statement.text]);
    }
    const byTag = new Map<string, Subfield[]>();
    for (const [target, pieces] of texts) {
      const tag = target.slice(0, 3);
      const subfield = target.slice(4) || 'a';
      const text = pieces.length === 1 ? pieces.join('') : pieces.join(commaFor(pieces));
      if (tag === '') additions.push([LOCAL_NOTE, [['a', `${textIn(field.label, language)}: ${text}`]]]);
      else if (tag >= '010') byTag.set(tag, [...(byTag.get(tag) ?? []), [subfield, text]]);
    }
    for (const [tag, subfields] of byTag) {
      if (field.marc && TAKES_MATERIALS.has(tag) && field.key !== unit.level.title && isShared())
        subfields.push(['3', textIn(field.label, language)]);
      if (NAMES_AUTHORITY.test(tag)) subfields.push(...pointerIn(view, entryForValue(unit, field, value)));
      subfields.push(...taggedIn(tagFor(unit, field.key, value), tag));
      if (NEEDS_SOURCE.has(tag)) subfields.push(['2', 'local']);
      additions.push([tag, subfields]);
    }
  }
  return additions;
}

const usualAdditions = byField(additionsIn);

/** A call number's parts are 099's repeated `$a`. Anywhere else they are joined. */
function addNumbers(unit: PublishedUnit, { marc = '' }: PublishedField, into: DataFields): void {
  const [tag = '', code = 'a'] = marc.split('$');
  const numbers = levelNumbers(unit);
  if (tag === '') return;
  into.add(
    tag,
    (tag === '099' ? numbers : [numbers.join('/')]).map((number) => [code, number]),
    false,
  );
}

const NAME_TITLE = '600$c';

/** Titles that are listed apart from their names go with them in order. If the lists do not match, they are occupations. */
function addTitles({ level, values }: PublishedUnit, into: DataFields): void {
  for (const { key, internal } of level.fields.filter(({ marc }) => marc === NAME_TITLE)) {
    const titles = (values.get(key) ?? []).map(showValue);
    const names = into.all.filter(({ tag }) => tag === '600');
    const isPaired = !internal && (names.length === titles.length || names.length === 1);
    titles.forEach((title, at) => {
      if (isPaired) names[Math.min(at, names.length - 1)]?.subfields.push(['c', title]);
      else
        into.add(
          '656',
          [
            ['a', title],
            ['2', 'local'],
          ],
          internal,
        );
    });
  }
}

const rankOf = ([code]: Subfield): string => (code === '3' ? ' ' : /\d/.test(code) ? `z${code}` : code);

export function dataFieldsOf(view: View, unit: PublishedUnit, language: FullLanguage): DataField[] {
  const fields = new DataFields();
  const { level } = unit;
  const number = level.scheme.numbered ? level.fields.find(({ key }) => key === 'number') : undefined;
  for (const field of level.fields) {
    if (field === number || field.role === 'tagging' || !(unit.values.has(field.key) || field.key === 'level'))
      continue;
    // The record gives it with its kind.
    if (field.role === 'persistent' && persistentIdOf(view, unit)) continue;
    if (field.marc === NAME_TITLE) continue;
    for (const [tag, subfields] of (unit.tags ? additionsIn : usualAdditions)(view, unit, field))
      fields.add(
        tag,
        subfields.map(([code, text]) => [code, text]),
        field.internal,
      );
  }
  addTitles(unit, fields);
  for (const { entry } of markedOnly(unit)) {
    const tag = entry.kind === 'people' ? '600' : entry.kind === 'bodies' ? '610' : '651';
    fields.add(tag, [['a', entry.name], ...pointerIn(view, entry)], false);
  }
  if (number) addNumbers(unit, number, fields);
  if (!fields.all.some((field) => field.tag === '245' && has(field, 'a')))
    fields.add('245', [['a', unit.title]], false);
  if (!fields.all.some(({ tag }) => tag === '351') && level.ead !== undefined)
    fields.add('351', [['c', textIn(level.label, language)]], false);
  for (const field of fields.all.filter((one) => one.tag === '540' && !has(one, 'a')))
    field.subfields.push([
      'a',
      view.wording.in(language).say('report.rightsHeldBy', { holder: field.subfields[0]?.[1] }),
    ]);
  // A record has one main entry, and the others are added entries.
  for (const field of fields.all.filter(({ tag }) => tag.startsWith('1')).slice(1))
    field.tag = `7${field.tag.slice(1)}`;
  for (const { subfields } of fields.all)
    if (subfields.length > 1) subfields.sort((a, b) => Number(rankOf(a) > rankOf(b)) - Number(rankOf(a) < rankOf(b)));
  return fields.all;
}
