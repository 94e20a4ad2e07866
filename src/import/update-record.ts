// A table's value replaces a record's, and the old one is kept for staff. An import never lifts a restriction.
import { matchKeys } from '../catalogue/match-keys.ts';
import { readFields } from '../catalogue/read-fields.ts';
import { recordKeyOf } from '../catalogue/record-keys.ts';
import type { Unit } from '../catalogue/unit.ts';
import { warning } from '../problems/problem.ts';
import { isMarkedPublic } from '../publish/access.ts';
import type { Field } from '../schemes/scheme.ts';
import { bothLanguages } from '../text/label.ts';
import { contrast } from '../text/shorten.ts';
import { EMPTY_MAP, fromPlain, toPlain, type YamlNode } from '../yaml/node.ts';
import { parseYaml } from '../yaml/parse.ts';
import { closes } from './describe.ts';
import type { Draft } from './draft.ts';
import { RecordEditor } from './edit-record.ts';
import type { Plan } from './plan.ts';
import { otherValueName, plainText, type Settled } from './settle.ts';

const ignore = (): undefined => undefined;

/** Equal for two ways of writing one value. */
function senseOf(field: Field, node: YamlNode): string {
  const around = {
    report: ignore,
    given: new Map(),
    places: ignore,
    inherited: ignore,
    closes: ignore,
    holdsOthers: true,
  };
  const values = readFields([field], new Map([[field.key, { line: 1, node }]]), around);
  return JSON.stringify(values, (_, value: unknown) => (value instanceof Map ? [...value] : value));
}

/** The record's new text, or undefined if the table tells it nothing new. */
export function updateRecord(
  source: string,
  unit: Unit,
  draft: Draft,
  settled: Settled,
  plan: Plan,
): string | undefined {
  const { entries } = parseYaml(source, ignore) ?? EMPTY_MAP;
  const written = matchKeys(entries, (key) => unit.level.targets.get(key), ignore, ignore);
  const keyFor = (wanted: string): string => entries.find(({ key }) => recordKeyOf(key) === wanted)?.key ?? wanted;
  const editor = new RecordEditor(source);
  for (const [field, { value, row, isOwn, isWithheld }] of settled.values) {
    const earlier = written.get(field.key)?.node;
    if (earlier && senseOf(field, earlier) === senseOf(field, fromPlain(value, 1))) continue;
    const old = earlier && toPlain(earlier);
    const wouldOpen = old !== undefined && closes(draft, field, old) && !closes(draft, field, value);
    const replaces = !wouldOpen && (isOwn || closes(draft, field, value) || (old === undefined && !isWithheld));
    if (replaces) {
      const keys = entries.map(({ key }) => key).filter((key) => unit.level.targets.get(key)?.field.key === field.key);
      const whole = keys.find((key) => unit.level.targets.get(key)?.path.length === 0);
      for (const key of keys) if (key !== whole) editor.delete(key);
      editor.set([whole ?? field.key], value);
    }
    const spare = replaces ? old : value;
    if (spare !== undefined) draft.keep(otherValueName(field), plainText(spare));
    if (old === undefined) continue;
    const outcome = replaces
      ? "The table's value replaces it"
      : wouldOpen
        ? 'An import never lifts a restriction, so the record stands'
        : 'The record stands';
    const [inTable, inRecord] = contrast(plainText(value), plainText(old));
    const cause = `The table says "${inTable}", and ${unit.file} says "${inRecord}".`;
    plan.report(
      row,
      warning(`${cause} ${outcome}, and the other is kept for staff.`, 'If that is wrong, correct the record.'),
      bothLanguages(field.label),
    );
  }
  const audience = settled.audience && plainText(settled.audience.value);
  if (isMarkedPublic(unit.audience) && audience !== undefined && !isMarkedPublic(audience))
    editor.set([keyFor('audience')], audience);
  else if (settled.audience && !isMarkedPublic(unit.audience) && isMarkedPublic(audience)) {
    const cause = `The table makes this public, but ${unit.file} is for staff. An import never lifts a restriction.`;
    plan.report(settled.audience.row, warning(cause, 'To publish it, change "audience" in the record.'), 'audience');
  }
  const isMapping = entries.find(({ key }) => recordKeyOf(key) === 'staff_only')?.value.kind === 'map';
  const kept = new Map(unit.staffOnly.map(([name, texts]) => [name, new Set(texts)]));
  const grown = [...draft.staffOnly].filter(([name, texts]) => [...texts].some((text) => !kept.get(name)?.has(text)));
  // Where `staff_only` was plain text, it becomes the first of several names.
  for (const [name, texts] of grown.length > 0 && !isMapping ? [...kept, ...grown] : grown) {
    const all = [...new Set([...(kept.get(name) ?? []), ...texts])];
    editor.set([keyFor('staff_only'), name], all.length === 1 ? all.join('') : all);
  }
  return editor.text;
}
