import 'waychain/polyfills/promise';
import type { GeoJSON } from 'geojson';
import L from 'leaflet';
import { configure, fuzzySearch, reachableRange, routing, toGeoJSON } from 'waychain';

configure({ baseUrl: location.search.slice(1), key: 'key' });

const map = L.map('map').setView([-34.9, -56.17], 14);
const places = await fuzzySearch()
  .query('pizza')
  .center(map.getCenter())
  .boundingBox(map.getBounds())
  .limit(3)
  .go();
const route = await routing().locations([map.getCenter(), places[0]]).go();
const range = await reachableRange().origin(places[0]).timeBudgetInSec(120).go();

L.geoJSON(route, { style: { className: 'route' } }).addTo(map);
L.geoJSON(range, { style: { className: 'range' } }).addTo(map);
L.geoJSON(toGeoJSON(places), { pointToLayer: (_, at) => L.circleMarker(at, { className: 'place' }) }).addTo(
  map,
);

// What MapLibre's addSource takes.
const sources: { type: 'geojson'; data: GeoJSON | string }[] = [
  { type: 'geojson', data: route },
  { type: 'geojson', data: range },
  { type: 'geojson', data: toGeoJSON(places) },
];
document.title = `${sources.length} sources`;
