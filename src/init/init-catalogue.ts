import { existsSync, mkdirSync, writeFileSync } from 'node:fs';
import { basename, dirname, join, resolve } from 'node:path';
import { stringify } from 'yaml';
import { FORMAT_VERSION, SETTINGS_FILE } from '../catalogue/settings.ts';
import { Refusal } from '../problems/problem.ts';
import { isCatalogue } from '../read/catalogue.ts';
import { RECORDS_FOLDER } from '../read/records.ts';
import { readSchemes } from '../read/schemes.ts';
import type { SchemeLibrary } from '../schemes/library.ts';
import type { Scheme } from '../schemes/scheme.ts';
import { suggest } from '../text/nearest.ts';
import { exampleRecords } from './example-records.ts';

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

/** Starts a catalogue in `root`, and gives the files that it wrote. It overwrites none. */
export function initCatalogue(root: string, schemeName = 'isad'): string[] {
  if (isCatalogue(root) || existsSync(join(root, RECORDS_FOLDER)))
    throw new Refusal('input', `${root} already holds a catalogue. Name another folder.`);
  const scheme = schemeNamed(schemeName, readSchemes(existsSync(root) ? root : undefined, []));
  const files: (readonly [string, string])[] = [
    [SETTINGS_FILE, settingsText(basename(resolve(root)), scheme.numbered ? 'zh-Hant' : 'en')],
    ['.gitignore', 'dist/\ndist-staff/\n.dist*\nnode_modules/\n'],
    ...exampleRecords(scheme).map(([path, text]) => [`${RECORDS_FOLDER}/${path}`, text] as const),
  ];
  const missing = files.filter(([file]) => !existsSync(join(root, file)));
  for (const [file, text] of missing) {
    mkdirSync(dirname(join(root, file)), { recursive: true });
    writeFileSync(join(root, file), text);
  }
  return missing.map(([file]) => file);
}
