// A page for each value of a group field, such as a contract; or one page to fill in by hand.
import type { Translator } from '../../../i18n/translator.ts';
import { isDate, isGroup, showValue, type Group, type Value } from '../../../core/catalogue/value.ts';
import type { PublishedField, PublishedUnit } from '../../../view/view.ts';
import type { FormRow } from '../../../core/schemes/report.ts';
import { fieldOf } from '../../../core/schemes/scheme.ts';
import { fillTemplate } from '../../../core/text/template.ts';
import { bold, type Column, type Contents, type Section } from '../document.ts';
import { fieldText } from '../field-text.ts';
import { headedSection, namingOf, type ReportJob } from '../job.ts';
import type { Part } from '../parts.ts';
import { labelled } from '../words.ts';

const COLUMNS: readonly Column[] = [{}, { grows: true }];
const MOST_BOXES = 8;
const GAP = '\u3000\u3000';

function inWords(wording: string, [date]: readonly Value[], time = ''): string | undefined {
  // The blanks hold one day, and anything else is printed as it was written.
  if (date !== undefined && !(isDate(date) && date.wording === undefined && date.start === date.end)) return undefined;
  const start = date && isDate(date) ? date.start : 0;
  const parts: Record<string, number> = {
    year: Math.floor(start / 10000),
    month: Math.floor(start / 100) % 100,
    day: start % 100,
  };
  const [hour, minute] = time.split(/[:：]/);
  const ofTime: Record<string, string | undefined> = { hour, minute };
  return fillTemplate(wording, (name) =>
    String(ofTime[name] || parts[name] || (name === 'year' ? `${GAP}\u3000` : GAP)),
  );
}

/** A short code list is a row of boxes to tick. */
function inBoxes({ vocabulary }: PublishedField, values: readonly Value[], words: Translator): string | undefined {
  if (!vocabulary || vocabulary.terms.length > MOST_BOXES) return undefined;
  const given = values.map(showValue);
  const listed = vocabulary.terms.map(
    ({ term, en }) => `${given.includes(term) ? '■' : '□'} ${(words.language === 'en' && en) || term}`,
  );
  const others = given.filter((value) => !vocabulary.terms.some(({ term }) => term === value));
  return [...listed, ...others.map((value) => `■ ${value}`)].join(GAP);
}

function rowText(row: FormRow, field: PublishedField, group: Group | undefined, words: Translator): string {
  const lines = row.parts.flatMap(({ key, label }) => {
    const part = fieldOf({ fields: field.parts }, key);
    if (!part) return [];
    const values = group?.parts.get(key) ?? [];
    const beside = (group?.parts.get(row.beside?.[key] ?? '') ?? []).map(showValue);
    const paired = (): string =>
      Array.from({ length: Math.max(values.length, beside.length) }, (_, at) =>
        [values[at] && showValue(values[at]), beside[at] && `(${beside[at]})`].filter(Boolean).join(' '),
      ).join(words.say('list.comma'));
    const text =
      (row.wording && inWords(words.text(row.wording), values, beside[0])) ??
      (beside.length > 0 ? paired() : undefined) ??
      inBoxes(part, values, words) ??
      fieldText(part, values, words);
    return [label ? labelled(label, text, words) : text];
  });
  return lines.join('\n');
}

export function form(part: Part<'form'>, job: ReportJob): Contents {
  const { report, scheme } = part;
  const { words, request, selection } = job;
  const page = (field: PublishedField, source?: PublishedUnit, group?: Group): Section => {
    const rows = report.rows.map((row) => {
      const text = row.parts.length === 0 ? (source?.reference ?? '') : rowText(row, field, group, words);
      return { source, lines: row.lines, cells: [bold(words.text(row.label)), text] };
    });
    const subjects = source ? [namingOf(source, words)] : [];
    return headedSection({ ...job, limits: [] }, part, { subjects, source }, [
      { kind: 'table', look: 'form', size: report.size, columns: COLUMNS, rows },
    ]);
  };
  const blank = scheme.levels.flatMap((level) => fieldOf(level, report.group) ?? []).slice(-1);
  const sections = request.blank
    ? blank.map((field) => page(field))
    : part.units.filter(selection.has).flatMap((unit) => {
        const field = fieldOf(unit.level, report.group);
        return field ? (unit.values.get(field.key) ?? []).filter(isGroup).map((group) => page(field, unit, group)) : [];
      });
  return { sections, sheets: [], count: sections.length };
}
