// A scheme's reports: their defaults filled in, and whatever they name checked.
import { error } from '../problems/problem.ts';
import { inAnyLanguage } from '../../i18n/label.ts';
import { mustExist } from './check-scheme.ts';
import { checkTemplate, countLabel, checkedLevelKey, resolveColumns, type ReportChecks } from './report-columns.ts';
import type { ReportSource } from './report-format.ts';
import { LOWEST, PAPERS, POINTS_PER_MM, REPORT_KINDS, type KindSettings, type ReportDefinition } from './report.ts';
import type { Resolution } from './resolve-field.ts';
import { fieldOf } from './scheme.ts';

const MOST_HEADINGS = 4;

function list(source: ReportSource, checks: ReportChecks): KindSettings {
  const { levels, numbered } = checks.scheme;
  const keys = levels.map(({ key }) => key);
  const level = checkedLevelKey(source.level ?? LOWEST, ['level'], checks);
  const above = keys.slice(0, Math.max(0, keys.indexOf(level)));
  // A list of the lowest level is a folder's contents, and any other is a shelf list.
  const folder = above.length > MOST_HEADINGS ? [...above.slice(0, 2), ...above.slice(-1)] : above;
  const usual = !numbered ? [] : level === keys.at(-1) ? folder : above.slice(0, 2);
  return {
    kind: 'list',
    level,
    heading: (source.heading ?? usual).map((name) => {
      // `file.number` is headed 卷號, where `file` is headed 卷.
      const key = checkedLevelKey(name.replace(/\.number$/, ''), ['heading'], checks);
      const own = name.endsWith('.number') ? levels.find((one) => one.key === key) : undefined;
      return { level: key, label: own && fieldOf(own, 'number')?.label };
    }),
    order: source.order ?? 'tree',
    total: source.total ?? countLabel(levels, level),
    columns: resolveColumns(source.columns, level, checks),
  };
}

function holdings(source: ReportSource, checks: ReportChecks): KindSettings {
  const { levels, numbered } = checks.scheme;
  const usual = numbered ? levels.slice(1, Math.max(2, levels.length - 2)).slice(0, 3) : [];
  const columns = resolveColumns(source.columns, undefined, checks);
  return {
    kind: 'holdings',
    by: source.by?.map((name) => checkedLevelKey(name, ['by'], checks)) ?? usual.map(({ key }) => key),
    hasEmptyClasses: source.empty_classes ?? false,
    columns,
  };
}

function labels(source: ReportSource, [width, height]: ReportDefinition['paper'], checks: ReportChecks): KindSettings {
  const { across = 2, down = 10, lines = 4, size = 10, number } = source;
  const margins = { top: 10, bottom: 10, left: 20, right: 20, ...source.margins };
  const sheet = { margins, across, down, lines, number, width: source.width ?? 32 };
  const hasOwnDateLine = lines > 2 && (source.own_date_line ?? false);
  if (number !== undefined) checkTemplate(number, ['number'], checks);
  const isNarrow = ((width - margins.left - margins.right) / across) * POINTS_PER_MM < (sheet.width * size) / 2;
  const isLow = ((height - margins.top - margins.bottom) / down) * POINTS_PER_MM < lines * size * 1.15;
  if (isNarrow || isLow) {
    checks.refuse([], error('label-too-small', { lines, width: sheet.width, size }));
  }
  const level = checkedLevelKey(source.level ?? LOWEST, ['level'], checks);
  return { kind: 'labels', level, sheet: { ...sheet, hasOwnDateLine } };
}

function form({ group = '', rows }: ReportSource, checks: ReportChecks): KindSettings {
  const groups = checks.scheme.levels.flatMap(({ fields }) => fields.filter(({ parts }) => parts.length > 0));
  if (group === '') checks.refuse([], error('form-without-group'));
  else
    checks.mustExist(
      group,
      groups.map(({ key }) => key),
      ['group'],
    );
  const parts = fieldOf({ fields: groups }, group)?.parts ?? [];
  const keys = parts.map(({ key }) => key);
  const written: ReportSource['rows'] = rows ?? [{ show: 'reference' }, ...keys.map((part) => ({ part }))];
  return {
    kind: 'form',
    group,
    rows: written.map((row, at) => {
      const named = Object.entries(row.parts ?? {}).map(([key, label]) => ({ key, label }));
      const own = row.part === undefined ? named : [{ key: row.part }];
      if (own.length === 0 && !row.show) checks.refuse(['rows', String(at)], error('empty-form-row'));
      if (parts.length > 0)
        for (const key of [...own.map((one) => one.key), ...Object.values(row.beside ?? {})])
          checks.mustExist(key, keys, ['rows', String(at)]);
      const fields = own.length > 0 ? parts : (checks.scheme.levels.at(-1)?.fields ?? []);
      const label = row.label ?? fieldOf({ fields }, own[0]?.key ?? 'identifier')?.label ?? inAnyLanguage('');
      return { label, parts: own, beside: row.beside, wording: row.wording, lines: row.lines ?? 1 };
    }),
  };
}

function settings(source: ReportSource, paper: ReportDefinition['paper'], checks: ReportChecks): KindSettings {
  const { kind, fields } = source;
  if (kind === 'list') return list(source, checks);
  if (kind === 'holdings') return holdings(source, checks);
  if (kind === 'labels') return labels(source, paper, checks);
  if (kind === 'form') return form(source, checks);
  if (kind === 'opening') return { kind };
  if (!kind) checks.refuse([], error('no-report-kind', { kinds: REPORT_KINDS.join(', ') }));
  const keys = checks.scheme.levels.flatMap((level) => level.fields.map(({ key }) => key));
  for (const key of fields ?? []) checks.mustExist(key, keys, ['fields']);
  return !kind || kind === 'work' ? { kind: 'work' } : { kind, fields };
}

export function resolveReports(scheme: ReportChecks['scheme'], { source, refuse }: Resolution): ReportDefinition[] {
  if (scheme.levels.length === 0) return [];
  const offered = Object.entries(source.reports ?? {}).filter(([, report]) => report.offered ?? true);
  return offered.map(([name, report]) => {
    const checks: ReportChecks = {
      scheme,
      refuse: (path, fault) => refuse(['reports', name, ...path], fault),
      mustExist: (key, known, path) => mustExist(key, known, path, checks.refuse),
    };
    const [short, long] = PAPERS[report.paper ?? 'A4'];
    const paper = report.landscape ? ([long, short] as const) : ([short, long] as const);
    const label = report.label ?? report.title ?? inAnyLanguage(name);
    const { title = label, footer, size = 10 } = report;
    return { ...settings(report, paper, checks), name, label, title, footer, paper, size };
  });
}
