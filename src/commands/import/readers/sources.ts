// Tells what kind of file each is from its bytes, whatever its name says, and reads it.
import { readFileSync, statSync } from 'node:fs';
import { error, reporter, type Problem } from '../../../core/problems/problem.ts';
import { systemFault } from '../../../storage/read/files.ts';
import { isLfsPointer, lfsPointerFault } from '../../../storage/read/lfs-pointer.ts';
import { readCsv } from './csv.ts';
import type { FindingAid } from '../formats/ead/place-finding-aid.ts';
import type { IsKnown, SourceTable } from './table.ts';
import { readWorkbook } from './xlsx/read-workbook.ts';
import { looksLikeXml, readXml } from './xml/read-xml.ts';
import type { Scheme } from '../../../core/schemes/scheme.ts';
import { descendantsOf } from './xml/element.ts';
import { eacTables } from '../formats/eac-cpf.ts';
import { findingAidsIn } from '../formats/ead/import-finding-aids.ts';
import { marcTables } from '../formats/marc/marc-tables.ts';

/** The limit on the length of a string in Node. */
const LARGEST_FILE = 500_000_000;

/* eslint-disable no-control-regex */
const SIGNATURES: readonly (readonly [RegExp, kind: string])[] = [
  [/^\xD0\xCF\x11\xE0/, 'office'],
  [/^%PDF/, 'pdf'],
  [/^(\x89PNG|\xFF\xD8\xFF|GIF8[79]a|II\*\0|MM\0\*)/, 'image'],
  [/^\x1F\x8B/, 'compressed'],
  [/^\d{5}[a-z]{3}.{2}22\d{5}.{3}45/, 'marc'],
];
/* eslint-enable no-control-regex */

export const isTable = (source: SourceTable | FindingAid): source is SourceTable => 'rows' in source;

export interface ReadOptions {
  readonly isKnown: IsKnown;
  readonly encoding?: string;
  /** The scheme whose fields MARC's go into. */
  readonly scheme: Scheme;
}

function readXmlSource(
  file: string,
  bytes: Uint8Array,
  { encoding, scheme }: ReadOptions,
  problems: Problem[],
): (SourceTable | FindingAid)[] {
  const root = readXml(bytes, reporter(problems, file), encoding);
  if (!root) return [];
  const hasEad = root.name === 'ead' || descendantsOf(root).some(({ name }) => name === 'ead');
  const tables = hasEad ? [] : [...eacTables(file, root), ...marcTables(file, root, scheme)];
  return tables.length > 0 ? tables : findingAidsIn(file, root, problems);
}

export function readSource(file: string, options: ReadOptions, problems: Problem[]): (SourceTable | FindingAid)[] {
  const { isKnown, encoding } = options;
  const report = reporter(problems, file);
  let bytes: Buffer;
  try {
    if (statSync(file).size > LARGEST_FILE) {
      report(error('table-too-large'), 1);
      return [];
    }
    bytes = readFileSync(file);
  } catch (cause) {
    report(systemFault(cause), 1);
    return [];
  }
  if (isLfsPointer(bytes)) {
    report(lfsPointerFault(), 1);
    return [];
  }
  const opening = bytes.toString('latin1', 0, 24);
  const [, kind] = SIGNATURES.find(([signature]) => signature.test(opening)) ?? [];
  if (kind !== undefined) {
    report(error('wrong-kind-of-file', { kind }), 1);
    return [];
  }
  if (opening.startsWith('PK\x03\x04')) return readWorkbook(file, bytes, isKnown, problems);
  if (looksLikeXml(bytes)) return readXmlSource(file, bytes, options, problems);
  return [readCsv(file, bytes, isKnown, report, encoding) ?? []].flat();
}
