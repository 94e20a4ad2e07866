// A collection as one document. Only a very large one is split.
import { unitFolder } from '../../view/addresses.ts';
import { unitsInOrder, type PublishedUnit } from '../../view/view.ts';
import { onPage, pagesFor } from './paging.ts';

const UNITS_PER_PAGE = 4000;
const MOST_IN_CONTENTS = 150;

export interface InventoryPage {
  readonly pages: number;
  readonly units: readonly PublishedUnit[];
  /** The upper divisions, each with the page that it starts on. */
  readonly contents: readonly (readonly [unit: PublishedUnit, page: number])[];
}

export const inventoryName = (page: number): string => (page === 1 ? 'inventory.html' : `inventory-${page}.html`);

export const inventoryFile = ({ collection }: PublishedUnit, page = 1): string =>
  unitFolder({ collection, address: '' }) + inventoryName(page);

/** No anchor of the layout has a slash. */
export const anchorOf = ({ address }: PublishedUnit): string => `u/${address}`;

const DIVISIONS = ['subfonds', 'recordgrp', 'subgrp', 'series', 'subseries'];

/** It gets a heading and no row. A series does even if nothing is listed in it. */
export const isDivision = ({ children, level }: PublishedUnit): boolean =>
  children.length > 0 || DIVISIONS.includes(level.ead ?? '');

export function depthOf({ parent }: PublishedUnit): number {
  return parent ? depthOf(parent) + 1 : 0;
}

export function inventoryPages(top: PublishedUnit): InventoryPage[] {
  const units = unitsInOrder(top.children);
  const divisions = units.flatMap((unit, at) =>
    isDivision(unit) ? [[unit, Math.floor(at / UNITS_PER_PAGE) + 1] as const] : [],
  );
  const downTo = (depth: number): typeof divisions => divisions.filter(([unit]) => depthOf(unit) <= depth);
  const contents = [3, 2].map(downTo).find(({ length }) => length <= MOST_IN_CONTENTS) ?? downTo(1);
  const pages = pagesFor(units.length, UNITS_PER_PAGE);
  return Array.from({ length: units.length === 0 ? 0 : pages }, (_, at) => ({
    pages,
    units: onPage(units, at + 1, UNITS_PER_PAGE),
    contents: at === 0 ? contents : [],
  }));
}
