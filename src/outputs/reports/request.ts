// What a user asks of a report.
import type { FullLanguage } from '../../i18n/languages.ts';
import type { Member } from '../../core/staff/staff.ts';

export const REPORT_FORMATS = ['pdf', 'html', 'csv', 'xlsx'] as const;
export type ReportFormat = (typeof REPORT_FORMATS)[number];

export const WORK = ['both', 'new', 'updated'] as const;
export const PERIODS = ['month', 'day', 'year'] as const;
export const MOVEMENT_LISTS = ['out', 'overdue', 'all', 'use'] as const;

/** Both ends are included, and either may be left open. */
export interface Range {
  readonly from?: string;
  readonly to?: string;
}

/** An empty text or list counts as not given, so that a form can be passed on as it is. */
export interface ReportChoices extends Range {
  readonly collection?: string;
  readonly scheme?: string;
  /** By a level's key or label. */
  readonly numbers?: Readonly<Record<string, Range>>;
  readonly dateFrom?: string;
  readonly dateTo?: string;
  /** The first and last day of cataloguing, or of opening in the report on embargoes. */
  readonly since?: string;
  readonly until?: string;
  readonly work?: (typeof WORK)[number];
  readonly cataloguer?: string;
  /** A record's file, or a folder of them, from the catalogue's root. */
  readonly record?: string;
  readonly level?: string;
  readonly fields?: readonly string[];
  readonly title?: string;
  readonly period?: (typeof PERIODS)[number];
  /** Which movements are listed. */
  readonly show?: (typeof MOVEMENT_LISTS)[number];
  readonly blank?: boolean;
  /** Labels that are already gone from the first sheet. */
  readonly skip?: number;
  /** The catalogue's, unless it is given. */
  readonly language?: FullLanguage;
}

export interface ReportRequest extends ReportChoices {
  readonly name: string;
  readonly format: ReportFormat;
  readonly user: string;
  /** Now, unless it is given. Its day in this machine's time zone is printed. */
  readonly time?: Date;
  /** Prints the day in UTC instead, so that the machine's time zone cannot change the file. */
  readonly isUtc?: boolean;
  /** By whose codes `cataloguer` may name them. */
  readonly staff?: readonly Pick<Member, 'login' | 'name' | 'code' | 'groupCode'>[];
  /** A folder of fonts, in place of the machine's. */
  readonly fonts?: string;
}

export function isGiven(value: unknown): boolean {
  if (typeof value === 'string') return value.trim() !== '';
  return typeof value === 'object' && value !== null ? Object.values(value).some(isGiven) : Boolean(value);
}

export const withoutBlanks = <Choices extends ReportChoices>(choices: Choices): Choices =>
  Object.fromEntries(
    Object.entries(choices).flatMap(([key, value]) =>
      isGiven(value) ? [[key, typeof value === 'string' ? value.trim() : value]] : [],
    ),
  ) as Choices;
