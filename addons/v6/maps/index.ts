// Its types are in index.d.ts.
import * as imported from 'maplibre-gl';
import { setProductInfo } from '../../../entry/index.js';
import type { Library } from './library.js';
import { createMaps } from './namespace.js';

// MapLibre 5 is CommonJS, which some tools give only as a default export.
const tt = { ...createMaps((Reflect.get(imported, 'default') ?? imported) as Library), setProductInfo };

export const {
  map,
  Map,
  Marker,
  Popup,
  LngLat,
  LngLatBounds,
  Point,
  MercatorCoordinate,
  NavigationControl,
  FullscreenControl,
  GeolocateControl,
  ScaleControl,
  AttributionControl,
  TrafficFlowTilesTier,
  TrafficIncidentTier,
  plugins,
} = tt;
export { setProductInfo };
export default tt;
