// A unit as flat statements of plain text, for the formats that know no groups and no marks.
import type { FullLanguage } from '../../i18n/languages.ts';
import { textIn } from '../../i18n/label.ts';
import { locatorIn } from '../../core/catalogue/authorities/register.ts';
import { firstText, isDate, isGroup, showValue, type Value } from '../../core/catalogue/value.ts';
import { entryForValue, type PublishedField, type PublishedUnit } from '../../view/view.ts';
import { plainLine, readLine } from '../../core/text/inline.ts';
import { plainProse, readProse } from '../../core/text/prose.ts';
import { listOf } from '../../i18n/message.ts';
import type { Translator } from '../../i18n/translator.ts';
import { callNumberOf } from '../../view/call-number.ts';
import { chainsInWords } from '../../view/containers.ts';
import type { Datestamp } from '../../view/datestamps.ts';

export interface Statement {
  /** The field, or the part of a group. */
  readonly field: PublishedField;
  readonly value: Value;
  readonly text: string;
}

/** One line with no mark or link in it, and no sign in front. */
const NOTHING_BUT_WORDS = /^[\p{L}\p{N}][^\n{#:]*$/u;

function plainText(field: PublishedField, value: Value): string {
  if (typeof value !== 'string') return showValue(value);
  if (NOTHING_BUT_WORDS.test(value)) return value;
  return field.type === 'note' || value.includes('\n') ? plainProse(readProse(value)) : plainLine(readLine(value));
}

/** One for a simple value, and one for each part of a group. With `unit`, a work's short name is written out. */
export function statementsIn(field: PublishedField, value: Value, unit?: PublishedUnit): Statement[] {
  const entry = unit && field.role === 'work' && !isGroup(value) ? entryForValue(unit, field, value) : undefined;
  if (entry?.citation) {
    return [{ field, value, text: `${plainLine(entry.citation)} ${locatorIn(showValue(value), entry.name)}`.trim() }];
  }
  if (!isGroup(value)) return [{ field, value, text: plainText(field, value) }];
  return field.parts.flatMap((part) => (value.parts.get(part.key) ?? []).flatMap((one) => statementsIn(part, one)));
}

/** A field's values. A level is given by its name, however the record wrote it. */
export function valuesIn(unit: PublishedUnit, field: PublishedField, language: FullLanguage): readonly Value[] {
  if (field.key === 'level' && unit.level.ead !== undefined) return [textIn(unit.level.label, language)];
  return unit.values.get(field.key) ?? [];
}

/** The numbers from the top unit down. The specifications repeat the ancestors' in every record. */
export function levelNumbers(unit: PublishedUnit): string[] {
  const numbers = unit.parent ? levelNumbers(unit.parent) : [];
  const own = firstText(unit.values, 'number');
  if (own !== undefined) numbers.push(own);
  return numbers;
}

/** The day of the field that a scheme maps to this MARC position, as `yyyymmdd`, if the view has it whole. */
export function dayMappedTo(unit: PublishedUnit, marc: string): string | undefined {
  const field = unit.level.fields.find((candidate) => candidate.marc === marc);
  const day = field && unit.values.get(field.key)?.find(isDate)?.start;
  return day !== undefined && /^\d{4}(?!00)\d\d(?!00)\d\d$/.test(String(day)) ? String(day) : undefined;
}

/** When the description last changed, as `yyyy-mm-dd`: by the deployed sites, or else by its cataloguing record. */
export function lastChanged(unit: PublishedUnit, datestamp?: Datestamp): string | undefined {
  if (datestamp?.isKnown) return datestamp.changed.slice(0, 10);
  return (dayMappedTo(unit, '005') ?? dayMappedTo(unit, '008/00-05'))?.replace(/^(\d{4})(\d\d)/, '$1-$2-');
}

/** How to ask for the unit, where its own fields do not say it all. */
export function callNumberToAdd(unit: PublishedUnit, words: Translator): string | undefined {
  const { reference, whereabouts } = unit;
  if (reference === undefined) return words.text(callNumberOf(unit));
  const chains = whereabouts?.isDerived ? whereabouts.chains : [];
  return chains.length > 0 ? words.text(listOf([reference, chainsInWords(chains)])) : undefined;
}
