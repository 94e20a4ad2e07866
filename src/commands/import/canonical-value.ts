// A canonical text for a value, which is the same however the value is written.
import { readFields } from '../../core/catalogue/read-fields.ts';
import type { Value } from '../../core/catalogue/value.ts';
import type { Field } from '../../core/schemes/scheme.ts';
import { readProse, writeProse } from '../../core/text/prose.ts';
import { fromPlain, type Plain } from '../../core/yaml/node.ts';

const ignore = (): undefined => undefined;
const NOWHERE = {
  report: ignore,
  given: new Map(),
  places: ignore,
  inherited: ignore,
  closes: ignore,
  holdsOthers: true,
};

function canonical(value: Value): unknown {
  if (typeof value === 'string') return value.includes('\n') ? writeProse(readProse(value)) : value;
  if (value.kind === 'date') return [value.start, value.end, value.wording];
  return [...value.parts].map(([key, values]) => [key, values.map(canonical)]);
}

export const canonicalValues = (values: readonly Value[] = []): string => JSON.stringify(values.map(canonical));

/** What a record would give that had this written under the field. */
export function valuesFrom(field: Field, value: Plain): readonly Value[] {
  const written = new Map([[field.key, { line: 1, node: fromPlain(value, 1) }]]);
  return readFields([field], written, NOWHERE).get(field.key) ?? [];
}

export const canonicalValue = (field: Field, value: Plain): string => canonicalValues(valuesFrom(field, value));
