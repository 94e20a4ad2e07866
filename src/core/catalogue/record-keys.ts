// The keys that any record may have, whatever its scheme.
import { error, type Fault, type ProblemSink } from '../problems/problem.ts';
import { nameKey } from '../text/name-key.ts';
import { isBlank, type YamlEntry, type MapNode, type YamlNode } from '../yaml/node.ts';
import { addressOf } from './address.ts';
import { audienceFault } from './audience.ts';
import type { Unit } from './unit.ts';
import { detached } from '../text/detached.ts';

const RECORD_KEYS = {
  scheme: '著錄格式',
  audience: '公開對象',
  unit_key: '單元代碼',
  address: '網址代碼',
  moved_from: '移自',
  position: '排序',
  authorities: '權威紀錄',
  staff_only: '館內資料',
} as const;
type RecordKey = keyof typeof RECORD_KEYS;

export const RECORD_KEY_NAMES: readonly string[] = Object.entries(RECORD_KEYS).flat();
const BY_NAME = new Map(
  Object.entries(RECORD_KEYS).flatMap(([key, label]) => [key, label].map((name) => [nameKey(name), key as RecordKey])),
);
const NONE: readonly never[] = [];
const seen = new Map<string, RecordKey | null>();

export function recordKeyOf(written: string): RecordKey | undefined {
  let key = seen.get(written);
  if (key === undefined) {
    key = BY_NAME.get(nameKey(written)) ?? null;
    seen.set(written, key);
  }
  return key ?? undefined;
}

export interface RecordKeys extends Pick<Unit, 'audience' | 'position' | 'authorities' | 'movedFrom' | 'staffOnly'> {
  readonly authoritiesLine?: number;
  readonly scheme?: { readonly name: string; readonly line: number };
  /** What tells the unit from all others, where its reference code is absent or shared. */
  readonly unitKey?: string;
  readonly address?: string;
  /** All that the record says. */
  readonly entries: readonly YamlEntry[];
  /** The other keys, which name the scheme's fields. */
  readonly fields: readonly YamlEntry[];
}

export function textsIn(node: YamlNode): string[] {
  if (node.kind === 'text') return isBlank(node) ? [] : [node.text];
  if (node.kind === 'list') return node.items.flatMap(textsIn);
  return node.entries.flatMap(({ key, value }) => textsIn(value).map((text) => `${key}: ${text}`));
}

function readStaffOnly(node: YamlNode): Unit['staffOnly'] {
  if (node.kind !== 'map') return [[RECORD_KEYS.staff_only, textsIn(node)]];
  return node.entries.map(({ key, value }) => [detached(key), textsIn(value).map(detached)]);
}

function isPlace(place: string): boolean {
  const names = place.split('/');
  return names.length === 2 && names.every((name) => addressOf(name) === name);
}

export function readRecordKeys(record: MapNode, report: ProblemSink): RecordKeys {
  const found: { -readonly [Key in keyof RecordKeys]: RecordKeys[Key] } = {
    staffOnly: NONE,
    authorities: NONE,
    movedFrom: NONE,
    entries: record.entries,
    fields: [],
  };
  const lines = new Map<RecordKey, number>();
  found.fields = record.entries.filter(({ key: written, line, value }) => {
    const key = recordKeyOf(written);
    if (!key || isBlank(value)) return !key;
    const refuse = (fault: Fault): void => report(fault, line, written);
    const text = textsIn(value).join(', ').trim();
    if (lines.has(key)) refuse(error('key-given-twice', { line: lines.get(key) }));
    else if (key === 'staff_only') found.staffOnly = readStaffOnly(value);
    else if (key === 'scheme') found.scheme = { name: text, line };
    else if (key === 'authorities') {
      found.authorities = text.split(/\s*[,;，；、]\s*/);
      found.authoritiesLine = line;
    } else if (key === 'unit_key') found.unitKey = detached(text);
    else if (key === 'moved_from') {
      const places = textsIn(value).map((place) => place.trim());
      const wrong = places.find((place) => !isPlace(place));
      if (wrong === undefined) found.movedFrom = places;
      else refuse(error('bad-former-address', { wrong }));
    } else if (key === 'position') {
      if (/^\d+$/.test(text)) found.position = Number(text);
      else refuse(error('not-a-number', { text }));
    } else if (key === 'address') {
      if (addressOf(text) === text) found.address = detached(text);
      else refuse(error('bad-address', { text, address: addressOf(text) }));
    } else {
      found.audience = text;
      const fault = audienceFault(text);
      if (fault) report(fault, line, written);
    }
    lines.set(key, line);
    return false;
  });
  return found;
}
