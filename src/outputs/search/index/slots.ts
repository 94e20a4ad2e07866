// Sorts every published value into its slot.
import { eachFilled } from '../../../core/catalogue/filled-fields.ts';
import { firstText, isDate, isGroup, showValue, type Value, type Values } from '../../../core/catalogue/value.ts';
import { spanOf, type Span } from '../../../core/dates/archival-date.ts';
import type { PublishedField, PublishedLevel, PublishedUnit } from '../../../view/view.ts';
import type { Slot } from '../format.ts';
import { chainInWords, containerFields } from '../../../view/containers.ts';
import type { Translator } from '../../../i18n/translator.ts';

export interface TextSlot extends Slot {
  /** For each value: its unit, and its text. */
  readonly units: number[];
  readonly texts: string[];
}

export interface FilledSlot extends TextSlot {
  readonly field: PublishedField;
  /** In a dependent list, for each value: the values that it stands under. */
  readonly above: (readonly string[])[];
  readonly spans: { readonly unit: number; readonly span: Span }[];
}

export function slotId(level: PublishedLevel, keys: readonly string[]): string {
  return [level.scheme.name, ...(level.scheme.numbered ? [level.key] : []), ...keys].join('.');
}

function valuesAbove(field: PublishedField, siblings: readonly PublishedField[], values: Values): string[] {
  const parent = siblings.find(({ key }) => key === field.under);
  return parent ? [...valuesAbove(parent, siblings, values), firstText(values, parent.key) ?? ''] : [];
}

class SlotFiller {
  readonly slots = new Map<string, FilledSlot>();
  readonly #byField = new Map<PublishedField, FilledSlot>();

  #slot(level: PublishedLevel, field: PublishedField, group: PublishedField | undefined): FilledSlot {
    const known = this.#byField.get(field);
    if (known) return known;
    const id = slotId(level, group ? [group.key, field.key] : [field.key]);
    const isContainer = containerFields(level).includes(field);
    const slot = this.slots.get(id) ?? {
      id,
      field,
      role: field.role ?? (group?.parts[0] === field || group?.role === 'place' ? group?.role : undefined),
      isKeyword: level.keyword.has((group ?? field).key),
      isTitle: !group && field.key === level.title,
      spreads: level.scheme.numbered && level.height > 0,
      carries: !level.scheme.numbered && !isContainer && field.type !== 'date' && field.key !== 'level',
      isContainer,
      dates: field.type !== 'date' ? undefined : !group && field.key === level.date ? 'main' : 'other',
      units: [],
      texts: [],
      above: [],
      spans: [],
    };
    this.slots.set(id, slot);
    this.#byField.set(field, slot);
    return slot;
  }

  #add(slot: FilledSlot, unit: number, value: Value): void {
    slot.units.push(unit);
    slot.texts.push(showValue(value));
    const span = isDate(value) ? spanOf(value) : undefined;
    if (!span) return;
    slot.spans.push({ unit, span });
    // The specifications have readers type a date as cataloguers do, in eight digits.
    for (const day of !slot.isKeyword ? [] : span.start === span.end ? [span.start] : [span.start, span.end]) {
      if (day % 100 === 0 || day < 0) continue;
      slot.units.push(unit);
      slot.texts.push(String(day));
    }
  }

  fill(unit: number, level: PublishedLevel, values: Values, group?: PublishedField): void {
    const fields = group?.parts ?? level.fields;
    eachFilled(fields, values, (field, own) => {
      // Identifiers have a table of their own.
      if (!group && field.key === 'identifier') return;
      for (const value of own) {
        if (isGroup(value)) {
          this.fill(unit, level, value.parts, field);
          continue;
        }
        const slot = this.#slot(level, field, group);
        this.#add(slot, unit, value);
        if (field.under) slot.above.push(valuesAbove(field, fields, values));
      }
    });
  }
}

/** With derived containers too: as `Box 12` in the field that takes any type, and by number in a type's own field. */
function searchedValues({ level, values, whereabouts }: PublishedUnit, translators: readonly Translator[]): Values {
  if (!level.searchable) return new Map([...values].filter(([key]) => key === level.title));
  if (!whereabouts) return values;
  const { chains } = whereabouts;
  const searched = new Map(values);
  for (const { key, label, repeatable } of containerFields(level)) {
    const texts = repeatable
      ? chains.flatMap((chain) => translators.map((words) => words.text(chainInWords(chain))))
      : chains.flat().flatMap(({ name, number }) => (name === label ? [number] : []));
    if (texts.length > 0) searched.set(key, [...new Set([...(values.get(key) ?? []), ...texts])]);
  }
  return searched;
}

/**
 * Keyword slots come first, so that a keyword query touches the fewest shards. A level that is not searchable gives
 * only its titles, which count for the units beneath.
 */
export function fillSlots(units: readonly PublishedUnit[], translators: readonly Translator[]): FilledSlot[] {
  const filler = new SlotFiller();
  for (const [at, unit] of units.entries()) filler.fill(at, unit.level, searchedValues(unit, translators));
  return [...filler.slots.values()].sort((a, b) => Number(b.isKeyword) - Number(a.isKeyword));
}
