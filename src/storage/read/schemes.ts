import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { suggest } from '../../core/problems/suggest.ts';
import { reporter, warning, type Problem, type ProblemSink } from '../../core/problems/problem.ts';
import { lazy } from '../../core/text/lazy.ts';
import { SchemeLibrary, type DefinitionFile } from '../../core/schemes/library.ts';
import type { MapNode } from '../../core/yaml/node.ts';
import { listFolder, readYaml, YAML_NAME } from './files.ts';

const BUILT_IN = fileURLToPath(new URL('../../core/schemes/', import.meta.url));

type Open = (path: string, report: ProblemSink) => DefinitionFile['node'];

/** Every one of an archive's own files is checked, used or not. */
const openOwn: Open = (path, report) => {
  const node = readYaml(path, report);
  return () => node;
};

const parsed = new Map<string, MapNode>();

/** Few are needed, and they never change. One that cannot be read is reported to every reading that needs it. */
const openBuiltIn: Open = (path, report) =>
  lazy(() => {
    const node = parsed.get(path) ?? readYaml(path, report);
    if (node) parsed.set(path, node);
    return node;
  });

function definitions(root: string, folder: string, open: Open, problems: Problem[]): DefinitionFile[] {
  return listFolder(root, folder, problems)
    .filter((entry) => entry.isFile() && !/^readme\b/i.test(entry.name))
    .flatMap(({ name }) => {
      const file = `${folder}/${name}`;
      const report = reporter(problems, file);
      if (YAML_NAME.test(name))
        return [{ name: name.replace(YAML_NAME, ''), file, node: open(join(root, file), report) }];
      report(warning('not-yaml'), 1);
      return [];
    });
}

/** The built-in schemes, with the additions of the catalogue in `root`, if one is given. */
export function readSchemes(root: string | undefined, problems: Problem[]): SchemeLibrary {
  const own = (folder: string): DefinitionFile[] =>
    root === undefined ? [] : definitions(root, folder, openOwn, problems);
  const builtIn = (folder: string): DefinitionFile[] => definitions(BUILT_IN, folder, openBuiltIn, problems);
  const schemes = own('schemes');
  const vocabularies = own('vocabularies');
  const library = new SchemeLibrary(
    [...builtIn('built-in'), ...schemes],
    [...builtIn('built-in/vocabularies'), ...vocabularies],
    problems,
  );
  // An archive's scheme is checked even before a collection uses it.
  for (const { name } of schemes) library.get(name);
  const used = vocabularies.length > 0 ? library.vocabulariesInUse() : undefined;
  for (const { name, file } of vocabularies) {
    if (used && !used.includes(name))
      reporter(problems, file)(warning('unused-vocabulary', { name, suggestion: suggest(name, used) }), 1);
  }
  return library;
}
