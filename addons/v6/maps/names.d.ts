// Written by hand, as the build does not have MapLibre. e2e/libraries compiles it against versions 5 and 6.
// oxlint-disable typescript/no-redundant-type-constituents -- The linter does not have MapLibre either.
import * as maplibre from 'maplibre-gl';
import { setProductInfo } from '../../../entry/index.js';

export type * from 'maplibre-gl';
export {
  AttributionControl,
  LngLat,
  LngLatBounds,
  MercatorCoordinate,
  NavigationControl,
  Point,
  ScaleControl,
} from 'maplibre-gl';
export { setProductInfo };

/** As loose as v6's, whose programs build a layer before they add it. */
export interface Layer {
  id: string;
  type?: string;
  source?: string | object;
  'source-layer'?: string;
  minzoom?: number;
  maxzoom?: number;
  filter?: unknown[];
  layout?: object;
  paint?: object;
  metadata?: unknown;
}

// v6's names for MapLibre's types.
export type AnyLayer = maplibre.LayerSpecification;
export type CircleLayer = Layer & { type: 'circle' };
export type FillLayer = Layer & { type: 'fill' };
export type LineLayer = Layer & { type: 'line' };
export type SymbolLayer = Layer & { type: 'symbol' };
export type AnySourceData = maplibre.SourceSpecification;
export type GeoJSONSourceRaw = maplibre.GeoJSONSourceSpecification;
export type Anchor = maplibre.PositionAnchor;

type Callback<Result> = (error: Error | null, result: Result) => void;
type Features = Awaited<ReturnType<maplibre.GeoJSONSource['getClusterChildren']>>;

export interface GeoJSONSource extends maplibre.GeoJSONSource {
  getClusterExpansionZoom(clusterId: number, callback?: Callback<number>): Promise<number>;
  getClusterChildren(clusterId: number, callback?: Callback<Features>): Promise<Features>;
  getClusterLeaves(
    clusterId: number,
    limit: number,
    offset: number,
    callback?: Callback<Features>,
  ): Promise<Features>;
}

/** What `on` gives: the object itself, with the `unsubscribe` of that listener. */
type Subscribed<Owner> = Owner & maplibre.Subscription;

// MapLibre 5 has no types for these events, and then takes any.
// @ts-ignore
type MarkerEvents = maplibre.MarkerEventType;
// @ts-ignore
type PopupEvents = maplibre.PopupEventType;
// @ts-ignore
type GeolocateEvents = maplibre.GeolocateControlEventType;
// @ts-ignore
type FullscreenEvents = maplibre.FullscreenControlEventType;

/** v6's choice of styles. Any of them gives TomTom's raster map, by night or from satellites if `map` says so. */
interface StyleParts {
  map?: string;
  poi?: string;
  trafficFlow?: string;
  trafficIncidents?: string;
}

export interface MapOptions extends Omit<maplibre.MapOptions, 'style' | 'attributionControl'> {
  /** It is added to requests for TomTom's host, and to no other. */
  key?: string;
  style?: maplibre.MapOptions['style'] | StyleParts;
  /** Loads TomTom's own vector style in place of raster tiles. It has not been tried against the live API. */
  vector?: boolean;
  stylesVisibility?: { trafficFlow?: boolean; trafficIncidents?: boolean; poi?: boolean; map?: boolean };
  /** The language of the names on the map, such as `de-DE`. */
  language?: string;
  /** Whose view of disputed borders to show, such as `IN`. */
  geopoliticalView?: string;
  attributionControl?: maplibre.MapOptions['attributionControl'] | true;
  preserveDrawingBuffer?: boolean;
  antialias?: boolean;
  failIfMajorPerformanceCaveat?: boolean;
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
  on<Type extends keyof maplibre.MapLayerEventType>(
    type: Type,
    layers: string | string[],
    listener: (event: maplibre.MapLayerEventType[Type] & object) => void,
  ): Subscribed<this>;
  on<Type extends keyof maplibre.MapEventType>(
    type: Type,
    listener: (event: maplibre.MapEventType[Type] & object) => void,
  ): Subscribed<this>;
  on(type: string, listener: maplibre.Listener): Subscribed<this>;
  addLayer(layer: maplibre.AddLayerObject | Layer, beforeId?: string): this;
  loadImage(
    url: string,
    callback?: Callback<HTMLImageElement | ImageBitmap>,
  ): ReturnType<maplibre.Map['loadImage']>;
  showTrafficFlow(): this;
  hideTrafficFlow(): this;
  showTrafficIncidents(): this;
  hideTrafficIncidents(): this;
  addTier(tier: TrafficFlowTilesTier): this & Pick<Promise<void>, 'then' | 'catch'>;
  removeTier(tier: TrafficFlowTilesTier | string): this;
  /** It has no effect, and gives a warning. */
  showPOI(): this;
  /** It has no effect, and gives a warning. */
  hidePOI(): this;
  setLanguage(language: string): this;
  getLanguage(): string | undefined;
  setGeopoliticalView(view: string): this;
  getGeopoliticalView(): string | undefined;
}

export function map(options: MapOptions): Map;

export interface MarkerOptions extends maplibre.MarkerOptions {
  width?: number | string;
  height?: number | string;
}

export class Marker extends maplibre.Marker {
  constructor(options?: MarkerOptions);
  constructor(element: HTMLElement, options?: maplibre.MarkerOptions);
  on<Type extends keyof MarkerEvents & string>(
    type: Type,
    listener: (event: MarkerEvents[Type]) => void,
  ): Subscribed<this>;
}

/** An anchor that is left out has no offset. */
export type Offset =
  | number
  | maplibre.PointLike
  | { [anchor: string]: maplibre.PointLike | number[] | undefined };

export interface PopupOptions extends Omit<maplibre.PopupOptions, 'offset'> {
  offset?: Offset;
}

export class Popup extends maplibre.Popup {
  constructor(options?: PopupOptions);
  setOffset(offset?: Offset): this;
  on<Type extends keyof PopupEvents & string>(
    type: Type,
    listener: (event: PopupEvents[Type]) => void,
  ): Subscribed<this>;
}

export class GeolocateControl extends maplibre.GeolocateControl {
  constructor(options?: maplibre.GeolocateControlOptions);
  on<Type extends keyof GeolocateEvents & string>(
    type: Type,
    listener: (event: GeolocateEvents[Type]) => void,
  ): Subscribed<this>;
}

export class FullscreenControl extends maplibre.FullscreenControl {
  on<Type extends keyof FullscreenEvents & string>(
    type: Type,
    listener: (event: FullscreenEvents[Type]) => void,
  ): Subscribed<this>;
}

/** `PanControls` and `Minimap` show nothing, and give a warning. */
export const plugins: Record<
  'ZoomControls' | 'PanControls' | 'Minimap',
  new (options?: object) => maplibre.IControl
>;
