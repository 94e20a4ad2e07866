// The JSON Schemas of one catalogue, and the settings that tell VS Code which file follows which.
import { existsSync, readFileSync, rmSync } from 'node:fs';
import { join, posix } from 'node:path';
import { SETTINGS_FILE } from '../../core/catalogue/folders.ts';
import { KINDS } from '../../core/catalogue/authorities/kinds.ts';
import { settingsFormat } from '../../core/catalogue/settings.ts';
import { readCatalogue } from '../../storage/read/catalogue.ts';
import type { SchemeLibrary } from '../../core/schemes/library.ts';
import type { Scheme } from '../../core/schemes/scheme.ts';
import { STAFF_FILE, staffFormat } from '../../core/staff/staff.ts';
import { applyChanges } from '../../storage/apply-changes.ts';
import { levelSchema, shapeSchema, type JsonSchema } from './json-schema.ts';
import { projectAround } from './project.ts';

const SCHEMAS = '.schemas';
const EDITOR_SETTINGS = '.vscode/settings.json';
const SETTINGS_TO_COPY = '.vscode/copy-into-settings.json';

type SchemaAssociation = readonly [name: string, schema: JsonSchema, patterns: readonly string[]];

/** A unit at this depth, as a file or a folder, with or without one folder that only groups. */
function patternsAt(slug: string, depth: number): string[] {
  if (depth === 0) return [`records/${slug}/index.yaml`, `records/${slug}.yaml`];
  const steps = Array.from({ length: depth }, () => '[0-9]*');
  const paths = [steps, ...steps.map((_, at) => steps.toSpliced(at, 0, '_*'))].map((path) => path.join('/'));
  return paths.flatMap((path) => [`records/${slug}/${path}.yaml`, `records/${slug}/${path}/index.yaml`]);
}

function collectionAssociations(slug: string, scheme: Scheme, library: SchemeLibrary): SchemaAssociation[] {
  if (!scheme.numbered)
    return [[slug, levelSchema(scheme, scheme.levels, library.names), [`records/${slug}/**/*.yaml`]]];
  const schemes = library.familyOf(scheme);
  return Array.from(
    { length: Math.max(...schemes.map(({ levels }) => levels.length)) },
    (_, depth): SchemaAssociation => {
      const choices = schemes
        .filter((one) => depth < one.levels.length)
        .map((one) => levelSchema(one, one.levels.slice(depth, depth + 1), library.names));
      const [first = {}] = choices;
      const schema =
        choices.length > 1
          ? { $schema: first['$schema'], anyOf: choices.map((one) => ({ ...one, $schema: undefined })) }
          : first;
      return [`${slug}.${depth + 1}`, schema, patternsAt(slug, depth)];
    },
  );
}

function associationsOf(root: string): SchemaAssociation[] {
  const { catalogue, schemes } = readCatalogue(root);
  const { authorities } = schemes;
  return [
    ['_catalogue', shapeSchema(settingsFormat), [SETTINGS_FILE]],
    ['_staff', shapeSchema(staffFormat), [STAFF_FILE]],
    ...catalogue.collections.flatMap(({ slug, top }) => collectionAssociations(slug, top.scheme, schemes)),
    ...KINDS.flatMap((kind): SchemaAssociation[] => {
      const levels = authorities?.levels.filter(({ key }) => key === kind) ?? [];
      return authorities
        ? [[`_${kind}`, levelSchema(authorities, levels, schemes.names), [`authorities/${kind}/**/*.yaml`]]]
        : [];
    }),
  ];
}

/** Undefined if they are not plain JSON: written anew, they would lose their comments. */
function editorSettings(path: string): Record<string, Record<string, unknown> | undefined> | undefined {
  try {
    return existsSync(path) ? JSON.parse(readFileSync(path, 'utf8').replace(/^\uFEFF/, '')) : {};
  } catch {
    return undefined;
  }
}

/** Writes the schemas anew, and gives the paths of their folder and of the settings, from `root`. */
export function writeSchemas(root: string): string[] {
  const wiring = associationsOf(root);
  const { top, folder, fromRoot } = projectAround(root);
  const existing = editorSettings(join(top, EDITOR_SETTINGS));
  const [settings, file] = existing ? [existing, EDITOR_SETTINGS] : [{}, SETTINGS_TO_COPY];
  const json = (value: unknown): string => `${JSON.stringify(value, undefined, 2)}\n`;
  const ours = `./${posix.join(folder, SCHEMAS)}/`;
  rmSync(join(root, SCHEMAS), { recursive: true, force: true });
  settings['yaml.schemas'] = Object.fromEntries([
    ...Object.entries(settings['yaml.schemas'] ?? {}).filter(([path]) => !path.startsWith(ours)),
    ...wiring.map(([name, , patterns]) => [`${ours}${name}.json`, patterns.map((one) => posix.join(folder, one))]),
  ]);
  applyChanges(root, [
    ...wiring.map(([name, schema]) => ({ file: `${SCHEMAS}/${name}.json`, text: `${JSON.stringify(schema)}\n` })),
    { file: fromRoot(file), text: json(settings) },
  ]);
  return [SCHEMAS, fromRoot(file)];
}
