// The storeroom's own records. They are read like units, and none of them is ever public.
import { reporter, type Problem } from '../problems/problem.ts';
import type { Scheme } from '../schemes/scheme.ts';
import type { MapNode } from '../yaml/node.ts';
import { describeUnit } from './describe-unit.ts';
import { readRecordKeys } from './record-keys.ts';
import type { Settings } from './settings.ts';
import type { Unit } from './unit.ts';

/** The folders under `storeroom/`, and the levels of the scheme `_storeroom`. */
export const STOREROOM_KINDS = ['locations', 'containers', 'accessions', 'movements'] as const;
export type StoreroomKind = (typeof STOREROOM_KINDS)[number];

export interface StoreroomRecord {
  readonly kind: StoreroomKind;
  readonly unit: Unit;
  readonly lineOf: (key: string) => number;
}

export const storeroomKindOf = (file: string): StoreroomKind | undefined =>
  STOREROOM_KINDS.find((kind) => kind === file.split('/')[1]);

/** There is none if the file lies in no folder of a kind. */
export function describeStoreroomRecord(
  node: MapNode,
  file: string,
  scheme: Scheme,
  settings: Settings,
  problems: Problem[],
): StoreroomRecord[] {
  const kind = storeroomKindOf(file);
  const level = scheme.levels.find(({ key }) => key === kind);
  if (!kind || !level) return [];
  const report = reporter(problems, file);
  const name = file.replace(/^.*\/|\.ya?ml$/gi, '').normalize('NFC');
  const position = {
    scheme,
    level,
    numbers: new Map(),
    ancestors: [],
    fallback: name,
    dateOrder: settings.date_order,
    holdsOthers: false,
  };
  return [
    {
      kind,
      ...describeUnit({ name, file, children: [], read: () => node }, readRecordKeys(node, report), position, report),
    },
  ];
}
