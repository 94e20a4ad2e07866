import { existsSync, mkdirSync, writeFileSync } from 'node:fs';
import { basename, dirname, join, resolve } from 'node:path';
import { stringify } from 'yaml';
import { FORMAT_VERSION, SETTINGS_FILE } from '../catalogue/settings.ts';
import { Refusal } from '../problems/problem.ts';
import { isCatalogue } from '../read/catalogue.ts';
import { RECORDS_FOLDER } from '../read/records.ts';
import { readSchemes } from '../read/schemes.ts';
import type { SchemeLibrary } from '../schemes/library.ts';
import { GENERAL_SCHEME, type Scheme } from '../schemes/scheme.ts';
import { STAFF_FILE } from '../staff/staff.ts';
import { suggest } from '../text/nearest.ts';
import { exampleRecords } from './example-records.ts';
import { projectAround } from './project.ts';
import { writeSchemas } from './schema-files.ts';
import { workflows } from './workflows.ts';

export function schemeNamed(name: string, library: SchemeLibrary): Scheme {
  const scheme = library.get(name);
  if (scheme) return scheme;
  if (library.names.includes(name))
    throw new Refusal('input', `The scheme "${name}" has faults. "fondsite check" lists them.`);
  throw new Refusal('call', `There is no scheme "${name}". ${suggest(name, library.names)}`.trim());
}

export function settingsText(title: string, language: string): string {
  return `${stringify({ format: FORMAT_VERSION, title, language })}# institution: Name of the archive
# description: One or two sentences for the home page.
# base_url: https://example.org/catalogue/
# repository:                # gives each record a link to propose an edit
#   url: https://github.com/your-archive/catalogue
`;
}

const IGNORED = 'dist/\ndist-staff/\n.dist*\nnode_modules/\n';
const STAFF = `# Who may change the catalogue, by their logins at the git host. While nobody is listed, no role is checked.
# Roles: administrator, reviewer, cataloguer, viewer, disabled; or S, M, N, PT.
staff:
#   your-login:
#     name: Your name, as records will show it
#     group: Your work group
#     role: administrator
#     email: The address in your commits, which is never published
`;

export interface InitOptions {
  /** How many runners the deployment workflow shares a build among. */
  readonly shards?: number;
}

function writeMissing(root: string, files: readonly (readonly [string, string])[]): string[] {
  const missing = files.filter(([file]) => !existsSync(join(root, file)));
  for (const [file, text] of missing) {
    mkdirSync(dirname(join(root, file)), { recursive: true });
    writeFileSync(join(root, file), text);
  }
  return missing.map(([file]) => file);
}

/** Gives a catalogue what it lacks for work through pull requests, and gives the paths from `root`. */
export function addWorkflows(root: string, { shards = 1 }: InitOptions = {}): string[] {
  const schemas = writeSchemas(root);
  const { folder, branch, fromRoot } = projectAround(root);
  const atTop: [string, string][] = [
    ...workflows({ folder, branch, shards }),
    ['.gitignore', IGNORED],
    ['.vscode/extensions.json', '{ "recommendations": ["redhat.vscode-yaml"] }\n'],
  ];
  return [
    ...writeMissing(root, [[STAFF_FILE, STAFF], ...atTop.map(([path, text]) => [fromRoot(path), text] as const)]),
    ...schemas,
  ];
}

/** Starts a catalogue in `root`, and gives the files that it wrote. It overwrites none. */
export function initCatalogue(root: string, schemeName: string = GENERAL_SCHEME, options: InitOptions = {}): string[] {
  if (isCatalogue(root) || existsSync(join(root, RECORDS_FOLDER))) {
    const fix = 'Name another folder, or add --workflows to give it only a staff file, workflows and schemas.';
    throw new Refusal('input', `${root} already holds a catalogue. ${fix}`);
  }
  const scheme = schemeNamed(schemeName, readSchemes(existsSync(root) ? root : undefined, []));
  const written = writeMissing(root, [
    [SETTINGS_FILE, settingsText(basename(resolve(root)), scheme.numbered ? 'zh-Hant' : 'en')],
    ['.gitignore', IGNORED],
    ...exampleRecords(scheme).map(([path, text]) => [`${RECORDS_FOLDER}/${path}`, text] as const),
  ]);
  return [...written, ...addWorkflows(root, options)];
}
