// A level as a JSON Schema, from which a text editor completes keys and codes. Only `check` validates fully.
import { z } from 'zod';
import { bothLanguages, nameInFiles, namesIn, textIn } from '../../i18n/label.ts';
import { RECORD_KEY_NAMES } from '../../core/catalogue/record-keys.ts';
import { EMBARGO_KEY_NAMES } from '../../core/catalogue/restrictions/embargo.ts';
import { AUDIENCES } from '../../core/catalogue/audience.ts';
import type { Field, Level, Scheme } from '../../core/schemes/scheme.ts';
import { allTerms } from '../../core/schemes/vocabulary.ts';

export type JsonSchema = Readonly<Record<string, unknown>>;

const DRAFT = 'http://json-schema.org/draft-07/schema#';
/** A text editor reads `017` as a number. Fondsite reads every value as text. */
const SCALAR = { type: ['string', 'number', 'boolean', 'null'] };

function valueSchema(field: Field): JsonSchema {
  if (field.type === 'date') return { anyOf: [SCALAR, { type: ['object', 'array'] }] };
  if (field.type === 'group') return { anyOf: [SCALAR, objectSchema(field.parts, {})] };
  const { vocabulary } = field;
  const terms = allTerms(vocabulary?.terms ?? []);
  if (!vocabulary || terms.length === 0) return SCALAR;
  const offered = { enum: [...new Set(terms.map(({ term }) => term))] };
  // A coded or nested term has many spellings, and several may share a line, so those lists only suggest.
  const isStrict =
    !field.open &&
    !vocabulary.partial &&
    !field.repeatable &&
    terms.every(({ code, narrower }) => !code && narrower.length === 0);
  const others = [null, ...field.also, ...terms.flatMap(({ en }) => en ?? [])];
  return { anyOf: [offered, isStrict ? { enum: [...new Set(others)], doNotSuggest: true } : SCALAR] };
}

function fieldSchema(field: Field): JsonSchema {
  const one = valueSchema(field);
  const notes = [
    field.required && '必填 required',
    field.staff && '館內 for staff',
    field.example && `e.g. ${field.example}`,
  ];
  return {
    description: [textIn(bothLanguages(field.label), 'en'), ...notes].filter(Boolean).join(' · '),
    default: field.fixed ?? field.default,
    anyOf: [one, { type: 'array', items: one, ...(field.repeatable ? {} : { maxItems: 1 }) }],
  };
}

function objectSchema(fields: readonly Field[], others: Readonly<Record<string, JsonSchema>>): JsonSchema {
  const escaped = (name: string): string => name.replace(/[\\^$.*+?()[\]{}|/]/g, '\\$&');
  const named = fields.flatMap((field) =>
    [nameInFiles(field.label), field.key].map((name) => [name, fieldSchema(field)] as const),
  );
  // Other names are accepted and not offered, as are single boxes such as 時間起.
  const accepted = fields.flatMap(({ key, label, aliases, type, parts }) => [
    ...[
      ...namesIn(label).filter((name) => name !== nameInFiles(label)),
      ...aliases,
      ...parts.map((part) => nameInFiles(part.label)),
    ].map((name) => `${escaped(name)}$`),
    ...(type === 'date' || type === 'group'
      ? [key, nameInFiles(label), ...aliases].map((name) => `${escaped(name)}.`)
      : []),
  ]);
  return {
    type: ['object', 'null'],
    properties: { ...others, ...Object.fromEntries(named) },
    patternProperties: { [`^(?:${accepted.join('|')})`]: {} },
    additionalProperties: false,
  };
}

export function levelSchema(scheme: Scheme, levels: readonly Level[], schemeNames: readonly string[]): JsonSchema {
  const above = scheme.levels.flatMap(({ fields }) => fields.filter(({ key }) => key === 'number'));
  const others = {
    ...Object.fromEntries(above.map(({ label }) => [nameInFiles(label), { doNotSuggest: true }])),
    ...Object.fromEntries([...RECORD_KEY_NAMES, ...EMBARGO_KEY_NAMES].map((name) => [name, {}])),
    scheme: { enum: schemeNames },
    audience: { anyOf: [{ enum: AUDIENCES }, SCALAR] },
  };
  const fields = new Map(levels.flatMap((level) => level.fields).map((field) => [field.key, field]));
  const title = [scheme, ...(levels.length === 1 ? levels : [])]
    .map(({ label }) => textIn(bothLanguages(label), 'en'))
    .join(' › ');
  return { $schema: DRAFT, title, ...objectSchema([...fields.values()], others) };
}

/** For the settings and the staff file. */
export function shapeSchema(shape: z.ZodType): JsonSchema {
  return z.toJSONSchema(shape, {
    ...{ target: 'draft-7', io: 'input', unrepresentable: 'any' },
    override: ({ jsonSchema }) => {
      if (jsonSchema.type === 'string' && !jsonSchema.enum) Object.assign(jsonSchema, SCALAR);
      if (jsonSchema.type === 'object') Object.assign(jsonSchema, { type: ['object', 'null'] });
    },
  });
}
