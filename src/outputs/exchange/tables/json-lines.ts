import { isDate, isGroup, type Value, type Values } from '../../../core/catalogue/value.ts';
import { extendedIsoSpan, isoSpan, spanOf } from '../../../core/dates/archival-date.ts';
import { wordingOf } from '../../../core/dates/write-date.ts';
import { publicUrl, unitFolder } from '../../../view/addresses.ts';
import type { Pieces } from '../../../view/output-folder.ts';
import type { PublishedUnit } from '../../../view/view.ts';
import type { ExportContext } from '../export-context.ts';
import { passagesOf } from '../passages.ts';
import { qualifiersOf } from '../../../core/dates/qualifiers.ts';
import { persistentIdOf } from '../../../view/persistent-ids.ts';

function valueJson(value: Value): unknown {
  if (isGroup(value)) return fieldsJson(value.parts);
  if (!isDate(value)) return value;
  const span = spanOf(value);
  const { kind, certainty, calendar } = value.wording === undefined ? {} : qualifiersOf(value.wording);
  return {
    text: wordingOf(value),
    iso: span && extendedIsoSpan(span),
    kind,
    certainty,
    calendar: value.calendar ?? calendar,
    approximate: value.isApproximate,
    reign_date: value.reignDate,
  };
}

const fieldsJson = (values: Values): object =>
  Object.fromEntries([...values].map(([key, own]) => [key, own.map(valueJson)]));

function jsonLine({ view }: ExportContext, unit: PublishedUnit): string {
  const { collection, identifier, reference, title, level, span, staffOnly } = unit;
  const named = unit.names.flatMap(({ key, name, entry }) =>
    entry.record ? [{ field: key, name, id: `${entry.kind}/${entry.record.identifier}` }] : [],
  );
  const line = {
    ...{ collection, identifier, reference, title },
    parent: unit.parent?.identifier,
    scheme: level.scheme.name,
    level: level.key,
    span: span && isoSpan(span),
    url: publicUrl(view.settings.base_url, unitFolder(unit)),
    persistent_url: persistentIdOf(view, unit)?.url,
    fields: fieldsJson(unit.values),
    authorities: named.length > 0 ? named : undefined,
    withheld: unit.internal || undefined,
    ...unit.embargoes,
    staff_only: staffOnly.length > 0 ? Object.fromEntries(staffOnly) : undefined,
  };
  // Some readers take these two for line breaks.
  return `${JSON.stringify(line).replace(/[\u2028\u2029]/g, (sign) => `\\u${sign.charCodeAt(0).toString(16)}`)}\n`;
}

export const jsonLines = (context: ExportContext, tops: readonly PublishedUnit[]): Pieces =>
  passagesOf(context, tops, 'jsonl', jsonLine);
