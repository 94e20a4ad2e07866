// Cuts Natural Earth's land into the squares that a map draws.
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { feature } from 'topojson-client';
import { packPairs } from '../src/outputs/site/browse/format.ts';
import { COARSE_LAND, FINE_LAND, LAND_PARTS, SQUARE, squareAt, type Rings } from '../src/outputs/site/browse/land.ts';

type Point = [latitude: number, longitude: number];

/** A ring that crosses 180° runs on beyond it. One around the south pole is closed along the map's edge. */
function unwrapped(ring: readonly number[][]): Point[] {
  const points: Point[] = [];
  for (const [longitude = 0, latitude = 0] of ring) {
    const last = points.at(-1)?.[1] ?? longitude;
    points.push([latitude, longitude + 360 * Math.round((last - longitude) / 360)]);
  }
  const first = points[0]?.[1] ?? 0;
  const last = points.at(-1)?.[1] ?? 0;
  return Math.abs(first - last) > 180 ? [...points, [-90, last], [-90, first]] : points;
}

/** The part of a ring on one side of a parallel or a meridian. */
function clipped(ring: readonly Point[], axis: 0 | 1, limit: number, side: 1 | -1): Point[] {
  const isInside = (point: Point): boolean => (point[axis] - limit) * side >= 0;
  return ring.flatMap((point, at) => {
    const before = ring.at(at - 1) ?? point;
    const share = (limit - before[axis]) / (point[axis] - before[axis]);
    const crossing: Point = [before[0] + share * (point[0] - before[0]), before[1] + share * (point[1] - before[1])];
    return [...(isInside(before) === isInside(point) ? [] : [crossing]), ...(isInside(point) ? [point] : [])];
  });
}

/** Each strip's lower edge, with what lies in it. */
function* strips(ring: readonly Point[], axis: 0 | 1): Generator<[number, Point[]]> {
  const least = ring.reduce((low, point) => Math.min(low, point[axis]), Infinity);
  let rest = [...ring];
  for (let edge = Math.floor(least / SQUARE) * SQUARE; rest.length > 2; edge += SQUARE) {
    yield [edge, clipped(rest, axis, edge + SQUARE, -1)];
    rest = clipped(rest, axis, edge + SQUARE, 1);
  }
}

function squaresOf(scale: string, parts: number): Record<string, Rings> {
  const topology = JSON.parse(readFileSync(`node_modules/world-atlas/land-${scale}.json`, 'utf8'));
  const { features } = feature(topology, topology.objects.land) as unknown as {
    features: { geometry: { coordinates: number[][][][] } }[];
  };
  const squares: Record<string, Rings> = {};
  for (const ring of features.flatMap(({ geometry }) => geometry.coordinates.flat()))
    for (const [west, strip] of strips(unwrapped(ring), 1))
      for (const [south, piece] of strips(strip, 0)) {
        const shift = 360 * Math.floor((west + 180) / 360);
        const whole = piece.map(([latitude, longitude]): Point => [
          Math.round(latitude * parts),
          Math.round((longitude - shift) * parts),
        ]);
        const distinct = whole.filter((point, at) => point.join() !== whole[at - 1]?.join());
        const square = squareAt([south, west - shift]);
        if (distinct.length > 2) squares[square] = [...(squares[square] ?? []), packPairs(distinct)];
      }
  return squares;
}

export function writeLand(folder: string): void {
  mkdirSync(`${folder}/${FINE_LAND}`, { recursive: true });
  writeFileSync(`${folder}/${COARSE_LAND}`, JSON.stringify(squaresOf('50m', LAND_PARTS.coarse)));
  for (const [square, rings] of Object.entries(squaresOf('10m', LAND_PARTS.fine)))
    writeFileSync(`${folder}/${FINE_LAND}${square}.json`, JSON.stringify(rings));
}
