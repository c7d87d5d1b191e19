import type { LayerGroup, Map } from 'leaflet';
import type { LatLon, TomTom } from 'waychain';
import { showCode } from '../inspector/code-sample.js';
import { clearRequests } from '../inspector/request-log.js';
import type { State, Stop } from '../link.js';
import { shortAddress } from '../ui/place.js';

/** What a tool works with while it is open. */
export interface Context {
  tomtom: TomTom;
  isLive: boolean;
  map: Map;
  /** For all that the tool draws. */
  layer: LayerGroup;
  state: State;
  /** Fires when the tool closes. */
  signal: AbortSignal;
  /** Writes the state to the URL, as a step that Back undoes. */
  save(this: void): void;
  /** The same for a small change, which is no step of its own. */
  amend(this: void): void;
  open(this: void, tool: State['tool']): void;
}

export interface Tool {
  element: HTMLElement;
  /** `closedCard` tells that the click has closed a card. */
  onMapClick?(this: void, position: LatLon, closedCard: boolean): unknown;
}

/** Makes the function that begins a tool's next run: it aborts the one before, and gives the new signal. */
export function createRuns({ signal, save, map }: Context): () => AbortSignal {
  let current: AbortController | undefined;
  signal.addEventListener('abort', () => current?.abort());
  return () => {
    current?.abort();
    current = new AbortController();
    if (signal.aborted) current.abort();
    else {
      save();
      map.closePopup();
      clearRequests();
      showCode();
    }
    return current.signal;
  };
}

/**
 * Makes the function that begins a follow-up to a run, such as a search along its route. It aborts the
 * follow-up before, and leaves the run's own result and requests alone.
 */
export function createFollowUps({ save }: Context): (run: AbortSignal) => AbortSignal {
  let current: AbortController | undefined;
  return (run) => {
    current?.abort();
    current = new AbortController();
    save();
    return AbortSignal.any([run, current.signal]);
  };
}

/** A stop at a point of the map, called by its coordinates until `onNamed` tells that it has its address. */
export function stopAt(
  { tomtom, signal, amend }: Context,
  position: LatLon,
  onNamed: (stop: Stop) => void,
): Stop {
  const stop = { ...position, label: `${position.lat}, ${position.lon}` };
  tomtom.reverseGeocode({ position, radius: 200, signal }).go(
    (found) => {
      if (!found) return;
      stop.label = shortAddress(found.address);
      amend();
      onNamed(stop);
    },
    // The coordinates will do.
    () => {},
  );
  return stop;
}
