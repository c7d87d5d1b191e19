import { type Place, typeahead } from '../../../entry/lite.js';
import { toPlace } from '../from-places.js';
import type { Search } from '../search-chain.js';

function toPlaces(result: unknown): Place[] {
  if (Array.isArray(result)) return result.some((item) => item.title) ? result.map(toPlace) : result;
  // A search along a route gives its reply, and `bestResult` one place or none.
  return (result as { results?: Place[] } | undefined)?.results ?? (result ? [result as Place] : []);
}

/** Runs one search at a time, and does not repeat the one that is on its way or on show. */
export class Searcher {
  #latest: { identity: string; places: Promise<Place[]>; abort(): void } | undefined;

  find(chain: Search, text: string): Promise<Place[]> {
    const identity = JSON.stringify([chain.clone().set({ query: text }), chain.key()]);
    if (this.#latest?.identity === identity) return this.#latest.places;
    this.forget();
    // Through typeahead, whose calls go before others in a queue.
    const suggest = typeahead(chain, { delay: 0 });
    const places = suggest(text).then(toPlaces);
    const latest = { identity, places, abort: () => void suggest('') };
    places.catch(() => {
      if (this.#latest === latest) this.#latest = undefined;
    });
    this.#latest = latest;
    return places;
  }

  forget(): void {
    this.#latest?.abort();
    this.#latest = undefined;
  }
}

const warmed = new Set<string>();

/** Opens the connection while the user thinks of what to type. */
export function preconnect(chain: Search): void {
  const { url, headers = {} } = chain.clone().set({ query: 'a' }).toRequest();
  const { origin, searchParams } = new URL(url, location.href);
  // Only the sandbox answers for TomTom without a key, and it needs no connection.
  const isSandbox =
    origin.endsWith('api.tomtom.com') && !searchParams.has('key') && !('TomTom-Api-Key' in headers);
  if (isSandbox || origin === location.origin || warmed.has(origin)) return;
  warmed.add(origin);
  const link = document.createElement('link');
  document.head.append(Object.assign(link, { rel: 'preconnect', href: origin, crossOrigin: 'anonymous' }));
}
