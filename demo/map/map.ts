import {
  control,
  type GridLayer,
  type LatLng,
  type LatLngBounds,
  map as leafletMap,
  type Map,
  tileLayer,
} from 'leaflet';
import type { LatLon } from 'waychain';
import basemapUrl from '../generated/basemap.json?url';
import { CityLayer } from './basemap.js';

const CITY_CENTRE = { lat: -34.903, lng: -56.17 };
const CITY_MIN_ZOOM = 11;
const TOMTOM_TILES = 'https://api.tomtom.com/map/1/tile/basic/main/{z}/{x}/{y}.png';

/** Under the enlarged panel of a phone, the map is lower than this. */
const LEAST_HEIGHT = 200;

/** What was framed while the map had no room for it. It is framed again when it has. */
let cramped: LatLngBounds | undefined;

export function createMap(): Map {
  const map = leafletMap('map', { center: CITY_CENTRE, zoom: 14, maxZoom: 18, zoomControl: false });
  map.attributionControl.setPrefix(false);
  control.zoom({ position: 'topright' }).addTo(map);
  // The sheet changes the map's size without a resize of the window.
  new ResizeObserver(() => {
    map.invalidateSize();
    if (cramped) frame(map, cramped);
  }).observe(map.getContainer());
  return map;
}

let city: Promise<GridLayer> | undefined;
let shown: GridLayer | undefined;

async function loadCity() {
  return new CityLayer(await (await fetch(basemapUrl)).json());
}

/** TomTom's tiles if there is a key, and otherwise the sandbox's city. */
export async function showBasemap(map: Map, key: string | undefined): Promise<void> {
  const layer = key
    ? tileLayer(`${TOMTOM_TILES}?key=${encodeURIComponent(key)}`, { attribution: '© TomTom' })
    : await (city ??= loadCity());
  shown?.remove();
  shown = layer.addTo(map);
  map.setMinZoom(key ? 2 : CITY_MIN_ZOOM);
}

export function frame(map: Map, bounds: LatLngBounds): void {
  if (!bounds.isValid()) return;
  cramped = map.getContainer().clientHeight < LEAST_HEIGHT ? bounds : undefined;
  // Leaflet drops a view that is set while it animates to another.
  map.fitBounds(bounds, { padding: cramped ? [0, 0] : [30, 30], maxZoom: 17, animate: false });
}

/** To the metre, which keeps links and code short. */
export function toLatLon(position: LatLng): LatLon {
  const { lat, lng } = position.wrap();
  return { lat: +lat.toFixed(5), lon: +lng.toFixed(5) };
}
