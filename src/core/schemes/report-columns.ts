// The columns of a list or of a table of holdings, checked against the scheme.
import { error, type Fault } from '../problems/problem.ts';
import { message, type Message, type Phrase } from '../../i18n/message.ts';
import { inAnyLanguage, textIn, type Label } from '../../i18n/label.ts';
import { templatePlaces } from '../text/template.ts';
import type { ColumnSource } from './report-format.ts';
import { LOWEST, type ColumnContent, type FACTS, type ReportColumn } from './report.ts';
import { fieldOf, fieldReference, type Level, type Scheme } from './scheme.ts';

/** Reports a fault under one key of the report. */
export interface ReportChecks {
  readonly scheme: Pick<Scheme, 'levels' | 'numbered'>;
  refuse(path: readonly string[], fault: Fault): void;
  mustExist(name: string, known: readonly string[], path: readonly string[]): void;
}

const ABOVE_LOWEST = 'above_lowest';

const FACT_LABELS: Readonly<Record<(typeof FACTS)[number], Message>> = {
  serial: message('report.fact.serial'),
  reference: message('report.fact.reference'),
  title: message('report.fact.title'),
  level: message('report.fact.level'),
  dates: message('report.fact.dates'),
  start: message('report.fact.start'),
  end: message('report.fact.end'),
  pages: message('report.fact.pages'),
};

/** A level by its key, or by its place where the report is shared by schemes with other levels. */
export function checkedLevelKey(name: string, path: readonly string[], checks: ReportChecks): string {
  const { levels, numbered } = checks.scheme;
  const keys = levels.map(({ key }) => key);
  if (keys.includes(name)) return name;
  checks.mustExist(name, [...keys, LOWEST, ABOVE_LOWEST], path);
  if (!numbered && name === LOWEST) return LOWEST;
  return (name === ABOVE_LOWEST ? keys.at(-2) : undefined) ?? keys.at(-1) ?? name;
}

export function countLabel(levels: readonly Level[], key: string): Phrase {
  const label = levels.find((level) => level.key === key)?.label;
  if (!label) return message('report.records');
  const english = textIn(label, 'en');
  return message('report.countOf', { level: label, plural: english.endsWith('s') ? english : `${english}s` });
}

function contentOf(source: ColumnSource, at: string[], checks: ReportChecks): ColumnContent {
  const { levels } = checks.scheme;
  const { show, field, code, bold, count, each, plus } = source;
  if ([show, field, code, count].filter((one) => one !== undefined).length !== 1)
    checks.refuse(at, error('unclear-column'));
  const keys = levels.flatMap((level) => level.fields.map(({ key }) => key));
  if (field !== undefined) {
    const ancestral = levels.flatMap((level) => level.fields.map(({ key }) => `${level.key}.${key}`));
    checks.mustExist(field, [...keys, ...ancestral], [...at, 'field']);
    return { is: 'field', field: fieldReference(field) };
  }
  if (code !== undefined) {
    checkTemplate(code, [...at, 'code'], checks);
    if (bold !== undefined) checks.mustExist(bold, templatePlaces(code), [...at, 'bold']);
    return { is: 'code', template: code, bold };
  }
  if (count === undefined) return { is: show ?? 'title' };
  if (plus !== undefined) checks.mustExist(plus, keys, [...at, 'plus']);
  return { is: 'count', level: checkedLevelKey(count, [...at, 'count'], checks), each, plus };
}

export function checkTemplate(template: string, path: readonly string[], checks: ReportChecks): void {
  const { levels, numbered } = checks.scheme;
  const keys = numbered ? levels.map(({ key }) => key) : [];
  for (const place of templatePlaces(template)) checks.mustExist(place, keys, path);
}

function labelOf(content: ColumnContent, rows: Level | undefined, levels: readonly Level[]): Phrase {
  const nearestFirst = [...(rows ? [rows] : []), ...levels.toReversed()];
  const labelAmong = (among: readonly Level[], key: string): Label =>
    among.map((level) => fieldOf(level, key)).find(Boolean)?.label ?? inAnyLanguage(key);
  switch (content.is) {
    case 'count':
      return countLabel(levels, content.level);
    case 'field': {
      const { level, key } = content.field;
      return labelAmong(level === undefined ? nearestFirst : levels.filter((one) => one.key === level), key);
    }
    case 'code':
    case 'reference':
      return labelAmong(nearestFirst, 'identifier');
    case 'title':
      return rows ? labelAmong([rows], rows.title) : FACT_LABELS.title;
    default:
      return FACT_LABELS[content.is];
  }
}

/** `level` is that of the rows, whose fields lend their labels. */
export function resolveColumns(
  sources: readonly ColumnSource[] | undefined,
  level: string | undefined,
  checks: ReportChecks,
): ReportColumn[] {
  const { levels } = checks.scheme;
  if (!sources?.length) checks.refuse([], error('no-columns'));
  const rows = levels.find(({ key }) => key === level);
  return (sources ?? []).map((source, at) => {
    const content = contentOf(source, ['columns', String(at)], checks);
    return {
      content,
      label: source.label ?? labelOf(content, rows, levels),
      width: source.width,
      isBelow: at > 0 && (source.below ?? false),
      inDigits: source.digits ?? false,
    };
  });
}
