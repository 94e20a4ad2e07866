// The outline of the land, from Natural Earth. The whole world is coarse, and the squares that have points are fine.
import type { Position } from '../../../core/catalogue/coordinates.ts';

/** In degrees. */
export const SQUARE = 10;
/** An outline's degrees are whole numbers of these parts. */
export const LAND_PARTS = { coarse: 50, fine: 500 };
export const COARSE_LAND = 'land.json';
export const FINE_LAND = 'land/';

/** Rings, each as packed pairs of latitude and longitude. */
export type Rings = number[][];

export interface CoarseLand {
  /** The rings that lie in each square. */
  readonly squares: Readonly<Record<string, Rings>>;
  /** The squares of which this site has a fine outline too. */
  readonly fine: readonly string[];
}

export const squareAt = ([latitude, longitude]: Position): string =>
  `${Math.floor(latitude / SQUARE)}_${Math.floor(longitude / SQUARE)}`;

/** Its south-west corner. */
export function cornerOf(square: string): Position {
  const [row = 0, column = 0] = square.split('_').map(Number);
  return [row * SQUARE, column * SQUARE];
}
