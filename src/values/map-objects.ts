// What the objects of Google Maps, Leaflet, MapLibre and OpenLayers mean, found by their members alone.
import { pick } from './expect.js';

const EARTH_RADIUS = 6_378_137;
const DEGREES_IN_A_RADIAN = 180 / Math.PI;

interface OpenLayersEvent {
  coordinate?: number[];
  pixel?: number[];
  map?: unknown;
  frameState?: { pixelToCoordinateTransform?: number[] };
}

const has = (value: unknown, name: string) => (value as Record<string, unknown> | undefined)?.[name] != null;

/** Where on the map an event or a marker is. */
export const placeOnMap = (value: unknown): unknown =>
  pick(value, 'lngLat', 'latlng', 'latLng', 'getLatLng', 'getLngLat', 'getPosition', 'toLngLat') ??
  placeOfOpenLayersEvent(value as OpenLayersEvent | undefined);

/** Whether its `x` and `y` are on the screen: it is a DOM event or rectangle, or a map's class for pixels. */
export const isPixels = (value: unknown): boolean =>
  has(value, 'clientX') || has(value, 'bottom') || has(value, 'equals');

export const isMapEvent = (value: unknown): boolean => has(value, 'originalEvent');

function placeOfOpenLayersEvent(event: OpenLayersEvent | undefined): object | undefined {
  if (!event?.coordinate || !event.map) return undefined;
  const [x = NaN, y = NaN] = inViewProjection(event);
  const projection = pick(pick(pick(event.map, 'getView'), 'getProjection'), 'getCode');
  if (projection === 'EPSG:4326') return { lat: y, lon: x };
  if (projection !== 'EPSG:3857') return undefined;
  const lat = 2 * Math.atan(Math.exp(y / EARTH_RADIUS)) - Math.PI / 2;
  return { lat: lat * DEGREES_IN_A_RADIAN, lon: (x / EARTH_RADIUS) * DEGREES_IN_A_RADIAN };
}

/** An event's `coordinate` may be in a projection of the page's choice, which the event does not name. */
function inViewProjection({ coordinate, pixel, frameState }: OpenLayersEvent): number[] {
  const transform = frameState?.pixelToCoordinateTransform;
  if (!transform || !pixel) return coordinate!;
  const [left = NaN, top = NaN] = pixel;
  return [0, 1].map((axis) => transform[axis]! * left + transform[axis + 2]! * top + transform[axis + 4]!);
}

/** The geometry of a GeoJSON feature, a Leaflet layer, or a feature or geometry of OpenLayers. Else the value itself. */
export function geometryOf(value: unknown): unknown {
  const feature = pick(value, 'toGeoJSON') ?? value;
  const geometry = pick(feature, 'geometry', 'getGeometry') ?? feature;
  const coordinates = pick(geometry, 'getCoordinates');
  return coordinates ? { type: pick(geometry, 'getType'), coordinates } : geometry;
}
