// A scheme once its files are merged and checked. `format.ts` has the form in which it is written.
import type { Label } from '../../i18n/label.ts';
import type { EadPath } from './ead-path.ts';
import type { CONTEXTS, FIELD_TYPES, Purpose, ROLES } from './field-kinds.ts';
import type { FieldReference } from './field-reference.ts';
import type { ReportDefinition } from './report.ts';
import { findTerm, type Vocabulary } from './vocabulary.ts';
import type { FindingAidHeader } from './finding-aid-format.ts';

/** For whoever names no scheme. */
export const GENERAL_SCHEME = 'isad';

export type FieldRole = (typeof ROLES)[number];

/** The roles of the names and terms by which a unit is looked up. */
export const ACCESS_POINT_ROLES: readonly string[] = ['person', 'body', 'agent', 'place', 'subject', 'type'];

/** What any output may know about a field. */
export interface FieldDescription {
  readonly key: string;
  readonly label: Label;
  /** The English of the scheme's specification, where readers get a better one. Files and exports keep it. */
  readonly sourceLabel?: string;
  readonly type: (typeof FIELD_TYPES)[number];
  readonly role?: FieldRole;
  readonly repeatable: boolean;
  readonly separators?: string;
  readonly vocabulary?: Vocabulary;
  /** The field whose value narrows this one's list. */
  readonly under?: string;
  /** For a part: the field that fills it, in the authority that the group's first part names. */
  readonly fromAuthority?: string;
  /** The children's field whose values it takes, or `count`. */
  readonly gather?: string;
  /** For a part: what the other parts must say for it to be public. */
  readonly publicWhen?: Readonly<Record<string, string>>;
  /** It is shown on the units beneath too. */
  readonly context?: (typeof CONTEXTS)[number];
  readonly ead?: EadPath;
  readonly marc?: string;
  readonly dc?: string;
}

export interface Field extends FieldDescription {
  readonly parts: readonly Field[];
  readonly aliases: readonly string[];
  readonly required: boolean;
  readonly recommended: boolean;
  readonly unique: boolean;
  readonly inherit: boolean;
  readonly staff: boolean;
  readonly open: boolean;
  readonly also: readonly string[];
  readonly default?: string;
  readonly fixed?: string;
  readonly derive?: string;
  readonly codeOf?: string;
  readonly bothCalendars: boolean;
  readonly size?: number;
  readonly pattern?: RegExp;
  readonly example?: string;
}

/** What a key or a column header names: a field, or a box inside one. */
export interface Target {
  readonly field: Field;
  readonly path: readonly string[];
}

export interface ScanRule {
  readonly first: string;
  readonly last?: string;
  readonly count?: string;
  /** `count` is not used with a first number of any other form. */
  readonly countedWhen?: RegExp;
  /** How many digits of the scan number count the pages. */
  readonly digits?: number;
  /** The letters for a page's size, one of which ends each scan number. */
  readonly letters?: string;
  /** Further fields or parts that name one scan each, such as an attachment's. */
  readonly also?: readonly string[];
  /** For scans listed in a group: the values that make one of them public. */
  readonly publicWhen?: Readonly<Record<string, string>>;
}

export interface LevelDescription {
  readonly key: string;
  readonly label: Label;
  readonly ead?: string;
  /** MARC's type of record, leader/06. */
  readonly marc?: string;
  /** The keys of the fields that head the unit's page and place it in time. */
  readonly title: string;
  readonly date: string;
  readonly searchable: boolean;
  readonly keyword: ReadonlySet<string>;
  readonly advanced: ReadonlySet<string>;
  readonly statistics: ReadonlySet<string>;
  readonly brief: readonly FieldReference[];
  readonly detail: readonly FieldReference[];
}

export interface Level extends LevelDescription {
  readonly aliases: readonly string[];
  /** Headers under which a table names or numbers a row's ancestor at this level. */
  readonly columns: { readonly title?: readonly string[]; readonly number?: readonly string[] };
  readonly digits?: number;
  readonly identifier?: string;
  readonly formerly?: string;
  /** The number that stands for "there is no such level here". */
  readonly none?: string;
  readonly names?: Vocabulary;
  readonly branches: ReadonlyMap<string, string>;
  readonly assumed: readonly { readonly number: string; readonly field?: string; readonly starts?: string }[];
  readonly fields: readonly Field[];
  /** Finds a field by its key, label or alias. */
  readonly targets: { get(written: string): Target | undefined };
  readonly scans?: ScanRule;
  /** Whether its pages turn from right to left, or the field that says so. */
  readonly rightToLeft?: boolean | { readonly field: string; readonly is: readonly string[] };
}

export interface AccessRule {
  readonly field: string;
  readonly open: readonly string[];
}

export interface Scheme {
  readonly name: string;
  readonly label: Label;
  /** The folder that `init` and `import` give its collection. */
  readonly collection: string;
  /** Levels come in a fixed order and are numbered by the path; or else any level may stand anywhere. */
  readonly numbered: boolean;
  readonly levels: readonly Level[];
  readonly access: { readonly record?: AccessRule; readonly images?: AccessRule & { readonly unstated?: 'open' } };
  readonly reports: readonly ReportDefinition[];
  /** A value of `field` that is not among `allows` forbids these movements of the original. */
  readonly circulation: readonly {
    readonly field: string;
    readonly allows: readonly string[];
    readonly of: readonly Purpose[];
  }[];
  readonly findingAid: FindingAidHeader;
}

export const SCANS = 'scans';
export const COUNT = 'count';

export function fieldOf<Described extends FieldDescription>(
  level: { readonly fields: readonly Described[] },
  key: string,
): Described | undefined {
  return level.fields.find((field) => field.key === key);
}

/** Whether this text of an access field is one that leaves the record or its images open. */
export function isOpenValue(rule: AccessRule, field: Field, text: string): boolean {
  return rule.open.includes((field.vocabulary && findTerm(field.vocabulary, text)?.term) ?? text);
}

/** The scheme that takes over at the unit with this number, where two share a tree. */
export function branchAt(level: Level, number: string): string | undefined {
  return level.branches.get(number) ?? level.branches.get('other');
}

/** From `title`, or `series.title`. */
export function fieldReference(name: string): FieldReference {
  const [first = name, second] = name.split('.');
  return second === undefined ? { key: first } : { level: first, key: second };
}

/** A level's number, with the zeros that a typist or a spreadsheet leaves out. */
export const paddedNumber = ({ digits = 0 }: Level, written: string): string =>
  /^\d+$/.test(written) ? written.padStart(digits, '0') : written;
