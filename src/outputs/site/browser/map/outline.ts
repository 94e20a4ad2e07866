// Draws the land that ships with the site, so that a map calls no one else.
import { canvas, latLngBounds, polygon, type LatLngTuple, type Map as LeafletMap } from 'leaflet';
import { unpackPairs } from '../../browse/format.ts';
import {
  COARSE_LAND,
  cornerOf,
  FINE_LAND,
  LAND_PARTS,
  SQUARE,
  type CoarseLand,
  type Rings,
} from '../../browse/land.ts';
import { loadJson } from '../browse-rows.ts';

const FINE_ZOOM = 6;

const unpacked = (rings: Rings, parts: number): LatLngTuple[][] =>
  rings.map((ring) => unpackPairs(ring).map(([latitude, longitude]) => [latitude / parts, longitude / parts]));

export async function addOutline(map: LeafletMap): Promise<void> {
  const { squares, fine } = await loadJson<CoarseLand>(new URL(COARSE_LAND, import.meta.url));
  const rings = new Map(Object.entries(squares).map(([square, own]) => [square, unpacked(own, LAND_PARTS.coarse)]));
  // As one shape, the squares have no seams.
  const land = polygon([...rings.values()].flat(), {
    renderer: canvas({ padding: 0.3 }),
    stroke: false,
    fillOpacity: 1,
    smoothFactor: 0.4,
    interactive: false,
  });
  const paint = (): unknown =>
    land.setStyle({ fillColor: getComputedStyle(map.getContainer()).getPropertyValue('--land') });
  paint();
  land.addTo(map);
  new MutationObserver(paint).observe(document.documentElement, { attributeFilter: ['data-theme'] });
  matchMedia('(prefers-color-scheme: dark)').addEventListener('change', paint);

  const wanting = new Set(fine);
  const isInSight = (square: string): boolean => {
    const [south, west] = cornerOf(square);
    return map.getBounds().intersects(latLngBounds([south, west], [south + SQUARE, west + SQUARE]));
  };
  const refine = async (square: string): Promise<void> => {
    wanting.delete(square);
    rings.set(
      square,
      unpacked(await loadJson(new URL(`${FINE_LAND}${square}.json`, import.meta.url)), LAND_PARTS.fine),
    );
    land.setLatLngs([...rings.values()].flat());
  };
  // The coarse outline stays if the fine one cannot be had.
  const refineInSight = (): Promise<unknown> =>
    Promise.allSettled(map.getZoom() < FINE_ZOOM ? [] : [...wanting].filter(isInSight).map(refine));
  map.on('moveend', () => void refineInSight());
  await refineInSight();
}
