// How schemes and vocabularies are written. docs/schemes.md explains each key.
import { z } from 'zod';
import type { Label } from '../../i18n/label.ts';
import { count, flag, mapping, shapeCode, text, texts } from '../yaml/shape.ts';
import { CONTEXTS, FIELD_TYPES, ROLES, PURPOSES } from './field-kinds.ts';
import { label } from './label-format.ts';
import { reportFormat } from './report-format.ts';
import { findingAidFormat } from './finding-aid-format.ts';

export type TermSource = string | { term: string; label?: Label; terms?: TermSource[] };

const key = z.string().regex(/^[a-z][a-z0-9_]*$/, shapeCode('shape.key'));
const slug = z.string().regex(/^[a-z0-9][a-z0-9-]*$/, shapeCode('shape.slug'));

const pattern = text.refine((source) => {
  try {
    return Boolean(new RegExp(source, 'u'));
  } catch {
    return false;
  }
}, shapeCode('shape.pattern'));

/** A key with nothing after it takes the shared definition as it is. */
function orBlank<Shape extends z.ZodType>(shape: Shape): z.ZodType<z.output<Shape>> {
  return z.preprocess((value) => (value === '' ? {} : value), shape);
}

const term: z.ZodType<TermSource> = z.lazy(() =>
  z.union([text, mapping({ term: text, label: label.optional(), terms: z.array(term).optional() })]),
);

export const vocabularyFormat = mapping({ coded: flag.optional(), partial: flag.optional(), terms: z.array(term) });

const part = {
  like: key,
  label,
  source_label: text,
  aliases: texts,
  section: texts,
  type: z.enum(FIELD_TYPES),
  role: z.enum(ROLES),
  required: flag,
  recommended: flag,
  repeatable: flag,
  separators: z.string(),
  unique: flag,
  inherit: flag,
  context: z.enum(CONTEXTS),
  audience: z.enum(['public', 'staff']),
  default: z.string(),
  fixed: z.string(),
  derive: text,
  code_of: key,
  both_calendars: flag,
  from_authority: key,
  gather: key,
  public_when: z.record(key, text),
  size: count,
  pattern,
  example: text,
  vocabulary: text,
  open: flag,
  also: texts,
  under: key,
  ead: z.string(),
  marc: z.string().regex(/^(\d{3}(\$\w|\/\d\d(-\d\d)?)?)?$/, shapeCode('shape.marc')),
  dc: z.string().regex(/^([a-z]+(\.[a-zA-Z]+)?)?$/, shapeCode('shape.dublinCore')),
};
const field = mapping({ ...part, parts: z.record(key, orBlank(mapping(part).partial())) }).partial();
const fields = z.record(key, orBlank(field));

const uses = { keyword: texts, advanced: texts, statistics: texts, brief: texts, detail: texts };

const level = mapping({
  label,
  aliases: texts,
  ead: z.string().regex(/^[\w.-]+$/, shapeCode('shape.eadLevel')),
  marc: z.string().regex(/^[acdefgijkmoprt]$/, shapeCode('shape.marcType')),
  digits: count,
  identifier: text,
  formerly: text,
  none: text,
  names: text,
  branches: z.record(z.string(), text),
  assumed: z.array(mapping({ number: text, field: key.optional(), starts: text.optional() })),
  title: key,
  date: key,
  searchable: flag,
  columns: mapping({ title: texts, number: texts }).partial(),
  scans: mapping({
    first: text,
    last: key.optional(),
    count: key.optional(),
    counted_when: pattern.optional(),
    digits: count.optional(),
    letters: text.optional(),
    also: texts.optional(),
    public_when: z.record(key, text).optional(),
  }),
  right_to_left: z.union([flag, mapping({ field: key, is: texts })]),
  fields,
  ...uses,
}).partial();

const accessRule = mapping({ field: key, open: texts });

const purpose = z.enum(PURPOSES);

export const schemeFormat = mapping({
  extends: text,
  label,
  collection: slug,
  numbered: flag,
  separators: z.string(),
  access: mapping({
    record: accessRule,
    images: mapping({ ...accessRule.shape, unstated: z.literal('open').optional() }),
  }).partial(),
  circulation: z.array(
    mapping({ field: key, allows: texts, of: z.union([purpose.transform((one) => [one]), z.array(purpose)]) }),
  ),
  finding_aid: findingAidFormat,
  vocabularies: z.record(z.string(), vocabularyFormat),
  fields,
  every_level: level,
  levels: z.record(key, orBlank(level)),
  reports: z.record(slug, reportFormat),
}).partial();

export type VocabularySource = z.output<typeof vocabularyFormat>;
export type FieldSource = z.output<typeof field>;
export type LevelSource = z.output<typeof level>;
export type SchemeSource = z.output<typeof schemeFormat>;
