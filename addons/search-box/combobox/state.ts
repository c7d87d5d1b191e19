import type { Place } from '../../../entry/lite.js';

export type State =
  | { name: 'idle' }
  /** The typist has not paused yet. The suggestions for the text before stay, so that the list does not flicker. */
  | { name: 'waiting'; places: Place[] }
  | { name: 'searching'; places: Place[] }
  | { name: 'answered'; places: Place[] }
  /** The input is empty, and the list offers to find the user's own address. */
  | { name: 'offering' }
  | { name: 'locating' }
  /** Another try may work. */
  | { name: 'failed'; message: string }
  /** A refused key or a bad setting. Nothing is sent, and the input is a plain field. */
  | { name: 'broken'; message: string };

const NO_PLACES: Place[] = [];

export const placesIn = (state: State): Place[] => ('places' in state ? state.places : NO_PLACES);
