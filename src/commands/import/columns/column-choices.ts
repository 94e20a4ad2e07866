// `imports.yaml`: the choices that `--map` has made for each source, so that a later import without it does the same.
import { existsSync } from 'node:fs';
import { basename, join } from 'node:path';
import { z } from 'zod';
import { Refusal } from '../../../core/problems/refusal.ts';
import { listOf, message } from '../../../i18n/message.ts';
import { quoteProblem, under } from '../../../core/problems/formats.ts';
import { hasErrors, reporter, type Problem } from '../../../core/problems/problem.ts';
import { readTopYaml } from '../../../storage/read/files.ts';
import type { FileChange } from '../../../storage/apply-changes.ts';
import { nameKey } from '../../../core/text/name-key.ts';
import { mapping, readShape } from '../../../core/yaml/shape.ts';
import { yamlText } from '../../../core/yaml/write.ts';
import { restrictionOf } from './headers.ts';
import type { SourceTable } from '../readers/table.ts';

const CHOICES_FILE = 'imports.yaml';
const HEADING =
  '# The column choices that "fondsite import --map" was given. Later imports of these sources follow them.\n';

const sourceFormat = mapping({
  file: z.string(),
  headers: z.array(z.string()),
  columns: z.record(z.string(), z.string()),
});
const choicesFormat = mapping({ sources: z.array(sourceFormat).default([]) });
type Source = z.output<typeof sourceFormat>;

/** A table that is saved in another format is the same source. */
const nameOf = (file: string): string => nameKey(basename(file).replace(/\.\w+(?=( \[.*\])?$)/, ''));

/** Such a choice can only keep more from the public, so it may be followed on less evidence. */
const isRestrictive = (header: string, target: string): boolean =>
  restrictionOf(target) !== undefined || (target === 'staff_only' && restrictionOf(header) === undefined);

function readSources(root: string): Source[] {
  if (!existsSync(join(root, CHOICES_FILE))) return [];
  const problems: Problem[] = [];
  const report = reporter(problems, CHOICES_FILE);
  const node = readTopYaml(join(root, CHOICES_FILE), report);
  const choices = node && readShape(choicesFormat, node, report);
  if (choices && !hasErrors(problems)) return choices.sources;
  const faults = listOf(under(root, problems).map(quoteProblem), '\n');
  throw new Refusal('input', message('refusal.faultyColumnChoices', { faults }));
}

export class ColumnChoices {
  readonly #sources: Source[];
  readonly #given: ReadonlyMap<string, string>;
  readonly #isTarget: (name: string) => boolean;
  #isChanged = false;

  /** `given` is this call's mapping. `isTarget` tells what can be followed in this call's scheme. */
  constructor(root: string, given: ReadonlyMap<string, string>, isTarget: (name: string) => boolean) {
    this.#sources = readSources(root);
    this.#given = given;
    this.#isTarget = isTarget;
  }

  /** Whether any choice names this header. */
  has(header: string): boolean {
    return this.#given.has(header) || this.#sources.some(({ columns }) => Object.hasOwn(columns, header));
  }

  /** A source is known by its file's name, by its headers, or, less surely, by having most of them. */
  #remembered({ file, headers }: SourceTable): Map<string, string> {
    const keys = new Set(headers.map(nameKey));
    const shared = (source: Source): number => new Set(source.headers.map(nameKey).filter((key) => keys.has(key))).size;
    const isAlike = (source: Source): boolean => shared(source) * 3 >= Math.min(keys.size, source.headers.length) * 2;
    const hasSameHeaders = (source: Source): boolean =>
      shared(source) === keys.size && keys.size === source.headers.length;
    const choicesOf = (sources: readonly Source[]): [string, string][] =>
      sources.flatMap(({ columns }) =>
        Object.entries(columns).flatMap(([chosen, target]) => {
          const same = headers.includes(chosen) ? [chosen] : headers.filter((one) => nameKey(one) === nameKey(chosen));
          return this.#isTarget(target) ? same.map((header): [string, string] => [header, target]) : [];
        }),
      );
    const restrictive = (sources: readonly Source[]): [string, string][] =>
      choicesOf(sources).filter(([header, target]) => isRestrictive(header, target));
    const namesakes = this.#sources.filter((source) => nameOf(source.file) === nameOf(file));
    // The later in this list win.
    return new Map([
      ...choicesOf(this.#sources.filter(hasSameHeaders)),
      ...restrictive([...this.#sources.filter(isAlike), ...namesakes]),
      ...choicesOf(namesakes.filter(isAlike)),
    ]);
  }

  /** The mapping to follow for the table. What this call says of it is remembered. */
  choose(table: SourceTable): Map<string, string> {
    const given = [...this.#given].filter(([header]) => table.headers.includes(header));
    const chosen = new Map([...this.#remembered(table), ...given]);
    if (given.length === 0) return chosen;
    const at = this.#sources.findIndex((source) => nameOf(source.file) === nameOf(table.file));
    const columns = { ...this.#sources[at]?.columns, ...Object.fromEntries(chosen) };
    const source = { file: basename(table.file), headers: [...table.headers], columns };
    this.#isChanged ||= JSON.stringify(source) !== JSON.stringify(this.#sources[at]);
    this.#sources.splice(at < 0 ? this.#sources.length : at, 1, source);
    return chosen;
  }

  get changes(): FileChange[] {
    return this.#isChanged ? [{ file: CHOICES_FILE, text: HEADING + yamlText({ sources: this.#sources }) }] : [];
  }
}
