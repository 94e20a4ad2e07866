// The restrictions that a record states: its embargoes, and any that slipped into a note or under `staff_only`.
import { error, warning, type Fault, type ProblemSink } from '../../problems/problem.ts';
import { isOpenValue, type Level, type Scheme } from '../../schemes/scheme.ts';
import { findTerm } from '../../schemes/vocabulary.ts';
import { isBlank, type YamlEntry, type YamlNode } from '../../yaml/node.ts';
import { readAudience } from '../audience.ts';
import { recordKeyOf, textsIn } from '../record-keys.ts';
import { embargoFault, embargoKeyOf, EMBARGOES, openingDayOf, type EmbargoKey, type Embargoes } from './embargo.ts';
import { NEVER, type Restriction } from './restriction.ts';

export interface Setting {
  readonly scheme: Scheme;
  readonly level: Level;
}

/** A `key: value` line, wherever it stands. */
interface Statement {
  readonly key: string;
  readonly value: string;
  readonly line: number;
}

const KEY_AND_VALUE =
  /^[\s>-]*([\p{L}_][\p{L}_ ()（）-]{1,30}?)\s*[:：]\s*["']?([^\s"'#][^"'#]{0,60}?)["']?\s*(?:#.*)?$/u;
const LONGEST_STATEMENT = 200;

/** What the line restricts if it is one of the record's own. Undefined if it restricts nothing. */
function restrictionBy({ key, value, line }: Statement, { scheme, level }: Setting): Restriction | undefined {
  if (recordKeyOf(key) === 'audience')
    return readAudience(value) === 'public' ? undefined : { closes: 'record', opens: NEVER, line };
  const embargo = embargoKeyOf(key, level);
  if (embargo) return { closes: EMBARGOES[embargo].closes, opens: openingDayOf(value), line };
  const field = level.targets.get(key)?.field;
  const closes = (['record', 'images'] as const).find((what) => {
    const rule = scheme.access[what];
    return field !== undefined && rule?.field === field.key && !isOpenValue(rule, field, value);
  });
  return closes && { closes, opens: NEVER, line };
}

/** A note may well say "Audience: children", so only a value that is known to restrict counts there. */
export function restrictsWhenMisplaced(key: string, value: string, setting: Setting): boolean {
  const restriction = restrictionBy({ key, value, line: 1 }, setting);
  if (!restriction) return false;
  if (recordKeyOf(key)) return readAudience(value) === 'staff';
  const vocabulary = setting.level.targets.get(key)?.field.vocabulary;
  if (vocabulary) return findTerm(vocabulary, value) !== undefined;
  return restriction.opens !== NEVER || key in EMBARGOES;
}

function addStatements(node: YamlNode, into: Statement[]): void {
  if (node.kind === 'list') for (const item of node.items) addStatements(item, into);
  else if (node.kind === 'map')
    for (const { key, line, value } of node.entries) {
      if (value.kind === 'text' && value.text.length < LONGEST_STATEMENT)
        into.push({ key, line, value: value.text.trim() });
      addStatements(value, into);
    }
  else if (node.text.includes(':') || node.text.includes('：'))
    for (const [at, text] of (node.source ?? node.text).split('\n').entries()) {
      const [, key, value] = (text.length < LONGEST_STATEMENT && KEY_AND_VALUE.exec(text)) || [];
      if (key !== undefined && value !== undefined) into.push({ key, value, line: node.line + (node.source ? at : 0) });
    }
}

function misplacedFault({ key, value }: Statement, holder: string, { closes }: Restriction): Fault {
  return warning('misplaced-restriction', { key, value, holder, closes });
}

export function misplacedRestrictions(
  entries: readonly YamlEntry[],
  setting: Setting,
  report: ProblemSink,
): Restriction[] {
  const restrictions: Restriction[] = [];
  const statements: Statement[] = [];
  for (const entry of entries) {
    addStatements(entry.value, statements);
    if (statements.length === 0) continue;
    for (const statement of statements) {
      const { key, value, line } = statement;
      const restriction =
        value !== '' && restrictsWhenMisplaced(key, value, setting) && restrictionBy(statement, setting);
      if (!restriction) continue;
      restrictions.push(restriction);
      report(misplacedFault(statement, entry.key, restriction), line, entry.key);
    }
    statements.length = 0;
  }
  return restrictions;
}

const statementOf = ({ key, line, value }: YamlEntry): Statement => ({
  key,
  line,
  value: textsIn(value).join('; ').trim(),
});

/** All that another file restricts, had it been the record of the unit at this level. */
export function restrictionsIn(entries: readonly YamlEntry[], setting: Setting): Restriction[] {
  const stated = entries.filter(({ value }) => !isBlank(value)).map(statementOf);
  return [
    ...stated.flatMap((statement) => restrictionBy(statement, setting) ?? []),
    ...misplacedRestrictions(entries, setting, () => {}),
  ];
}

/** `entries` are those whose keys name an embargo. */
export function readEmbargoes(
  entries: readonly (readonly [EmbargoKey, YamlEntry])[],
  report: ProblemSink,
): { embargoes: Embargoes; restrictions: Restriction[] } {
  const embargoes: Partial<Record<EmbargoKey, string>> = {};
  const restrictions: Restriction[] = [];
  for (const [key, entry] of entries.filter(([, { value }]) => !isBlank(value))) {
    const { value, line } = statementOf(entry);
    const fault = key in embargoes ? error('embargo-given-twice') : embargoFault(key, value);
    if (fault) report(fault, line, entry.key);
    embargoes[key] = value;
    restrictions.push({ closes: EMBARGOES[key].closes, opens: openingDayOf(value), line });
  }
  return { embargoes, restrictions };
}
