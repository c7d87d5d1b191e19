import { withChainedOn } from './chained-on.js';
import { mirrorClasses } from './class-names.js';
import type { Convertible, Library } from './library.js';
import { createMapClass, warnOfMissing } from './map.js';
import { drawPin } from './pins.js';
import { TrafficFlowTilesTier, TrafficIncidentTier } from './traffic.js';

/** The pixels of MapLibre's own pin. */
const PIN = { width: 27, height: 41 };

interface MarkerOptions {
  element?: HTMLElement;
  anchor?: string;
  width?: number | string;
  height?: number | string;
}

/** Pages write `new tt.LngLat.convert(…)`, which a class's method does not allow. */
function withPlainConvert(Class: Convertible): Convertible {
  function convert(input: unknown): object {
    return Class.convert(input);
  }
  // Not a subclass, as the points that the map gives must be instances too.
  return new Proxy(Class, {
    get: (target, name) => (name === 'convert' ? convert : Reflect.get(target, name)),
  });
}

/** v6 also took the element first, and gave its pin a size where MapLibre has a scale. */
function toMarkerOptions(first: MarkerOptions | HTMLElement | undefined, second: object | undefined): object {
  if (first instanceof HTMLElement) return toMarkerOptions({ ...second, element: first }, undefined);
  if (first?.element) {
    drawPin(first.element);
    return { ...first, ...second, anchor: { ...first, ...second }.anchor ?? 'bottom' };
  }
  const scale = parseFloat(`${first?.height}`) / PIN.height || parseFloat(`${first?.width}`) / PIN.width;
  return { ...(scale > 0 && { scale }), ...first, ...second };
}

/** A control that shows nothing, in place of one that is missing. */
const missingControl = (name: string) =>
  class {
    readonly #element = document.createElement('div');

    onAdd(): HTMLElement {
      warnOfMissing(`the plugin ${name}`);
      return this.#element;
    }

    onRemove(): void {
      this.#element.remove();
    }
  };

/** The names of v5's and v6's map, on MapLibre. */
export function createMaps(library: Library) {
  const Map = createMapClass(library);

  class Marker extends withChainedOn(library.Marker) {
    constructor(first?: MarkerOptions | HTMLElement, second?: object) {
      super(toMarkerOptions(first, second));
      mirrorClasses(this.getElement());
    }
  }

  class Popup extends withChainedOn(library.Popup) {
    override addTo(map: unknown): this {
      super.addTo(map);
      mirrorClasses(this.getElement());
      return this;
    }
  }

  class ZoomControls extends library.NavigationControl {
    constructor() {
      super({ showCompass: false });
    }
  }

  const { Point, MercatorCoordinate, NavigationControl, ScaleControl, AttributionControl } = library;
  return {
    // Not an arrow, as some pages write `new tt.map(…)`.
    map: function (this: void, options?: object) {
      return new Map(options);
    },
    Map,
    Marker,
    Popup,
    LngLat: withPlainConvert(library.LngLat),
    LngLatBounds: withPlainConvert(library.LngLatBounds),
    Point,
    MercatorCoordinate,
    NavigationControl,
    FullscreenControl: withChainedOn(library.FullscreenControl),
    GeolocateControl: withChainedOn(library.GeolocateControl),
    ScaleControl,
    AttributionControl,
    TrafficFlowTilesTier,
    TrafficIncidentTier,
    plugins: { ZoomControls, PanControls: missingControl('PanControls'), Minimap: missingControl('Minimap') },
  };
}
