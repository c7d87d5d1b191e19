import { warnOnce } from '../warn.js';
import type { Resource, Style, TransformRequest } from './library.js';

export const BASE_LAYER = 'tomtom-map';
const TOMTOM_URL = /^https:\/\/([a-d]\.|kr-)?api\.tomtom\.com\//i;

export const rasterSource = (path: string) => ({
  type: 'raster',
  tiles: [`https://api.tomtom.com/${path}/{z}/{x}/{y}.png`],
  tileSize: 256,
  attribution: '© TomTom',
});

/** A `tomtom://` address, or v6's object of parts such as `{ map: 'basic_night' }`. A style of MapLibre's has a version. */
function isTomTomStyle(style: unknown): boolean {
  if (typeof style === 'string') return !style || style.startsWith('tomtom://');
  return !(style as Partial<Style> | undefined)?.version;
}

/** A page's own style as it is. For one of TomTom's, the raster tiles, inline so that layers can be added almost at once. */
export function toStyle(style: unknown): unknown {
  if (!isTomTomStyle(style)) return style;
  const name = JSON.stringify((style as { map?: string } | undefined)?.map ?? style ?? '');
  if (/satellite|hybrid|labels/.test(name))
    warnOnce(`the map style ${name} is missing here, so the basic map is shown.`);
  return {
    version: 8,
    sources: {
      [BASE_LAYER]: rasterSource(`map/1/tile/basic/${/night|dark/.test(name) ? 'night' : 'main'}`),
      nothing: { type: 'geojson', data: { type: 'FeatureCollection', features: [] } },
    },
    layers: [
      { id: BASE_LAYER, type: 'raster', source: BASE_LAYER },
      // Pages put their route under the first layer of buildings, and throw if there is none.
      { id: 'tomtom-buildings', type: 'fill-extrusion', source: 'nothing' },
    ],
  } satisfies Style;
}

/** Adds the key after the page's own transform, which may send a request elsewhere. */
export function addingKey(
  key: string | undefined,
  own: TransformRequest | null | undefined,
): TransformRequest {
  function withKey(resource: Resource): Resource {
    const { url } = resource;
    if (!TOMTOM_URL.test(url) || /[?&]key=/.test(url)) return resource;
    if (key)
      return { ...resource, url: `${url}${url.includes('?') ? '&' : '?'}key=${encodeURIComponent(key)}` };
    warnOnce("tt.map has no key, so TomTom's tiles will not load.");
    return resource;
  }
  return (url, kind) => {
    const given = own?.(url, kind);
    return given instanceof Promise
      ? given.then((later) => withKey(later ?? { url }))
      : withKey(given ?? { url });
  };
}
