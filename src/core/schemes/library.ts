// Turns the built-in files and an archive's own into schemes.
import { suggest } from '../problems/suggest.ts';
import { inAnyLanguage } from '../../i18n/label.ts';
import { error, reporter, type Fault, type Problem } from '../problems/problem.ts';
import { remembered } from '../text/remembered.ts';
import { lineAt, type MapNode } from '../yaml/node.ts';
import { readShape } from '../yaml/shape.ts';
import { checkScheme } from './check-scheme.ts';
import { extendScheme } from './extend.ts';
import { schemeFormat, vocabularyFormat, type SchemeSource, type VocabularySource } from './format.ts';
import type { Resolution } from './resolve-field.ts';
import { resolveLevel } from './resolve-level.ts';
import { resolveReports } from './resolve-reports.ts';
import type { Level, Scheme } from './scheme.ts';
import { mergeVocabulary, type Vocabulary } from './vocabulary.ts';

export interface DefinitionFile {
  readonly name: string;
  readonly file: string;
  /** Undefined if the file could not be parsed, which has been reported. */
  readonly node: () => MapNode | undefined;
}

interface Layer extends DefinitionFile {
  readonly source: SchemeSource;
}

/** What every scheme starts from. A name with an underscore is a base for others, and no scheme itself. */
const COMMON = '_common';
const AUTHORITIES = '_authorities';
/** It describes no archives, and so has none of the common fields. */
const STOREROOM = '_storeroom';

/** Built-in files never change, so each is validated once. */
const validatedBuiltIns = new WeakMap<MapNode, SchemeSource>();

export class SchemeLibrary {
  readonly #schemeFiles: readonly DefinitionFile[];
  readonly #vocabularies: { name: string; source: VocabularySource }[] = [];
  readonly #sources = new Map<DefinitionFile, SchemeSource | undefined>();
  readonly #schemes = new Map<string, Scheme | undefined>();
  readonly #problems: Problem[];

  /** A later file adds to an earlier one of the same name. */
  constructor(schemes: readonly DefinitionFile[], vocabularies: readonly DefinitionFile[], problems: Problem[]) {
    this.#schemeFiles = schemes;
    this.#problems = problems;
    for (const { name, file, node: read } of vocabularies) {
      const node = read();
      const source = node && readShape(vocabularyFormat, node, reporter(problems, file));
      if (source) this.#vocabularies.push({ name, source });
    }
  }

