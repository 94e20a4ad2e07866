// AtoM's table of accessions, into `storeroom/accessions/`. Columns that have no field are kept under their headers.
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { addressOf, caseless } from '../../../../core/catalogue/address.ts';
import type { Catalogue } from '../../../../core/catalogue/catalogue.ts';
import { STOREROOM_FOLDER } from '../../../../core/catalogue/folders.ts';
import { error } from '../../../../core/problems/problem.ts';
import { fieldOf } from '../../../../core/schemes/scheme.ts';
import { nameKey } from '../../../../core/text/name-key.ts';
import { isMapping, toPlain, type PlainMap } from '../../../../core/yaml/node.ts';
import { parseYaml } from '../../../../core/yaml/parse.ts';
import { patchYaml } from '../../../../core/yaml/patch.ts';
import { yamlText } from '../../../../core/yaml/write.ts';
import { bothLanguages } from '../../../../i18n/label.ts';
import { message } from '../../../../i18n/message.ts';
import { rereadText } from '../../../../storage/read/files.ts';
import type { MappedColumn } from '../../columns/mapping.ts';
import type { ImportPlan } from '../../plan.ts';
import type { SourceRow, SourceTable } from '../../readers/table.ts';

const FIELDS: ReadonlyMap<string, string> = new Map([
  ['accessionnumber', 'identifier'],
  ['title', 'name'],
  ['acquisitiondate', 'date'],
  ['sourceofacquisition', 'source'],
  ['acquisitiontype', 'method'],
  ['receivedextentunits', 'extent'],
  ['processingstatus', 'processing'],
  ['locationinformation', 'location'],
  ['scopeandcontent', 'note'],
]);

/** AtoM's own terms, in the words of the built-in lists. */
const TERMS: Readonly<Partial<Record<string, ReadonlyMap<string, string>>>> = {
  method: new Map(['transfer', 'gift', 'purchase', 'deposit'].map((term) => [term, term])),
  processing: new Map([
    ['complete', 'complete'],
    ['inprogress', 'in progress'],
    ['incomplete', 'unprocessed'],
  ]),
};

export function isAccessionTable({ headers }: SourceTable): boolean {
  const names = headers.map(nameKey);
  const ownColumns = ['acquisitiondate', 'sourceofacquisition', 'receivedextentunits', 'processingstatus'];
  return (
    names.includes('accessionnumber') &&
    ownColumns.filter((name) => names.includes(name)).length > 1 &&
    !names.includes('levelofdescription')
  );
}

export class AccessionImport {
  /** By file. A text that is as it was counts as unchanged. */
  readonly #texts = new Map<string, { readonly before?: string; readonly after: string }>();
  readonly #numbers = new Set<string>();
  readonly #files: Map<string, string>;
  readonly #into: string;
  readonly #plan: ImportPlan;

  constructor(into: string, catalogue: Catalogue | undefined, plan: ImportPlan) {
    this.#into = into;
    this.#plan = plan;
    const present = catalogue?.storeroom.filter(({ kind }) => kind === 'accessions') ?? [];
    this.#files = new Map(present.map(({ unit }) => [caseless(unit.identifier), unit.file]));
  }

  #newFile(number: string): string {
    for (let copy = 1; ; copy++) {
      const file = `${STOREROOM_FOLDER}/accessions/${caseless(addressOf(number))}${copy > 1 ? `-${copy}` : ''}.yaml`;
      if (!this.#texts.has(file) && !existsSync(join(this.#into, file))) return file;
    }
  }

  #valuesOf(
    { headers }: SourceTable,
    { cells, remarks = [] }: SourceRow,
  ): { stated: Record<string, string>; kept: Record<string, string> } {
    const stated: Record<string, string> = {};
    const kept = Object.fromEntries(remarks);
    headers.forEach((header, at) => {
      const cell = cells[at]?.trim() ?? '';
      const key = FIELDS.get(nameKey(header));
      if (cell === '' || cell === 'NULL') return;
      if (key === undefined) kept[header] = cell;
      else stated[key] = TERMS[key]?.get(nameKey(cell)) ?? cell;
    });
    const donor = Object.keys(kept).find((header) => nameKey(header) === 'donorname');
    if (donor !== undefined) stated['source'] ??= kept[donor] ?? '';
    return { stated, kept };
  }

  #place(table: SourceTable, row: SourceRow): void {
    const { stated, kept } = this.#valuesOf(table, row);
    const { identifier: number = '' } = stated;
    if (number === '' || this.#numbers.has(caseless(number)))
      return this.#plan.report(row, error('bad-accession-number', { number }));
    this.#numbers.add(caseless(number));
    const known = this.#files.get(caseless(number));
    const before = known === undefined ? undefined : rereadText(join(this.#into, known));
    const entries = parseYaml(before ?? '', () => {})?.entries ?? [];
    const record: PlainMap = Object.fromEntries(entries.map(({ key, value }) => [key, toPlain(value)]));
    const level = this.#plan.library.storeroom?.levels.find(({ key }) => key === 'accessions');
    for (const [key, value] of Object.entries(stated))
      record[entries.find((entry) => level?.targets.get(entry.key)?.field.key === key)?.key ?? key] = value;
    const earlier = record['staff_only'] ?? {};
    if (Object.keys(kept).length > 0)
      record['staff_only'] = { ...(isMapping(earlier) ? earlier : { note: earlier }), ...kept };
    this.#texts.set(known ?? this.#newFile(number), {
      before,
      after: before === undefined ? yamlText(record) : patchYaml(before, record),
    });
  }

  place(table: SourceTable): MappedColumn[] {
    for (const row of table.rows) this.#place(table, row);
    const level = this.#plan.library.storeroom?.levels.find(({ key }) => key === 'accessions');
    return table.headers.map((header) => {
      const field = level && fieldOf(level, FIELDS.get(nameKey(header)) ?? '');
      const explanation = field ? bothLanguages(field.label) : message('column.keptWithAccession');
      return { header, target: field?.key ?? 'staff_only', explanation, isGuess: !field, isCombined: true };
    });
  }

  get changes(): { file: string; text: string; isNew: boolean }[] {
    return [...this.#texts].flatMap(([file, { before, after }]) =>
      before === after ? [] : [{ file, text: after, isNew: before === undefined }],
    );
  }

  get unchanged(): number {
    return this.#texts.size - this.changes.length;
  }
}
