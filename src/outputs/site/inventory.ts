// A collection as one document. Only a large one is split.
import { bytesIn, textSizeOf } from '../../view/text-size.ts';
import { fieldsWhere, isInDetail } from '../../view/level-fields.ts';
import { unitsInOrder, type PublishedUnit } from '../../view/view.ts';

/** In bytes, as estimated. No page of a site should pass 500 KB. */
const LARGEST_PAGE = 400_000;
const MOST_IN_CONTENTS = 150;
const MOST_SERIES_IN_CONTENTS = 400;
const MARKUP = { contents: 220, row: 170, division: 520, note: 220, container: 30 };
/** Escapes, paragraphs and lists add to a text. */
const GROWTH = 1.3;

/** Without a transcription, which is the record itself. */
export const noteFields = fieldsWhere(
  ({ key, type, role }, level) =>
    type === 'note' && role !== 'transcription' && key !== level.title && isInDetail(level, key),
);

export interface InventoryPage {
  readonly pages: number;
  readonly units: readonly PublishedUnit[];
  /** The upper divisions, each with the page that it starts on. */
  readonly contents: readonly (readonly [unit: PublishedUnit, page: number])[];
}

/** No anchor of the layout has a slash. */
export const anchorOf = ({ address }: PublishedUnit): string => `u/${address}`;

const DIVISIONS = ['subfonds', 'recordgrp', 'subgrp', 'series', 'subseries'];

/** It gets a heading and no row. A series does even if nothing is listed in it. */
export const isDivision = ({ children, level }: PublishedUnit): boolean =>
  children.length > 0 || DIVISIONS.includes(level.ead ?? '');

export function depthOf({ parent }: PublishedUnit): number {
  return parent ? depthOf(parent) + 1 : 0;
}

function sizeOf(unit: PublishedUnit): number {
  const { collection, address, title, reference = '', level, values, whereabouts, parent } = unit;
  let bytes = 2 * address.length + collection.length + Buffer.byteLength(title + reference);
  // A table starts again after each division.
  bytes +=
    isDivision(unit) || (parent?.children[unit.index - 1]?.children.length ?? 0) > 0 ? MARKUP.division : MARKUP.row;
  bytes += (whereabouts?.chains.length ?? 0) * MARKUP.container + (whereabouts?.among ? 2 * MARKUP.note : 0);
  for (const { key } of noteFields(level)) {
    const notes = values.get(key);
    if (notes) bytes += notes.length * MARKUP.note + GROWTH * bytesIn(notes);
  }
  return bytes;
}

function listedInContents(units: readonly PublishedUnit[]): PublishedUnit[] {
  const divisions = units.filter(isDivision);
  const downTo = (depth: number): PublishedUnit[] => divisions.filter((unit) => depthOf(unit) <= depth);
  const series = downTo(1);
  return (
    [3, 2].map(downTo).find(({ length }) => length <= MOST_IN_CONTENTS) ??
    (series.length <= MOST_SERIES_IN_CONTENTS ? series : [])
  );
}

export function inventoryPages(top: PublishedUnit): InventoryPage[] {
  const units = unitsInOrder(top.children);
  const listed = new Set(listedInContents(units));
  const contents: [PublishedUnit, number][] = [];
  const pages: PublishedUnit[][] = [];
  let size = GROWTH * textSizeOf(top) + listed.size * MARKUP.contents;
  for (const unit of units) {
    const own = sizeOf(unit);
    const isFull = pages.length > 0 && size + own > LARGEST_PAGE;
    if (isFull || pages.length === 0) pages.push([]);
    size = (isFull ? 0 : size) + own;
    pages.at(-1)?.push(unit);
    if (listed.has(unit)) contents.push([unit, pages.length]);
  }
  return pages.map((own, at) => ({ pages: pages.length, units: own, contents: at === 0 ? contents : [] }));
}
