import type { Library, LibraryMap } from './library.js';
import { CREDIT, TOMTOM_URL } from './style.js';

/** TomTom's own map always showed its name, so a page's own sources and options did not have to. */
export function showCredit(map: LibraryMap, { AttributionControl }: Library): void {
  let hasTomTomTiles = false;
  map.on('sourcedataloading', ({ sourceId }: { sourceId: string }) => {
    const source = map.getSource(sourceId);
    const urls = [source?.url, source?.serialize().tiles].flat();
    if (!source || !urls.some((url) => TOMTOM_URL.test(url as string))) return;
    hasTomTomTiles = true;
    source.attribution ||= CREDIT;
  });
  // Not sooner, as a page that turned the control off may add one of its own.
  map.on('idle', () => {
    if (!hasTomTomTiles || map.getContainer().querySelector('.maplibregl-ctrl-attrib')) return;
    map.addControl(new AttributionControl({ compact: false }));
  });
}
