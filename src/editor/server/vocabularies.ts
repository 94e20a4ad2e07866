// The code lists. A scheme's own terms stay as they are; the catalogue's file adds to them.
import { message } from '../../i18n/message.ts';
import { nameInFiles, type Label } from '../../i18n/label.ts';
import { allTerms, identityOf, readTerm, type Term, type Vocabulary } from '../../core/schemes/vocabulary.ts';
import { EMPTY_MAP, isMapping, toPlain, type Plain, type PlainMap } from '../../core/yaml/node.ts';
import { parseYaml } from '../../core/yaml/parse.ts';
import { patchYaml } from '../../core/yaml/patch.ts';
import { bytesOf, textOf } from './session/files.ts';
import { placesIn } from './session/place.ts';
import type { CatalogueStore } from './session/catalogue-store.ts';
import { EditorError } from '../editor-error.ts';
import type { TermRow } from '../protocol.ts';

export interface TermChange {
  readonly name: string;
  readonly version?: string;
  /** The term to change or delete; absent for a new one. */
  readonly path?: readonly string[];
  /** What it becomes, and under which term; absent to delete it. */
  readonly becomes?: {
    readonly under: readonly string[];
    readonly code: string;
    readonly term: string;
    readonly en: string;
  };
}

/** The lists that the catalogue's collections use, each with the labels of the fields that offer it. */
export function vocabulariesOf({
  records,
  reading,
}: CatalogueStore): Map<string, { vocabulary: Vocabulary; uses: Label[] }> {
  const schemes = new Set([...placesIn(records).map(({ unit }) => unit?.scheme), reading.schemes.authorities]);
  const found = new Map<string, { vocabulary: Vocabulary; uses: Label[] }>();
  const note = (vocabulary: Vocabulary | undefined, label: Label): void => {
    const uses = found.get(vocabulary?.name ?? '')?.uses ?? [];
    if (vocabulary && !uses.some((use) => nameInFiles(use) === nameInFiles(label)))
      found.set(vocabulary.name, { vocabulary, uses: [...uses, label] });
  };
  for (const level of [...schemes].flatMap((scheme) => scheme?.levels ?? [])) {
    note(level.names, level.label);
    for (const field of level.fields.flatMap((one) => [one, ...one.parts])) note(field.vocabulary, field.label);
  }
  return found;
}

export const termAsWritten = ({ code, term, en }: Omit<Term, 'narrower'>): string =>
  `${code ? `${code} ` : ''}${term}${en ? ` | ${en}` : ''}`;
const narrowerOf = (entry: Plain | undefined): Plain[] =>
  isMapping(entry) && Array.isArray(entry['terms']) ? entry['terms'] : [];

/** The form has no boxes for a term's further languages, so they stay as they are. */
function entryWith(old: Plain | undefined, term: Plain, terms: readonly Plain[]): Plain {
  const label = isMapping(old) ? old['label'] : undefined;
  if (label === undefined && terms.length === 0) return term;
  return { term, ...(label !== undefined && { label }), ...(terms.length > 0 && { terms: [...terms] }) };
}

export class VocabularyFile {
  readonly vocabulary: Vocabulary;
  readonly file: string;
  readonly bytes?: Buffer;
  readonly isCoded: boolean;
  readonly #own: PlainMap;

  constructor(store: CatalogueStore, name: string) {
    const vocabulary = vocabulariesOf(store).get(name)?.vocabulary;
    if (!vocabulary) throw new EditorError(message('editor.noSuchVocabulary'));
    this.vocabulary = vocabulary;
    this.file = `vocabularies/${name}.${bytesOf(store.root, `vocabularies/${name}.yml`) ? 'yml' : 'yaml'}`;
    this.bytes = bytesOf(store.root, this.file);
    const fault = store.problems.get(this.file)?.find(({ severity }) => severity === 'error');
    if (fault) throw new EditorError(message('editor.faultyVocabulary', { file: this.file, line: fault.line }));
    this.#own = toPlain(parseYaml(textOf(this.bytes), () => {}) ?? EMPTY_MAP) as PlainMap;
    this.isCoded = this.#own['coded'] === 'true' || allTerms(vocabulary.terms).some(({ code }) => code !== undefined);
  }

  termAt(path: readonly string[]): Term | undefined {
    return path.reduce<Pick<Term, 'narrower'> | undefined>(
      (above, step) => above?.narrower.find((term) => identityOf(term) === step),
      { narrower: [...this.vocabulary.terms] },
    ) as Term | undefined;
  }

  #is(entry: Plain, identity: string | undefined): boolean {
    const words = String(isMapping(entry) ? entry['term'] : entry).trim();
    return identityOf(readTerm(words, this.isCoded)) === identity;
  }

  entryAt(path: readonly string[]): Plain | undefined {
    return path.reduce<Plain | undefined>(
      (above, step) => narrowerOf(above).find((entry) => this.#is(entry, step)),
      this.#own,
    );
  }

  rows(terms = this.vocabulary.terms, above: readonly string[] = []): TermRow[] {
    return terms.flatMap(({ code, term, en, narrower }) => {
      const path = [...above, identityOf({ code, term })];
      return [{ path, code, term, en, isOwn: this.entryAt(path) !== undefined }, ...this.rows(narrower, path)];
    });
  }

  /** Changes the list under a term. The terms above are named in the file if they are not yet. */
  #changed(
    entries: readonly Plain[],
    path: readonly string[],
    depth: number,
    change: (entries: readonly Plain[]) => Plain[],
  ): Plain[] {
    const above = depth < path.length ? this.termAt(path.slice(0, depth + 1)) : undefined;
    if (!above) return change(entries);
    const old = entries.find((entry) => this.#is(entry, path[depth]));
    const term = (isMapping(old) ? old['term'] : old) ?? termAsWritten(above);
    const terms = this.#changed(narrowerOf(old), path, depth + 1, change);
    const entry = entryWith(old, term, terms);
    return old === undefined ? [...entries, entry] : entries.map((one) => (one === old ? entry : one));
  }

  textWith({ path, becomes }: TermChange): string {
    const old = path && this.entryAt(path);
    const words = becomes && termAsWritten({ ...becomes, code: this.isCoded ? becomes.code : '' });
    const entry = words === undefined ? [] : [entryWith(old, words, narrowerOf(old))];
    const staysPut = old !== undefined && becomes?.under.join('\n') === path?.slice(0, -1).join('\n');
    let terms = narrowerOf(this.#own);
    if (path && old !== undefined)
      terms = this.#changed(terms, path.slice(0, -1), 0, (list) =>
        list.flatMap((one) => (this.#is(one, path.at(-1)) ? (staysPut ? entry : []) : [one])),
      );
    if (becomes && !staysPut) terms = this.#changed(terms, becomes.under, 0, (list) => [...list, ...entry]);
    return patchYaml(textOf(this.bytes), { ...this.#own, terms });
  }
}
