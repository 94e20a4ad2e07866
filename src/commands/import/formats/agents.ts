// Where a person, family or body goes, by what it had to do with the records.
import type { Field, Level } from '../../../core/schemes/scheme.ts';
import { folded } from '../restrictions/words.ts';
import { crosswalkOf } from './ead/crosswalk.ts';
import type { FieldValues } from './peers/row-reader.ts';

export interface Agent {
  readonly name: string;
  /** As EAD would tag it. */
  readonly element: 'persname' | 'corpname' | 'famname' | 'name';
  readonly relation: 'creator' | 'source' | 'subject';
  /** A MARC relator's code, or words. */
  readonly role?: string;
  readonly source?: string;
  readonly id?: string;
}

const HOLDER =
  /^(?:dnr|dpt|fmo|own|sll|source|donor|depositor|(?:former )?owner|custod(?:ian|y)|seller|lender|len|donateur|deposant|donante|doador|donatore|schenker|vorbesitzer|捐贈者|寄贈者)$/;

/** Whether the role says that someone only kept the records, or handed them over. */
export const isHolderRole = (role = ''): boolean => HOLDER.test(folded(role).replace(/^.*\/|\s*\(.*\)$|[.,:]$/g, ''));

export function fieldForAgent(level: Level, { element, relation, role }: Agent): Field | undefined {
  const crosswalk = crosswalkOf(level);
  if (relation === 'subject') return crosswalk.at(`controlaccess/${element}`);
  if (relation === 'source' || isHolderRole(role)) return crosswalk.holders;
  return crosswalk.at(`did/origination/${element}`) ?? crosswalk.at('did/origination');
}

/** Its role and authority go into the scheme's field for tagging. */
export function addTagging(values: FieldValues, field: Field, { name, element, role, source, id }: Agent): void {
  const details = Object.entries({ role, source, id }).filter((entry): entry is [string, string] => Boolean(entry[1]));
  const tagging = values.level.fields.find((one) => one.role === 'tagging');
  if (details.length > 0)
    values.add(tagging, { text: name, field: field.key, element, ...Object.fromEntries(details) });
}
