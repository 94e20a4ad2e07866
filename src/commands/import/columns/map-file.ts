// `--map FILE`: lines of `header: field`, which overrule what the headers seem to mean.
import { suggest } from '../../../core/problems/suggest.ts';
import { nameInFiles } from '../../../i18n/label.ts';
import { error, type ProblemSink } from '../../../core/problems/problem.ts';
import { readYaml } from '../../../storage/read/files.ts';
import type { Scheme } from '../../../core/schemes/scheme.ts';
import type { YamlEntry } from '../../../core/yaml/node.ts';
import { meaningOf } from './columns.ts';
import { RESTRICTION_PURPOSES } from '../restrictions/cell-restrictions.ts';

const SPECIAL = ['staff_only', 'path', 'parent', ...RESTRICTION_PURPOSES];

export function meansSomething(name: string, schemes: readonly Scheme[]): boolean {
  return schemes.some((scheme) => scheme.levels.some((level) => meaningOf(name, scheme, level)));
}

export function readMapFile(path: string, schemes: readonly Scheme[], report: ProblemSink): YamlEntry[] {
  const fields = schemes.flatMap(({ levels }) =>
    levels.flatMap((level) => level.fields.flatMap(({ key, label }) => [key, nameInFiles(label)])),
  );
  return (readYaml(path, report)?.entries ?? []).filter(({ key, line, value }) => {
    const name = value.kind === 'text' ? value.text.trim() : '';
    if (name !== '' && meansSomething(name, schemes)) return true;
    report(
      error('map-unknown-field', {
        name,
        suggestion: suggest(name, [...new Set([...fields, ...SPECIAL])]),
        special: SPECIAL.join(', '),
      }),
      line,
      key,
    );
    return false;
  });
}

export function reportUnusedEntries(
  entries: readonly YamlEntry[],
  headers: readonly string[],
  report: ProblemSink,
): void {
  for (const { key, line } of entries.filter((entry) => !headers.includes(entry.key))) {
    report(error('map-unknown-header', { suggestion: suggest(key, headers) }), line, key);
  }
}
