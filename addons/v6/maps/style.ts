import { warnOnce } from '../warn.js';
import type { Resource, Style, TransformRequest } from './library.js';

export const BASE_LAYER = 'tomtom-map';
const ROADS_LAYER = 'tomtom-roads';
/** The sources whose tiles may have names and borders drawn in. */
export const LABELLED_SOURCES = [BASE_LAYER, ROADS_LAYER];

export const CREDIT = '© TomTom';
export const TOMTOM_URL = /^https:\/\/([a-d]\.|kr-)?api\.tomtom\.com\//i;
const LABELLED_TILE = /\/map\/1\/tile\/(basic|hybrid|labels)\//;
const STYLE_NAME = /^(\d\/)?(basic|hybrid|labels|satellite)[\w-]*$|^(main|night)$/;
const DEEPEST_SATELLITE_ZOOM = 19;

export const rasterSource = (path: string, ending = 'png') => ({
  type: 'raster',
  tiles: [`https://api.tomtom.com/${path}/{z}/{x}/{y}.${ending}`],
  tileSize: 256,
  attribution: CREDIT,
});

/** On a dense screen, the same tile is asked for with twice the pixels. */
const drawnSource = (path: string) => rasterSource(path, devicePixelRatio > 1 ? 'png?tileSize=512' : 'png');

/** A `tomtom://` address, a bare name, or v6's object of parts such as `{ map: 'basic_night' }`. A style of MapLibre's has a version. */
function isTomTomStyle(style: unknown): boolean {
  if (typeof style === 'string') return !style || style.startsWith('tomtom://') || STYLE_NAME.test(style);
  return !(style as Partial<Style> | undefined)?.version;
}

function vectorStyle(name: string): string {
  const [bare = 'basic_main'] =
    /(\d\/basic_[\w-]+|(basic|hybrid|labels)[_-](main|night))/.exec(name.replace(/vector\/\d\//, '')) ?? [];
  const map = name === '"night"' ? 'basic_night' : bare.replace(/^(\w+)-/, '$1_');
  return `https://api.tomtom.com/style/1/style/*?map=${map}`;
}

/** A page's own style as it is. For one of TomTom's, the raster tiles, inline so that layers can be added almost at once. */
export function toStyle(style: unknown, isVector?: boolean): unknown {
  if (!isTomTomStyle(style)) return style;
  const name = JSON.stringify((style as { map?: string } | undefined)?.map ?? style ?? '');
  if (isVector) return vectorStyle(name);
  if (name.includes('labels')) warnOnce(`the map style ${name} is missing here, so the basic map is shown.`);
  const rasters = /satellite|hybrid/.test(name)
    ? {
        [BASE_LAYER]: { ...rasterSource('map/1/tile/sat/main', 'jpg'), maxzoom: DEEPEST_SATELLITE_ZOOM },
        [ROADS_LAYER]: drawnSource('map/1/tile/hybrid/main'),
      }
    : { [BASE_LAYER]: drawnSource(`map/1/tile/basic/${/night|dark/.test(name) ? 'night' : 'main'}`) };
  return {
    version: 8,
    sources: { ...rasters, nothing: { type: 'geojson', data: { type: 'FeatureCollection', features: [] } } },
    layers: [
      ...Object.keys(rasters).map((id) => ({ id, type: 'raster', source: id })),
      // Pages put their route under the first layer of buildings, and throw if there is none.
      { id: 'tomtom-buildings', type: 'fill-extrusion', source: 'nothing' },
    ],
  } satisfies Style;
}

/** By the name of its parameter. They are read for each request, so they may change. */
export type TileSettings = Partial<Record<'key' | 'language' | 'view', string>>;

/** Adds the settings after the page's own transform, which may send a request elsewhere. */
export function addingParameters(
  settings: TileSettings,
  own: TransformRequest | null | undefined,
): TransformRequest {
  function complete(resource: Resource): Resource {
    let { url } = resource;
    if (!TOMTOM_URL.test(url)) return resource;
    const lacks = (name: string) => !RegExp(`[?&]${name}=`).test(url);
    for (const name of LABELLED_TILE.test(url)
      ? (['language', 'view', 'key'] as const)
      : (['key'] as const)) {
      const value = settings[name];
      if (value && lacks(name)) url += `${url.includes('?') ? '&' : '?'}${name}=${encodeURIComponent(value)}`;
    }
    if (lacks('key')) warnOnce("tt.map has no key, so TomTom's tiles will not load.");
    return { ...resource, url };
  }
  return (url, kind) => {
    const given = own?.(url, kind);
    return given instanceof Promise
      ? given.then((later) => complete(later ?? { url }))
      : complete(given ?? { url });
  };
}
