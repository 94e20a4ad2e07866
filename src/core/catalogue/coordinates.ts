// A position as people write it: `23.57, 119.58`, `23.57°N 119.58°E`, or `23°34′12″N, 119°34′48″E`.
import { firstText, isGroup, type Value } from './value.ts';
import type { TextNode, YamlNode } from '../yaml/node.ts';

export type Position = readonly [latitude: number, longitude: number];

const NUMBER = /\d+(?:[.,]\d+)?/.source;
const ANGLE = new RegExp(
  `^(?![NSEW].*[NSEW]$)([NSEW]|[北南][緯纬]|[東东西][經经])? ?([-+−–])?(${NUMBER})(?: ?[°º度](?: ?(${NUMBER}) ?['′’分](?: ?(${NUMBER}) ?(?:["”秒]|′′|''))?)?)? ?([NSEW])?$`,
  'i',
);

function readAngle(written: string, limit: 90 | 180): number | undefined {
  const [, before, sign, degrees, minutes, seconds, after] = ANGLE.exec(written.normalize('NFKC').trim()) ?? [];
  const side = before ?? after ?? '';
  const isOtherAxis = (limit === 90 ? /[EW東东西]/i : /[NS北南]/i).test(side);
  if (degrees === undefined || isOtherAxis) return undefined;
  const angle = [degrees, minutes, seconds].reduce(
    (sum, part = '0', at) => sum + Number(part.replace(',', '.')) / 60 ** at,
    0,
  );
  if (angle > limit) return undefined;
  return /[SW南西]/i.test(side) || (sign !== undefined && sign !== '+') ? -angle : angle;
}

/** The two halves of a pair, each as it was written. */
export function splitCoordinates(written: string): [string, string] | undefined {
  const text = written.replace(/^[([（]\s*(.*?)\s*[)\]）]$/, '$1');
  for (const separator of [/\s*[;；/]\s*/g, /\s*(?:,\s|[，、])\s*/g, /\s+/g, /,/g]) {
    for (const { 0: found, index } of text.matchAll(separator)) {
      const halves: [string, string] = [text.slice(0, index), text.slice(index + found.length)];
      // `23,57` is one number with a decimal comma, more likely than two.
      if (!/^\d+,\d+$/.test(text) && halves.every((half) => ANGLE.test(half.normalize('NFKC')))) return halves;
    }
  }
  return undefined;
}

/** `[23.57, 119.58]` is one position, and no list of two. */
export function pairInList(node: YamlNode): TextNode | undefined {
  if (node.kind !== 'list' || node.items.length !== 2) return undefined;
  const halves = node.items.map((item) => (item.kind === 'text' ? item.text : ''));
  return halves.every((half) => ANGLE.test(half))
    ? { kind: 'text', line: node.line, text: halves.join(', ') }
    : undefined;
}

/** Undefined unless it is a place on Earth. */
export function positionOf(value: Value): Position | undefined {
  if (!isGroup(value)) return undefined;
  const latitude = readAngle(firstText(value.parts, 'latitude') ?? '', 90);
  const longitude = readAngle(firstText(value.parts, 'longitude') ?? '', 180);
  return latitude === undefined || longitude === undefined ? undefined : [latitude, longitude];
}
