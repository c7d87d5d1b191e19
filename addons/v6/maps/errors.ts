import { warnOnce } from '../warn.js';
import type { LibraryMap } from './library.js';

const WORKER_ADVICE =
  "MapLibre's worker did not load, so no line is drawn and load never fires. With a bundler, give its address to MapLibre's setWorkerUrl first: see \"With a bundler\" in waychain's docs/migrating.md.";

/** Deals with the two errors after which a map would never fire `load`. */
export function watchErrors(map: LibraryMap): void {
  function onError({ error, tile }: { error?: Error; tile?: unknown }): void {
    if (error?.message?.startsWith('Worker failed')) warnOnce(WORKER_ADVICE);
    // MapLibre 5 draws no frame after a tile has failed.
    if (tile) map.triggerRepaint();
    // MapLibre logs an error only while nobody listens, and this listener should not count.
    map.off('error', onError);
    if (!map.listens('error')) console.error(error);
    map.on('error', onError);
  }
  map.on('error', onError);
}
