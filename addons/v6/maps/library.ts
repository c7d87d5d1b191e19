// As much of MapLibre as this folder uses. Its own types are in index.d.ts alone, as it is no dependency of the build.

export interface Layer {
  id: string;
  type: string;
  source?: unknown;
  [property: string]: unknown;
}

export interface Style {
  version: 8;
  sources: Record<string, unknown>;
  layers: Layer[];
}

export interface Resource {
  url: string;
}

export type TransformRequest = (
  url: string,
  kind?: string,
) => Resource | Promise<Resource | undefined> | undefined;

export interface LibraryMap {
  getContainer(): HTMLElement;
  /** Nothing until the style has loaded. */
  getStyle(): Style | undefined;
  setStyle(style: unknown, options?: unknown): this;
  setTransformRequest(transform: TransformRequest | null): this;
  getLayer(id: string): unknown;
  addLayer(layer: Layer, beforeId?: string): unknown;
  removeLayer(id: string): unknown;
  removeSource(id: string): unknown;
  addControl(control: unknown, position?: string): this;
  on(type: string, listener: () => void): unknown;
}

export interface Overlay {
  getElement(): HTMLElement | undefined;
  addTo(map: unknown): this;
}

type Class<Instance = object> = new (options?: object) => Instance;
export type Convertible = Class & { convert(input: unknown): object };

export interface Library {
  Map: Class<LibraryMap>;
  Marker: Class<Overlay>;
  Popup: Class<Overlay>;
  LngLat: Convertible;
  LngLatBounds: Convertible;
  Point: Class;
  MercatorCoordinate: Class;
  NavigationControl: Class;
  FullscreenControl: Class;
  GeolocateControl: Class;
  ScaleControl: Class;
  AttributionControl: Class;
}
