// The map's script, and as much of the land as this site's points need.
import { existsSync, readFileSync } from 'node:fs';
import type { Position } from '../../../core/catalogue/coordinates.ts';
import type { FileContent } from '../../../view/output-folder.ts';
import type { View } from '../../../view/view.ts';
import { compiledFiles } from '../assets.ts';
import { COARSE_LAND, FINE_LAND, squareAt } from './land.ts';
import { mapPoints } from './scopes.ts';

const OUTLINE = new URL('../compiled/outline/', import.meta.url);
/** In degrees. A point near the edge of its square needs the next one too. */
const REACH = 3;

function squaresAround(positions: readonly Position[]): string[] {
  const degrees = new Map(
    positions.map(([latitude, longitude]) => [
      Math.round(latitude) * 1000 + Math.round(longitude),
      [Math.round(latitude), Math.round(longitude)] as const,
    ]),
  );
  const squares = [...degrees.values()].flatMap(([latitude, longitude]) =>
    [-REACH, REACH].flatMap((north) => [-REACH, REACH].map((east) => squareAt([latitude + north, longitude + east]))),
  );
  return [...new Set(squares)].sort();
}

export function mapAssets(view: View): Map<string, FileContent> {
  const files = new Map<string, FileContent>(compiledFiles('map/'));
  if (view.tiles) return files;
  const fileOf = (square: string): string => `${FINE_LAND}${square}.json`;
  const fine = squaresAround(mapPoints(view, []).map(({ position }) => position)).filter((square) =>
    existsSync(new URL(fileOf(square), OUTLINE)),
  );
  for (const file of fine.map(fileOf)) files.set(`map/${file}`, readFileSync(new URL(file, OUTLINE)));
  const squares = readFileSync(new URL(COARSE_LAND, OUTLINE), 'utf8');
  return files.set(`map/${COARSE_LAND}`, `{"fine":${JSON.stringify(fine)},"squares":${squares}}`);
}
