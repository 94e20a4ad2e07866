import type { Phrase } from '../../i18n/message.ts';
import { suggest } from '../problems/suggest.ts';
import { error, warning, type Fault } from '../problems/problem.ts';
import type { Field } from '../schemes/scheme.ts';
import { allTerms, findAmong, findTerm, type Term } from '../schemes/vocabulary.ts';
import type { Restricted } from './restrictions/restriction.ts';
import { firstText, type Values } from './value.ts';

/** The terms that a field offers, given the fields beside it. Undefined if it offers the whole vocabulary. */
export function narrowedTerms<Listed extends Pick<Field, 'key' | 'under'>>(
  field: Listed,
  siblings: readonly Listed[],
  termsOf: (field: Listed) => readonly Term[] | undefined,
  textAt: (key: string) => string | undefined,
): readonly Term[] | undefined {
  const above = siblings.find(({ key }) => key === field.under);
  if (!above) return siblings.some(({ under }) => under === field.key) ? termsOf(field) : undefined;
  const chosen = textAt(above.key);
  return (chosen && findAmong(narrowedTerms(above, siblings, termsOf, textAt) ?? [], chosen)?.narrower) || [];
}

const listedTerms = ({ vocabulary }: Field): readonly Term[] | undefined => vocabulary?.terms;

const narrowedChoices = (field: Field, siblings: readonly Field[], values: Values): readonly Term[] | undefined =>
  narrowedTerms(field, siblings, listedTerms, (key) => firstText(values, key));

export function termOf(written: string, field: Field, siblings: readonly Field[], values: Values): Term | undefined {
  if (!field.vocabulary) return undefined;
  const choices = narrowedChoices(field, siblings, values);
  return choices ? findAmong(choices, written) : findTerm(field.vocabulary, written);
}

export function suggestTerm(written: string, choices: readonly Term[]): Phrase {
  const isCode = /^\d+$/.test(written) && choices.some(({ code }) => code);
  return suggest(written, isCode ? choices.flatMap(({ code }) => code ?? []) : choices.map(({ term }) => term));
}

/** `closes` names what an access field withholds when its value is not known. */
export function unknownTermFault(
  written: string,
  field: Field,
  siblings: readonly Field[],
  values: Values,
  closes: Restricted | undefined,
): Fault | undefined {
  const { vocabulary } = field;
  if (!vocabulary || (field.open && !closes)) return undefined;
  const choices = narrowedChoices(field, siblings, values) ?? allTerms(vocabulary.terms);
  const params = { written, suggestion: suggestTerm(written, choices), vocabulary: vocabulary.name };
  if (closes) return warning('unknown-access-term', { ...params, closes });
  const under = field.under && firstText(values, field.under);
  const severity = vocabulary.partial ? warning : error;
  return severity('unknown-term', { ...params, isNarrowed: Boolean(under), under });
}
