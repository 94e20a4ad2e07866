// What holds for a unit because a level above says so. No record stores it, and EAD does not repeat it.
import { showValues, type Value } from '../core/catalogue/value.ts';
import type { PublishedField, PublishedUnit } from './view.ts';
import { rememberedWeakly } from '../core/text/remembered.ts';
import { fieldsWhere } from './level-fields.ts';

export interface Condition {
  readonly field: PublishedField;
  readonly values: readonly Value[];
  /** The unit that states it. */
  readonly owner: PublishedUnit;
}

const DENIED_RESTRICTION =
  /\b(?:no|not|without|sans|aucune|keine|ohne|sin|sem|geen)\b(?: \p{L}+){0,3}? (?:restri|besch|einschr|beperk)\p{L}*|\bunrestricted\b|[無无]\S{0,4}限制|制限なし/giu;
const OPEN =
  /\b(?:open|none|public|libre(?:ment)?|communicables?|frei|abierto|livre|aberto|openbaar)\b|開放|开放|公開|公开/iu;
const CLOSING =
  /restri|clos(?:ed|ure)|\b(?:not|non|ne|nicht|niet|no|until|except|sauf|salvo|only|but|however|permission|appointment|advance|notice|require[sd]?|must|after|délai|dérogation)\b|embargo|sealed|sperr|off-?site|\d{4}|[不未非限暫暂部]/iu;

/** Whether a note on access says only that anyone may see the records. Any doubt counts against that. */
export function saysOpen(text: string): boolean {
  const rest = text.replace(DENIED_RESTRICTION, '');
  return (rest !== text || OPEN.test(rest)) && !CLOSING.test(rest);
}

const textOf = ({ values }: Condition): string =>
  showValues(values.map((value) => (typeof value === 'string' ? value.replace(/^## .*\n+(?=\S)/, '') : value)));

/** A restriction or a warning, which a reader must not miss. */
export const isNotice = rememberedWeakly(
  (condition: Condition): boolean =>
    condition.field.context === 'warning' || (condition.field.context === 'access' && !saysOpen(textOf(condition))),
);

/** A field with `inherit` has its ancestor's very values. */
const isCopied = ({ values, parent }: PublishedUnit, key: string): boolean =>
  values.get(key) === parent?.values.get(key);

const NONE: readonly Condition[] = [];
const contextFields = fieldsWhere(({ context }) => context);

export function ownConditions(unit: PublishedUnit): readonly Condition[] {
  let conditions = NONE;
  for (const field of contextFields(unit.level)) {
    const values = unit.values.get(field.key);
    if (values && !isCopied(unit, field.key)) conditions = [...conditions, { field, values, owner: unit }];
  }
  return conditions;
}

const replaces = (nearer: Condition, further: Condition): boolean =>
  nearer.field.key === further.field.key && (nearer.field.context === 'nearest' || textOf(nearer) === textOf(further));

const beneath = new WeakMap<PublishedUnit, readonly Condition[]>();

/** What the units above state and this one does not repeat, the nearest first. */
export function inheritedConditions(unit: PublishedUnit): readonly Condition[] {
  const { parent } = unit;
  if (!parent) return NONE;
  const above = beneath.get(parent) ?? conditionsOf(parent);
  beneath.set(parent, above);
  const own = above.length > 0 ? ownConditions(unit) : NONE;
  return own.length === 0 ? above : above.filter((further) => !own.some((nearer) => replaces(nearer, further)));
}

export const conditionsOf = (unit: PublishedUnit): readonly Condition[] => [
  ...ownConditions(unit),
  ...inheritedConditions(unit),
];

/** For a format whose records stand alone. It leaves out what the unit's values already have through `inherit`. */
export const conditionsToAdd = (unit: PublishedUnit): readonly Condition[] =>
  inheritedConditions(unit).filter(({ field, values }) => unit.values.get(field.key) !== values);

/** Whether a list should mark it. What its whole collection says would mark every row, and so none. */
export const isRestricted = (unit: PublishedUnit): boolean =>
  conditionsOf(unit).some((condition) => (condition.owner === unit || condition.owner.parent) && isNotice(condition));