  get names(): string[] {
    return [...new Set(this.#schemeFiles.map(({ name }) => name))].filter((name) => !name.startsWith('_'));
  }

  /** Undefined if there is no such scheme, or if it has faults, which are reported once. */
  get(name: string): Scheme | undefined {
    if (name.startsWith('_')) return undefined;
    if (!this.#schemes.has(name)) this.#schemes.set(name, this.names.includes(name) ? this.#resolve(name) : undefined);
    return this.#schemes.get(name);
  }

  /** The scheme, and those that share its tree. */
  familyOf(scheme: Scheme): Scheme[] {
    const names = scheme.levels.flatMap(({ branches }) => [...branches.values()]);
    return [...new Set([scheme, ...names.flatMap((name) => this.get(name) ?? [])])];
  }

  /** The scheme of the authority records. Undefined if the archive's additions to it have faults. */
  get authorities(): Scheme | undefined {
    if (!this.#schemes.has(AUTHORITIES)) this.#schemes.set(AUTHORITIES, this.#resolve(AUTHORITIES));
    return this.#schemes.get(AUTHORITIES);
  }

  /** The scheme of locations, containers, accessions and movements. */
  get storeroom(): Scheme | undefined {
    if (!this.#schemes.has(STOREROOM)) this.#schemes.set(STOREROOM, this.#resolve(STOREROOM));
    return this.#schemes.get(STOREROOM);
  }

  /** Undefined while some scheme has faults, and so cannot say what it uses. */
  vocabulariesInUse(): string[] | undefined {
    const schemes = [...this.names.map((name) => this.get(name)), this.authorities, this.storeroom];
    if (schemes.includes(undefined)) return undefined;
    const levels = schemes.flatMap((scheme) => scheme?.levels ?? []);
    const fields = levels.flatMap((level) => level.fields).flatMap((field) => [field, ...field.parts]);
    return [
      ...new Set(
        [...levels.map(({ names }) => names), ...fields.map(({ vocabulary }) => vocabulary)].flatMap(
          (list) => list?.name ?? [],
        ),
      ),
    ];
  }

  #source(file: DefinitionFile): SchemeSource | undefined {
    if (!this.#sources.has(file)) {
      const node = file.node();
      const source =
        node && (validatedBuiltIns.get(node) ?? readShape(schemeFormat, node, reporter(this.#problems, file.file)));
      if (node && source) validatedBuiltIns.set(node, source);
      this.#sources.set(file, source);
    }
    return this.#sources.get(file);
  }

  /** The files that make up a scheme, the most general first. */
  #layers(name: string, extenders: readonly string[]): Layer[] | undefined {
    const layers: Layer[] = [];
    for (const file of this.#schemeFiles.filter((candidate) => candidate.name === name)) {
      const source = this.#source(file);
      if (!source) return undefined;
      layers.push({ ...file, source });
    }
    const [first] = layers;
    if (!first || name === COMMON || name === STOREROOM) return layers;
    const base = first.source.extends ?? COMMON;
    const isCircular = [...extenders, name].includes(base);
    if (isCircular || !this.#schemeFiles.some((file) => file.name === base)) {
      this.#refuse(
        first,
        ['extends'],
        error('bad-base-scheme', { isCircular, base, suggestion: suggest(base, this.names) }),
      );
      return undefined;
    }
    return this.#layers(base, [...extenders, name])?.concat(layers);
  }

  #refuse({ file, node: read }: DefinitionFile, path: readonly string[], fault: Fault): void {
    const node = read();
    reporter(this.#problems, file)(fault, node ? lineAt(node, path) : 1, path.join('.'));
  }

  #resolve(name: string): Scheme | undefined {
    const layers = this.#layers(name, []);
    const last = layers?.at(-1);
    if (!layers || !last) return undefined;
    const source = layers.map((layer) => layer.source).reduce(extendScheme);
    // The fields that every scheme has come after a scheme's own.
    const shared = source.every_level?.fields ?? {};
    const common = Object.keys(layers[0]?.source.every_level?.fields ?? {});
    const isCommon = ([key]: [string, unknown]): number => Number(common.includes(key));
    source.every_level = {
      ...source.every_level,
      fields: Object.fromEntries(Object.entries(shared).sort((a, b) => isCommon(a) - isCommon(b))),
    };
    const lists = layers
      .flatMap((layer) => Object.entries(layer.source.vocabularies ?? {}))
      .map(([listName, list]) => ({ name: listName, source: list }))
      .concat(this.#vocabularies);
    const merged = (listName: string): Vocabulary =>
      mergeVocabulary(
        listName,
        lists.filter((list) => list.name === listName).map((list) => list.source),
      );
    const faults = new Set<string>();
    const resolution: Resolution = {
      source,
      vocabularyNames: [...new Set(lists.map((list) => list.name))],
      vocabulary: remembered(merged),
      refuse: (path, fault) => {
        // A fault in a field that every level has is one fault.
        const identity = JSON.stringify([path.slice(path[0] === 'levels' ? 2 : 0), fault.code, fault.params['name']]);
        if (!faults.has(identity)) this.#refuse(last, path, fault);
        faults.add(identity);
      },
    };
    const levels: Level[] = [];
    for (const [key, level] of Object.entries(source.levels ?? {}))
      levels.push(resolveLevel(key, level, levels, resolution));
    const numbered = source.numbered ?? true;
    const scheme: Scheme = {
      name,
      levels,
      label: source.label ?? inAnyLanguage(name),
      collection: source.collection ?? name,
      numbered,
      access: source.access ?? {},
      circulation: source.circulation ?? [],
      findingAid: source.finding_aid ?? {},
      reports: resolveReports({ levels, numbered }, resolution),
    };
    checkScheme(scheme, this.names, resolution.refuse);
    return faults.size === 0 ? scheme : undefined;
  }
}
