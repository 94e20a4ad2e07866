// What the editor's page and its server say to each other.
import type { Phrase } from '../i18n/message.ts';
import type { Severity } from '../core/problems/problem.ts';
import type { FieldDescription } from '../core/schemes/scheme.ts';
import type { Term } from '../core/schemes/vocabulary.ts';

/** A text; or a group's parts, or a date's boxes such as `start reign`. */
export type Item = string | FormValues;
export interface FormValues {
  readonly [key: string]: readonly Item[];
}

export interface FormField extends Pick<
  FieldDescription,
  'key' | 'label' | 'type' | 'role' | 'repeatable' | 'separators' | 'under'
> {
  readonly parts: readonly FormField[];
  readonly required: boolean;
  readonly staff: boolean;
  readonly terms?: readonly Term[];
  readonly open: boolean;
  readonly default?: string;
  readonly fixed?: string;
  /** What else a fixed field may say. */
  readonly also: readonly string[];
  readonly example?: string;
  /** Its value comes from elsewhere unless one is typed. */
  readonly isSupplied: boolean;
  /** A copy of the record leaves it out. */
  readonly isUnique: boolean;
  readonly isLunar: boolean;
  readonly codeOf?: string;
  readonly section: 'description' | 'keeping' | 'cataloguing';
}

export interface Form {
  readonly key: string;
  readonly label: Phrase;
  readonly fields: readonly FormField[];
}

/** A record by its id, such as `records/papers/06/45`; or one that is to be added. */
export type RecordTarget =
  | { readonly id: string }
  | {
      readonly parent: string;
      /** The level, in a numbered scheme; the scheme, for a collection. */
      readonly kind?: string;
      /** What was typed for each step down from the parent. The rest are offered. */
      readonly names: readonly (string | null)[];
    };

export interface NumberingStep {
  readonly label: Phrase;
  readonly name: string;
  /** What the classification table or an existing record calls it. */
  readonly title?: string;
  readonly choices: readonly { readonly name: string; readonly title: string }[];
}

export interface RecordRow {
  readonly id: string;
  readonly identifier: string;
  readonly title: string;
  readonly level?: Phrase;
  readonly children: number;
  readonly isWithheld: boolean;
  readonly severity?: Severity;
}

export interface FormProblem {
  readonly severity: Severity;
  readonly file: string;
  readonly line: number;
  /** The record's id, and the key of the form's field, where it has them. */
  readonly id?: string;
  readonly key?: string;
  /** The field as a reader knows it, or the key as it was written. */
  readonly field?: Phrase;
  /** The label of the part, where the problem is with one. */
  readonly part?: Phrase;
  readonly text: Phrase;
}

export interface Proposal {
  readonly target: RecordTarget;
  /** Of the file as it was opened. */
  readonly version?: string;
  /** Only the fields that were changed. */
  readonly changes: FormValues;
  /** The whole file, where it was edited as text. */
  readonly source?: string;
}

export interface FormState {
  readonly form?: Form;
  readonly steps: readonly NumberingStep[];
  readonly row: RecordRow;
  readonly trail: readonly RecordRow[];
  readonly remarks: readonly FormProblem[];
  /** Each field as a reader would see it, with what is derived or inherited. */
  readonly shown: Readonly<Record<string, string>>;
  readonly hasOpenImages?: boolean;
  /** The day on which an embargo, its own or an ancestor's, lets it out. */
  readonly opens?: string;
  /** Why this user may not save it. */
  readonly refusal?: Phrase;
  readonly source: string;
}

export interface Opened extends FormState {
  readonly values: FormValues;
  /** What a new record starts with, such as the next reference code. */
  readonly offered: FormValues;
  readonly version?: string;
  readonly file: string;
  /** What can be added beneath it. */
  readonly below: readonly { readonly kind?: string; readonly label: Phrase }[];
  readonly locked: readonly string[];
}

export interface TermRow {
  /** The codes or words from the top of the list. */
  readonly path: readonly string[];
  readonly code?: string;
  readonly term: string;
  readonly en?: string;
  /** It stands in the catalogue's own file, and not only in a scheme. */
  readonly isOwn: boolean;
}
