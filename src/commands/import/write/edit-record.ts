// Writes a new record, or changes some keys of one and leaves every other line as it is.
import { EMPTY_MAP, isMapping, toPlain, type Plain } from '../../../core/yaml/node.ts';
import { parseYaml } from '../../../core/yaml/parse.ts';
import { patchYaml } from '../../../core/yaml/patch.ts';
import { yamlText } from '../../../core/yaml/write.ts';

export function newRecord(entries: ReadonlyMap<string, Plain | ReadonlyMap<string, Plain>>, comment?: string): string {
  return (comment ? `# ${comment}\n` : '') + yamlText(entries);
}

export class RecordEditor {
  readonly #source: string;
  readonly #values: Map<string, Plain>;
  #isChanged = false;

  constructor(source: string) {
    this.#source = source;
    const { entries } = parseYaml(source, () => {}) ?? EMPTY_MAP;
    this.#values = new Map(entries.map(({ key, value }) => [key, toPlain(value)]));
  }

  set([key, inner]: readonly [string, string?], value: Plain): void {
    const outer = this.#values.get(key);
    this.#values.set(key, inner === undefined ? value : { ...(isMapping(outer) ? outer : {}), [inner]: value });
    this.#isChanged = true;
  }

  delete(key: string): void {
    this.#values.delete(key);
    this.#isChanged = true;
  }

  /** Undefined if nothing was changed. */
  get text(): string | undefined {
    return this.#isChanged ? patchYaml(this.#source, Object.fromEntries(this.#values)) : undefined;
  }
}
