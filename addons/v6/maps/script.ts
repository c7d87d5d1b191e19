// The entry of tt-maps.min.js. It adds to the page's `tt`, which may hold the services already.
import type { Library } from './library.js';
import { createMaps } from './namespace.js';

const ADVICE = 'waychain: load MapLibre GL JS 5 (maplibre-gl.js and maplibre-gl.css) before tt-maps.min.js.';

const scope = globalThis as { maplibregl?: Library; tt?: { plugins?: object; setProductInfo?: unknown } };
const tt = scope.tt ?? {};
scope.tt = tt;

// Only the services send it. Their script takes the place of this one.
tt.setProductInfo ??= Object.assign(() => {}, { isPlaceholder: true });

if (scope.maplibregl) {
  const { plugins, ...names } = createMaps(scope.maplibregl);
  Object.assign(tt, names, { plugins: Object.assign(tt.plugins ?? {}, plugins) });
} else {
  console.error(ADVICE);
  // The page's own first call then says the same, and not that tt.map is no function.
  const refuse = function () {
    throw new Error(ADVICE);
  };
  for (const name of ['map', 'Map', 'Marker', 'Popup', 'LngLat', 'LngLatBounds'])
    Reflect.set(tt, name, refuse);
}
