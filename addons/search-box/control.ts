import type { fuzzySearch, Place } from '../../entry/lite.js';
import { toAttribute } from './attributes.js';
import type { SearchElement } from './element.js';
import type { Labels } from './labels.js';
import type { Search, SearchChain } from './search-chain.js';

type Corner = `${'top' | 'bottom'}-${'left' | 'right'}`;
type SearchOptions = Omit<
  Exclude<Parameters<typeof fuzzySearch>[0], string | undefined>,
  'query' | 'callback' | 'fail'
>;

/** Beside these, any option of `fuzzySearch`. */
export interface SearchControlOptions extends SearchOptions {
  chain?: SearchChain;
  labels?: Partial<Labels>;
  delay?: number;
  minLength?: number;
  preconnect?: boolean;
  search?: 'classic' | 'places';
  units?: 'metric' | 'imperial';
  /** Default `top-left`. Leaflet's spelling, without the hyphen, works too. */
  position?: Corner | `${'top' | 'bottom'}${'left' | 'right'}`;
  /** How far to zoom in on a choice, at most. Default 16. */
  maxZoom?: number;
}

interface LatLng {
  lat: number;
  lng: number;
}

/** What MapLibre's and Leaflet's maps have in common. */
export interface ControlledMap {
  getCenter(): LatLng;
  getContainer(): HTMLElement;
  fitBounds(bounds: never, options: never): unknown;
}

export interface SearchControl {
  /** The box, for its events and properties. */
  readonly element: SearchElement;
  /** Adds it to a map of Leaflet or MapLibre. MapLibre's own `addControl` works too. */
  addTo(map: ControlledMap): SearchControl;
  remove(): SearchControl;
  onAdd(map: ControlledMap): HTMLElement;
  onRemove(): void;
  getDefaultPosition(): Corner;
}

/** Leaflet keeps its controls inside the element on which it listens for gestures. */
const GESTURES = [
  'click',
  'dblclick',
  'contextmenu',
  'mousedown',
  'pointerdown',
  'touchstart',
  'wheel',
  'keydown',
];

function boundsOf({ position, viewport }: Place): LatLng[] {
  const { topLeftPoint = position, btmRightPoint = position } = viewport ?? {};
  const turn = btmRightPoint.lon < topLeftPoint.lon ? 360 : 0;
  return [
    { lat: btmRightPoint.lat, lng: topLeftPoint.lon },
    { lat: topLeftPoint.lat, lng: btmRightPoint.lon + turn },
  ];
}

/** A search box on a map. It favours places near the map's centre, and moves the map to the choice. */
export function searchControl(options: SearchControlOptions = {}): SearchControl {
  const {
    chain,
    labels,
    delay,
    minLength,
    preconnect,
    search,
    units,
    position = 'top-left',
    maxZoom = 16,
    ...searchOptions
  } = options;
  const element = document.createElement('waychain-search') as SearchElement;
  element.chain = ((chain ?? element.chain) as Search).clone().set(searchOptions);
  element.labels = labels;
  element.classList.add('waychain-on-map');
  // Without a popover, the list would lie under Leaflet's other controls, which are at 800.
  element.style.zIndex = '801';
  for (const [name, value] of Object.entries({ delay, minLength, preconnect, search, units })) {
    if (value !== undefined) element.setAttribute(toAttribute(name), `${value}`);
  }
  const corner = position.replace(/(top|bottom)-?/, '$1-') as Corner;
  let map: ControlledMap | undefined;

  function followMap() {
    if (map && !searchOptions.center) (element.chain as Search).center?.(map.getCenter());
  }
  for (const type of ['input', 'keydown']) element.addEventListener(type, followMap, { capture: true });
  for (const type of GESTURES)
    element.addEventListener(type, (event) => event.stopPropagation(), { passive: true });
  element.addEventListener('waychain-select', (event) => {
    const { place } = (event as CustomEvent<{ place: Place }>).detail;
    map?.fitBounds(boundsOf(place) as never, { maxZoom } as never);
  });

  const control: SearchControl = {
    element,
    getDefaultPosition: () => corner,
    onAdd(added) {
      map = added;
      element.classList.add('maplibregl-ctrl', 'mapboxgl-ctrl', 'leaflet-control');
      return element;
    },
    onRemove() {
      map = undefined;
      element.remove();
    },
    addTo(added) {
      const [side, end] = corner.split('-');
      const corners = `.leaflet-${side}.leaflet-${end}, .maplibregl-ctrl-${corner}, .mapboxgl-ctrl-${corner}`;
      added.getContainer().querySelector(corners)?.prepend(control.onAdd(added));
      return control;
    },
    remove() {
      control.onRemove();
      return control;
    },
  };
  return control;
}
