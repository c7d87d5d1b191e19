// Written by hand, as the build does not have MapLibre. e2e/libraries compiles it against versions 5 and 6.
// oxlint-disable typescript/no-redundant-type-constituents -- The linter does not have MapLibre either.
import * as maplibre from 'maplibre-gl';
import { setProductInfo } from '../../../entry/index.js';

export {
  AttributionControl,
  FullscreenControl,
  GeolocateControl,
  LngLat,
  LngLatBounds,
  MercatorCoordinate,
  NavigationControl,
  Point,
  Popup,
  ScaleControl,
} from 'maplibre-gl';
export { setProductInfo };

/** v6's choice of styles. Any of them gives TomTom's raster map, by night if `map` says so. */
interface StyleParts {
  map?: string;
  poi?: string;
  trafficFlow?: string;
  trafficIncidents?: string;
}

export interface MapOptions extends Omit<maplibre.MapOptions, 'style'> {
  /** It is added to requests for TomTom's host, and to no other. */
  key?: string;
  style?: maplibre.MapOptions['style'] | StyleParts;
  stylesVisibility?: { trafficFlow?: boolean; trafficIncidents?: boolean; poi?: boolean; map?: boolean };
  /** It has no effect, and gives a warning. */
  language?: string;
  /** It has no effect, and gives a warning. */
  geopoliticalView?: string;
}

export class TrafficFlowTilesTier {
  constructor(options?: object);
  getId(): string;
}

export class TrafficIncidentTier extends TrafficFlowTilesTier {}

/** MapLibre's map, with TomTom's tiles and v6's methods for traffic. */
export class Map extends maplibre.Map {
  constructor(options: MapOptions);
  setStyle(
    style: Parameters<maplibre.Map['setStyle']>[0] | StyleParts,
    options?: Parameters<maplibre.Map['setStyle']>[1],
  ): this;
  showTrafficFlow(): this;
  hideTrafficFlow(): this;
  showTrafficIncidents(): this;
  hideTrafficIncidents(): this;
  addTier(tier: TrafficFlowTilesTier): this;
  removeTier(tier: TrafficFlowTilesTier | string): this;
  /** It has no effect, and gives a warning. */
  showPOI(): this;
  /** It has no effect, and gives a warning. */
  hidePOI(): this;
  /** It has no effect, and gives a warning. */
  setLanguage(language: string): this;
  getLanguage(): undefined;
  /** It has no effect, and gives a warning. */
  setGeopoliticalView(view: string): this;
  getGeopoliticalView(): undefined;
}

export function map(options: MapOptions): Map;

export class Marker extends maplibre.Marker {
  constructor(options?: maplibre.MarkerOptions & { width?: number | string; height?: number | string });
  constructor(element: HTMLElement, options?: maplibre.MarkerOptions);
}

/** `PanControls` and `Minimap` show nothing, and give a warning. */
export const plugins: Record<
  'ZoomControls' | 'PanControls' | 'Minimap',
  new (options?: object) => maplibre.IControl
>;

/** What programs import as `tt`. */
declare const tt: Pick<
  typeof maplibre,
  | 'AttributionControl'
  | 'FullscreenControl'
  | 'GeolocateControl'
  | 'LngLat'
  | 'LngLatBounds'
  | 'MercatorCoordinate'
  | 'NavigationControl'
  | 'Point'
  | 'Popup'
  | 'ScaleControl'
> & {
  map: typeof map;
  Map: typeof Map;
  Marker: typeof Marker;
  TrafficFlowTilesTier: typeof TrafficFlowTilesTier;
  TrafficIncidentTier: typeof TrafficIncidentTier;
  plugins: typeof plugins;
  setProductInfo: typeof setProductInfo;
};
export default tt;
