// As much of MapLibre as this folder uses. Its own types are in names.d.ts alone, as it is no dependency of the build.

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

export interface Evented {
  on(...args: unknown[]): { unsubscribe(): void };
}

export type Source = Record<string, unknown> & {
  tiles?: string[];
  serialize(): { tiles?: string[] };
  setTiles(tiles: string[]): void;
};

export interface LibraryMap extends Evented {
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
  getSource(id: string): Source | undefined;
  loadImage(url: string): Promise<{ data: unknown }>;
  triggerRepaint(): void;
  off(...args: unknown[]): unknown;
  listens(type: string): boolean;
}

export interface Overlay extends Evented {
  getElement(): HTMLElement | undefined;
  addTo(map: unknown): this;
}

export type Class<Instance = object> = new (options?: object) => Instance;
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
  FullscreenControl: Class<Evented>;
  GeolocateControl: Class<Evented>;
  ScaleControl: Class;
  AttributionControl: Class;
}
