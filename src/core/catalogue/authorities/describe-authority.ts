import { suggest } from '../../problems/suggest.ts';
import { reporter, warning, type Problem } from '../../problems/problem.ts';
import type { Scheme } from '../../schemes/scheme.ts';
import type { MapNode } from '../../yaml/node.ts';
import { describeUnit } from '../describe-unit.ts';
import { readRecordKeys } from '../record-keys.ts';
import type { Settings } from '../settings.ts';
import { showValue, showValues } from '../value.ts';
import { databaseKeys, outsideLink } from './databases.ts';
import type { Kind } from './kinds.ts';
import type { Authority } from './register.ts';

/** One authority's record, checked. There is none if the scheme lacks its kind. */
export function describeAuthority(
  node: MapNode,
  file: string,
  kind: Kind,
  scheme: Scheme,
  settings: Settings,
  problems: Problem[],
): Authority[] {
  const report = reporter(problems, file);
  const level = scheme.levels.find(({ key }) => key === kind);
  if (!level) return [];
  const name = file.replace(/^.*\/|\.ya?ml$/gi, '').normalize('NFC');
  const position = { scheme, level, numbers: new Map(), ancestors: [], fallback: name };
  const { unit, lineOf } = describeUnit(
    { name, file, children: [], read: () => node },
    readRecordKeys(node, report),
    position,
    report,
  );
  for (const link of (unit.values.get('links') ?? [])
    .map(showValue)
    .filter((one) => !outsideLink(one, settings.databases))) {
    report(
      warning('unknown-database', {
        link,
        suggestion: suggest(link.split(':')[0] ?? '', databaseKeys(settings.databases)),
      }),
      lineOf('links'),
      'links',
    );
  }
  return [{ kind, unit, name: showValues(unit.values.get(level.title) ?? []) || unit.identifier }];
}
