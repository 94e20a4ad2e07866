// A map's points, in clusters. Choosing a cluster zooms in on it, until its records can be listed.
import {
  control,
  divIcon,
  latLngBounds,
  layerGroup,
  map as leafletMap,
  marker,
  popup,
  tileLayer,
  type LatLngTuple,
  type Map as LeafletMap,
  type Marker,
} from 'leaflet';
import Supercluster, { type ClusterProperties, type PointFeature } from 'supercluster';
import { escapeMarkup } from '../../../../core/text/escape.ts';
import { say } from '../../../../view/browser-words.ts';
import { PARTS_OF_DEGREE } from '../../browse/format.ts';
import { loadIndex, rowList, whenSeen } from '../browse-rows.ts';
import { element } from '../element.ts';
import { addOutline } from './outline.ts';

/** The outline has no detail beyond the first, and a lone point needs a coast in sight. */
const OUTLINE_ZOOM = { most: 14, opening: 10, alone: 7 };
const TILE_ZOOM = 13;
const LISTED = 10;

/** The records at one position, by their places in the list. */
interface Spot {
  readonly places: number[];
}

interface Tally {
  count: number;
}

type Clusters = Supercluster<Spot, Tally>;

function clustersOf(positions: readonly LatLngTuple[], maxZoom: number): Clusters {
  const spots = new Map<string, PointFeature<Spot>>();
  positions.forEach(([latitude, longitude], place) => {
    const key = `${latitude} ${longitude}`;
    const geometry = { type: 'Point' as const, coordinates: [longitude, latitude] };
    const known = spots.get(key)?.properties.places.push(place);
    if (!known) spots.set(key, { type: 'Feature', geometry, properties: { places: [place] } });
  });
  const add = (sum: Tally, { count }: Tally): void => {
    sum.count += count;
  };
  const options = { maxZoom, radius: 112, map: ({ places }: Spot): Tally => ({ count: places.length }), reduce: add };
  return new Supercluster<Spot, Tally>(options).load([...spots.values()]);
}

class PointLayer {
  readonly #map: LeafletMap;
  readonly #folder: string;
  readonly #clusters: Clusters;
  readonly #layer = layerGroup();
  /** Kept while they are in sight, so that the keyboard's focus is too. */
  #markers = new Map<string, Marker>();

  constructor(map: LeafletMap, folder: string, positions: readonly LatLngTuple[]) {
    this.#map = map;
    this.#folder = folder;
    this.#clusters = clustersOf(positions, map.getMaxZoom());
    this.#layer.addTo(map);
  }

  async list(position: LatLngTuple, places: readonly number[]): Promise<void> {
    const content = await rowList(this.#folder, places.length, (at) => places[at] ?? 0, LISTED);
    const opened = popup({ maxHeight: 260, minWidth: 200, offset: [0, -6] })
      .setLatLng(position)
      .setContent(content)
      .openOn(this.#map);
    opened.getElement()?.querySelector('.leaflet-popup-close-button')?.setAttribute('aria-label', say('browse.close'));
    content.querySelector('a')?.focus({ preventScroll: true });
  }

  #choose(position: LatLngTuple, found: Spot | ClusterProperties): void {
    if ('places' in found) return void this.list(position, found.places);
    const zoom = this.#clusters.getClusterExpansionZoom(found.cluster_id);
    if (zoom > this.#map.getMaxZoom()) {
      const leaves = this.#clusters.getLeaves(found.cluster_id, Infinity);
      return void this.list(
        position,
        leaves.flatMap(({ properties }) => properties.places).sort((a, b) => a - b),
      );
    }
    this.#map.setView(position, zoom).getContainer().focus({ preventScroll: true });
  }

  #marker(position: LatLngTuple, found: Spot | (ClusterProperties & Tally)): Marker {
    const count = 'places' in found ? found.places.length : found.count;
    const side = count === 1 ? 24 : 26 + 5 * String(count).length;
    const figure = new Intl.NumberFormat('en', { notation: 'compact' }).format(count);
    const icon = divIcon({
      className: 'point',
      html: element('span', '', count > 1 ? figure : ''),
      iconSize: [side, side],
    });
    const made = marker(position, { icon, title: say('browse.point', { count }) });
    made.on('click', () => this.#choose(position, found));
    made.on('keydown', ({ originalEvent: event }) => {
      if (event.key !== 'Enter' && event.key !== ' ') return;
      event.preventDefault();
      this.#choose(position, found);
    });
    return made;
  }

  draw(): void {
    const bounds = this.#map.getBounds();
    const box: [number, number, number, number] = [
      Math.max(-180, bounds.getWest()),
      bounds.getSouth(),
      Math.min(180, bounds.getEast()),
      bounds.getNorth(),
    ];
    const markers = new Map<string, Marker>();
    for (const { geometry, properties } of this.#clusters.getClusters(box, this.#map.getZoom())) {
      const [longitude = 0, latitude = 0] = geometry.coordinates;
      const key = `${latitude} ${longitude} ${'places' in properties ? '' : properties.cluster_id}`;
      markers.set(key, this.#markers.get(key) ?? this.#marker([latitude, longitude], properties).addTo(this.#layer));
    }
    for (const [key, old] of this.#markers) if (!markers.has(key)) this.#layer.removeLayer(old);
    this.#markers = markers;
  }
}

async function startMap(box: HTMLElement): Promise<void> {
  const { map: folder = '', tiles, attribution = '', maxZoom } = box.dataset;
  const index = await loadIndex(folder);
  const positions = index.map(([latitude, longitude]): LatLngTuple => [
    latitude / PARTS_OF_DEGREE,
    longitude / PARTS_OF_DEGREE,
  ]);
  const map = leafletMap(box, {
    ...{ minZoom: 0, maxZoom: tiles ? Number(maxZoom) : OUTLINE_ZOOM.most, preferCanvas: true },
    ...{ zoomControl: false, attributionControl: false, maxBounds: latLngBounds([-88, -200], [88, 200]) },
    // Otherwise a map would catch a reader who is scrolling past it.
    scrollWheelZoom: false,
  });
  map.on('focus', () => map.scrollWheelZoom.enable()).on('blur', () => map.scrollWheelZoom.disable());
  control.zoom({ zoomInTitle: say('browse.zoomIn'), zoomOutTitle: say('browse.zoomOut') }).addTo(map);
  control.scale({ imperial: false }).addTo(map);
  control
    .attribution({ prefix: false })
    .addAttribution(tiles ? escapeMarkup(attribution) : 'Natural Earth')
    .addTo(map);
  const [latitude, longitude] = (new URLSearchParams(location.search).get('at') ?? '').split(',').map(Number);
  const asked = positions.flatMap((position, place) =>
    position[0] === latitude && position[1] === longitude ? [place] : [],
  );
  const wanted = positions[asked[0] ?? -1];
  const bounds = latLngBounds(wanted ? [wanted] : positions);
  const outlineZoom = bounds.getNorthEast().equals(bounds.getSouthWest()) ? OUTLINE_ZOOM.alone : OUTLINE_ZOOM.opening;
  map.fitBounds(bounds, { padding: [36, 36], maxZoom: tiles ? TILE_ZOOM : outlineZoom, animate: false });
  if (tiles) tileLayer(tiles, { maxZoom: Number(maxZoom), referrerPolicy: 'origin' }).addTo(map);
  const outline = tiles ? undefined : addOutline(map);
  const points = new PointLayer(map, folder, positions);
  map.on('moveend', () => points.draw());
  points.draw();
  if (wanted) await points.list(wanted, asked);
  await outline;
}

whenSeen('[data-map]', startMap);
