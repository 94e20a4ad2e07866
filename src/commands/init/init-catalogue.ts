import { existsSync } from 'node:fs';
import { basename, join, resolve } from 'node:path';
import { stringify } from 'yaml';
import { SETTINGS_FILE } from '../../core/catalogue/folders.ts';
import { isCatalogue } from '../../storage/catalogue-files.ts';
import { suggest } from '../../core/problems/suggest.ts';
import { Refusal } from '../../core/problems/refusal.ts';
import { message } from '../../i18n/message.ts';
import { FORMAT_VERSION } from '../../core/catalogue/settings.ts';
import { RECORDS_FOLDER } from '../../storage/read/records.ts';
import { readSchemes } from '../../storage/read/schemes.ts';
import type { SchemeLibrary } from '../../core/schemes/library.ts';
import { GENERAL_SCHEME, type Scheme } from '../../core/schemes/scheme.ts';
import { STAFF_FILE } from '../../core/staff/staff.ts';
import { applyChanges, type FileChange } from '../../storage/apply-changes.ts';
import { withCatalogueLock, type OnWait } from '../../storage/catalogue-lock.ts';
import { refuseInPublicSite } from '../../storage/output-places.ts';
import { exampleRecords } from './example-records.ts';
import { gitIgnoreChanges, ownGitIgnoreChanges } from './git-ignore.ts';
import { projectAround } from './project.ts';
import { writeSchemas } from './schema-files.ts';
import { workflows } from './workflows.ts';

export function schemeNamed(name: string, library: SchemeLibrary): Scheme {
  const scheme = library.get(name);
  if (scheme) return scheme;
  if (library.names.includes(name)) throw new Refusal('input', message('refusal.faultyScheme', { name }));
  throw new Refusal('call', message('refusal.unknownScheme', { name, suggestion: suggest(name, library.names) }));
}

export function settingsText(title: string, language: string): string {
  return `${stringify({ format: FORMAT_VERSION, title, language })}# institution: Name of the archive
# languages: [en, fr]        # of the site's interface; without it, Chinese and English
# description: One or two sentences for the home page.
# base_url: https://example.org/catalogue/
# repository:                # gives each record a link to propose an edit
#   url: https://github.com/your-archive/catalogue
`;
}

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
  readonly onWait?: OnWait;
}

function write(root: string, changes: readonly FileChange[]): string[] {
  applyChanges(root, changes);
  return changes.map(({ file }) => file);
}

const missingAmong = (root: string, files: readonly (readonly [string, string])[]): FileChange[] =>
  files.filter(([file]) => !existsSync(join(root, file))).map(([file, text]) => ({ file, text }));

function writeWorkflows(root: string, shards = 1): string[] {
  const schemas = writeSchemas(root);
  const { folder, branch, fromRoot } = projectAround(root);
  const atTop: [string, string][] = [
    ...workflows({ folder, branch, shards }),
    ['.vscode/extensions.json', '{ "recommendations": ["redhat.vscode-yaml"] }\n'],
  ];
  const missing = missingAmong(root, [
    [STAFF_FILE, STAFF],
    ...atTop.map(([path, text]) => [fromRoot(path), text] as const),
  ]);
  return [...write(root, [...missing, ...gitIgnoreChanges(root)]), ...schemas];
}

/** Gives a catalogue what it lacks for work through pull requests, and gives the paths from `root`. */
export function addWorkflows(root: string, { shards, onWait }: InitOptions = {}): string[] {
  return withCatalogueLock(root, () => writeWorkflows(root, shards), onWait);
}

function writeCatalogue(root: string, schemeName: string): string[] {
  if (isCatalogue(root) || existsSync(join(root, RECORDS_FOLDER))) {
    throw new Refusal('input', message('refusal.alreadyCatalogue', { root }));
  }
  const scheme = schemeNamed(schemeName, readSchemes(root, []));
  const missing = missingAmong(root, [
    [SETTINGS_FILE, settingsText(basename(resolve(root)), scheme.numbered ? 'zh-Hant' : 'en')],
    ...exampleRecords(scheme).map(([path, text]) => [`${RECORDS_FOLDER}/${path}`, text] as const),
  ]);
  return write(root, [...missing, ...ownGitIgnoreChanges(root)]);
}

/** Starts a catalogue in `root`, and gives the files that it wrote. It overwrites none, but may add to a `.gitignore`. */
export function initCatalogue(root: string, schemeName: string = GENERAL_SCHEME, options: InitOptions = {}): string[] {
  refuseInPublicSite(root, message('refusal.inPublicSite.catalogue'), message('refusal.inPublicSite.init'));
  const work = (): string[] => [...writeCatalogue(root, schemeName), ...writeWorkflows(root, options.shards)];
  return withCatalogueLock(root, work, options.onWait);
}
