// How a scheme's reports are written. docs/reports.md explains each key.
import { z } from 'zod';
import { count, flag, mapping, shapeCode, text, texts } from '../yaml/shape.ts';
import { label } from './label-format.ts';
import { FACTS, PAPERS, REPORT_KINDS } from './report.ts';

const millimetres = z
  .string()
  .regex(/^\d+(\.\d+)?$/, shapeCode('shape.millimetres'))
  .transform(Number);
const points = count.refine((size) => size >= 6 && size <= 36, shapeCode('shape.typeSize'));

const cell = {
  label,
  show: z.enum(FACTS),
  field: text,
  code: text,
  bold: text,
  count: text,
  each: text,
  plus: text,
};

const column = mapping({ ...cell, width: count, below: flag, digits: flag }).partial();

const row = mapping({
  label,
  show: z.literal('reference'),
  part: text,
  parts: z.record(z.string(), label),
  beside: z.record(z.string(), text),
  wording: label,
  lines: count,
}).partial();

export const reportFormat = mapping({
  kind: z.enum(REPORT_KINDS),
  offered: flag,
  label,
  title: label,
  footer: label,
  paper: z.enum(Object.keys(PAPERS) as (keyof typeof PAPERS)[]),
  landscape: flag,
  size: points,
  level: text,
  heading: texts,
  order: z.enum(['tree', 'reference']),
  total: label,
  by: texts,
  empty_classes: flag,
  columns: z.array(column),
  fields: texts,
  group: text,
  rows: z.array(row),
  number: text,
  margins: mapping({ top: millimetres, bottom: millimetres, left: millimetres, right: millimetres }).partial(),
  across: count,
  down: count,
  lines: count.refine((lines) => lines >= 2, shapeCode('shape.labelLines')),
  width: count.refine((width) => width >= 12, shapeCode('shape.labelWidth')),
  own_date_line: flag,
}).partial();

export type ReportSource = z.output<typeof reportFormat>;
export type ColumnSource = z.output<typeof column>;
