// A first record at each level, which shows where files go and lists the fields to choose from.
import { stringify } from 'yaml';
import { nameInFiles, textIn } from '../../i18n/label.ts';
import { classify, presetNumber } from '../../core/catalogue/placement.ts';
import { paddedNumber, type Field, type Level, type Scheme } from '../../core/schemes/scheme.ts';
import { heightOf, type Term } from '../../core/schemes/vocabulary.ts';
import type { Plain } from '../../core/yaml/node.ts';

const PLACEHOLDER = '範例';

function exampleValue(field: Field): Plain {
  if (field.type === 'group')
    return Object.fromEntries(
      field.parts.filter((part) => part.required || part.recommended).map((part) => [part.key, exampleValue(part)]),
    );
  if (field.type === 'date') return '19000101';
  if (field.type === 'integer' || field.type === 'numbers') return '1';
  return field.vocabulary?.terms[0]?.term ?? (field.pattern ? field.example : undefined) ?? PLACEHOLDER;
}

function recordText(level: Level, own: Readonly<Record<string, string>>, isNamed: boolean): string {
  const lines = level.fields.flatMap((field) => {
    const isSupplied = (field.default ?? field.derive) !== undefined || (isNamed && field.key === level.title);
    const given = own[field.key];
    if (given === undefined && (field.fixed !== undefined || ['number', 'identifier'].includes(field.key))) return [];
    const label = `# ${nameInFiles(field.label)} ${textIn(field.label, 'en')}${field.staff ? ', for staff' : ''}`;
    const value = given ?? ((field.required || field.recommended) && !isSupplied ? exampleValue(field) : undefined);
    if (value === undefined) return [`# ${field.key}: ${field.default ?? ''}`.trimEnd().padEnd(28) + ` ${label}`];
    return [
      stringify({ [field.key]: value })
        .replace('\n', ` ${label}\n`)
        .trimEnd(),
    ];
  });
  return `# ${nameInFiles(level.label)} ${textIn(level.label, 'en')}. The values here are invented: replace them with your own.\n${lines.join('\n')}\n`;
}

/** The path through the classification table that goes deepest. */
function fullest(terms: readonly Term[]): Term | undefined {
  return terms.filter(({ code }) => code !== undefined).sort((a, b) => heightOf(b) - heightOf(a))[0];
}

/** Paths under `records/`, each with its text. */
export function exampleRecords(scheme: Scheme): [string, string][] {
  const [top] = scheme.levels;
  const last = scheme.levels.at(-1);
  if (!top || !last) return [];
  const head = `scheme: ${scheme.name}\n`;
  if (!scheme.numbered) {
    return [
      [
        `${scheme.collection}/index.yaml`,
        head + recordText(last, { identifier: 'C1', title: 'First collection', level: top.key }, false),
      ],
      [
        `${scheme.collection}/1.yaml`,
        recordText(last, { identifier: 'C1/1', title: 'First record', date: '1900' }, false),
      ],
    ];
  }
  const numbers = new Map<string, string>();
  let folder = scheme.collection;
  let listed: Term | undefined;
  return scheme.levels.map((level, depth) => {
    const choices =
      level.names === scheme.levels[depth - 1]?.names ? (listed?.narrower ?? []) : (level.names?.terms ?? []);
    const preset = presetNumber(level);
    listed = preset === undefined ? fullest(choices) : choices.find(({ code }) => code === preset);
    const number = preset ?? listed?.code ?? paddedNumber(level, '1');
    numbers.set(level.key, number);
    const text = recordText(
      level,
      depth === 0 && preset === undefined ? { number } : {},
      classify(scheme, level, numbers).name !== undefined,
    );
    if (depth === 0) return [`${folder}/index.yaml`, head + text];
    folder += `/${number}`;
    return [level === last ? `${folder}.yaml` : `${folder}/index.yaml`, text];
  });
}
