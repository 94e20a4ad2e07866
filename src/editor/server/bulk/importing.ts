// A table or a finding aid that was dropped onto the editor, through the code of `fondsite import`.
import { readCatalogue, type CatalogueReading } from '../../../storage/read/catalogue.ts';
import type { CatalogueStore } from '../session/catalogue-store.ts';
import { DESCRIPTION_FOLDERS, SETTINGS_FILE } from '../../../core/catalogue/folders.ts';
import { EditorError } from '../../editor-error.ts';
import type { EditorSession } from '../session/editor-session.ts';
import { bytesOf, type FileEdit } from '../session/files.ts';
import type { FormProblem } from '../../protocol.ts';
import { GENERAL_SCHEME } from '../../../core/schemes/scheme.ts';
import { MOST_LISTED } from '../deleting.ts';
import type { MappedColumn } from '../../../commands/import/columns/mapping.ts';
import { summarise, type Opening } from '../../../commands/changes/summary.ts';
import { listOf, type Phrase, message } from '../../../i18n/message.ts';
import { planImport, type PlannedImport } from '../../../commands/import/import-files.ts';
import type { Upload } from '../scans.ts';
import { basename, dirname, join } from 'node:path';
import { bothViewsOf } from '../../../commands/changes/both-views.ts';
import { cpSync, existsSync, mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { digestOf } from '../../../view/digest.ts';
import { groupBy } from '../../../core/text/group-by.ts';
import { hasErrors } from '../../../core/problems/problem.ts';
import { noProgress } from '../../../core/problems/progress.ts';
import { remarkOf } from '../rows.ts';
import { shorten } from '../../../core/text/shorten.ts';
import { showValues } from '../../../core/catalogue/value.ts';
import { tmpdir } from 'node:os';
import { yamlText } from '../../../core/yaml/write.ts';

export interface ImportRequest extends Upload {
  /** By header, as a mapping file has them. */
  readonly map: Readonly<Record<string, string>>;
  readonly scheme?: string;
}

export interface ImportPreview {
  readonly columns: readonly (MappedColumn & { readonly samples: readonly string[] })[];
  /** What a column can be made to mean. */
  readonly targets: readonly { readonly value: string; readonly label: Phrase }[];
  readonly created: number;
  readonly updated: number;
  readonly unchanged: number;
  /** How many of the new and changed records the public would see, and a few of those just as it would. */
  readonly published: number;
  readonly examples: readonly { readonly title: string; readonly fields: readonly (readonly [Phrase, string])[] }[];
  /** What was withheld, and would no longer be. */
  readonly opened: readonly Opening[];
  readonly remarks: readonly FormProblem[];
  readonly refusal?: Phrase;
  /** Empty if it cannot be imported. */
  readonly version: string;
}

const EXAMPLES = 3;
const SPECIAL_TARGETS = ['staff_only', 'audience', 'path', 'parent'] as const;

function withScratch<Result>(work: (folder: string) => Result): Result {
  const folder = mkdtempSync(join(tmpdir(), 'fondsite-import-'));
  try {
    return work(folder);
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}

function planned(
  { store }: EditorSession,
  { name, content, map, scheme }: ImportRequest,
): PlannedImport & { edits: FileEdit[] } {
  return withScratch((folder) => {
    const file = join(folder, basename(name.replaceAll('\\', '/')).replace(/^\.*/, '') || 'table');
    const mapFile = join(folder, '.map.yaml');
    writeFileSync(file, content);
    writeFileSync(mapFile, yamlText(new Map(Object.entries(map))));
    const plan = planImport([file], {
      into: store.root,
      scheme,
      dryRun: true,
      map: Object.keys(map).length > 0 ? mapFile : undefined,
    });
    const edits = plan.fileChanges.map(({ file: own, text }) => ({
      file: own,
      before: bytesOf(store.root, own),
      after: text === undefined ? undefined : Buffer.from(text),
    }));
    return { ...plan, edits };
  });
}

/** Read from a copy, by the same code as the catalogue itself. */
function catalogueAfter({ store }: EditorSession, edits: readonly FileEdit[]): CatalogueReading {
  return withScratch((copy) => {
    for (const name of [SETTINGS_FILE, ...DESCRIPTION_FOLDERS].filter((one) => existsSync(join(store.root, one))))
      cpSync(join(store.root, name), join(copy, name), { recursive: true });
    for (const { file, after } of edits) {
      mkdirSync(dirname(join(copy, file)), { recursive: true });
      if (after) writeFileSync(join(copy, file), after);
      else rmSync(join(copy, file));
    }
    return readCatalogue(copy, noProgress, store.reading.scans?.path);
  });
}

function targetsIn({ reading: { schemes } }: CatalogueStore, name = GENERAL_SCHEME): ImportPreview['targets'] {
  const scheme = schemes.get(name);
  const fields = (scheme ? schemes.familyOf(scheme) : [])
    .flatMap(({ levels }) => levels.toReversed())
    .flatMap((level) => level.fields);
  const own = fields.flatMap((field) => [
    { value: field.key, label: field.label },
    ...field.parts.map((part) => ({
      value: `${field.key}.${part.key}`,
      label: listOf([field.label, part.label], ' › '),
    })),
  ]);
  const special = SPECIAL_TARGETS.map((value) => ({ value, label: message(`editor.target.${value}`) }));
  return [...groupBy([...special, ...own], ({ value }) => value).values()].flatMap((same) => same.slice(0, 1));
}

export function previewImport(session: EditorSession, request: ImportRequest): ImportPreview {
  const { catalogue } = session.wholeReading();
  const { result, samplesOf, edits } = planned(session, request);
  const { created, updated, unchanged, tables, problems } = result;
  const files = new Set([...created, ...updated]);
  const reading = files.size > 0 ? catalogueAfter(session, edits) : undefined;
  const after = bothViewsOf(reading?.catalogue);
  const shown = after.units.flatMap((seen) => (files.has(seen.unit.file) && seen.shown) || []);
  const lowest = shown.filter(({ children }) => children.length === 0);
  const remaining = reading?.problems.filter(({ file, severity }) => severity === 'error' && files.has(file)) ?? [];
  const columns = tables
    .filter(({ format }) => !format)
    .flatMap(({ file, columns: own }) =>
      own.map((column) => ({ ...column, samples: samplesOf(file, column.header).map((cell) => shorten(cell, 80)) })),
    );
  return {
    ...{ created: created.length, updated: updated.length, unchanged, published: shown.length },
    columns: [...new Map(columns.map((column) => [column.header, column])).values()],
    targets: targetsIn(session.store, request.scheme),
    examples: (lowest.length > 0 ? lowest : shown).slice(0, EXAMPLES).map(({ title, level, values }) => ({
      title,
      fields: level.fields
        .filter(({ key }) => values.has(key))
        .map(({ key, label }) => [label, shorten(showValues(values.get(key) ?? []), 200)] as const),
    })),
    opened: reading
      ? summarise(bothViewsOf(catalogue), after, [])
          .opened.filter(({ what }) => what !== 'new' && what !== 'page')
          .slice(0, MOST_LISTED)
      : [],
    remarks: [...problems, ...remaining]
      .slice(0, MOST_LISTED)
      .map((problem) => ({ ...remarkOf(problem), file: problems.includes(problem) ? request.name : problem.file })),
    refusal: session.user.refusal(edits),
    version: hasErrors(problems) || files.size === 0 ? '' : digestOf(edits),
  };
}

export function applyImport(session: EditorSession, request: ImportRequest, version: string): { ticket?: string } {
  session.refresh();
  const { edits } = planned(session, request);
  if (digestOf(edits) !== version) throw new EditorError(message('editor.previewOutdated'));
  const ticket = session.write(edits, message('editor.undoable.imported', { name: request.name }));
  session.reload();
  return { ticket };
}
