import type { Place } from 'waychain';

/** A search result, of which only `position` and a name or an address are needed. */
export interface SandboxPlace extends Partial<Omit<Place, 'position' | 'poi' | 'address'>> {
  /** An array or a text has the latitude first. */
  position: { lat: number; lon: number } | { lat: number; lng: number } | readonly number[] | string;
  poi?: Partial<Place['poi']>;
  /** A text is taken as the `freeformAddress`. */
  address?: Place['address'] | string;
}
