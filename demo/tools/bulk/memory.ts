// What the tab has paid for, and what its user has picked. Each is kept under the address as it is sent.
import type { BatchItem, Place } from 'waychain';
import type { Context } from '../tool.js';

/** The match that the user picked for an address, and the text that found it. */
export interface Correction {
  query: string;
  place: Place;
}

const newMemory = () => ({
  journal: new Map<string, string>(),
  answers: new Map<string, BatchItem<Place | undefined>>(),
  corrections: new Map<string, Correction>(),
});

export type Memory = ReturnType<typeof newMemory>;

/** The sandbox's answers must not pass for TomTom's. */
const memories = { live: newMemory(), sandbox: newMemory() };

export const memoryOf = ({ isLive }: Context): Memory => memories[isLive ? 'live' : 'sandbox'];

const askFirst = (event: Event) => event.preventDefault();

/** While there are results that were not downloaded, the browser asks before the page is left. */
export function setUnsaved(isUnsaved: boolean): void {
  if (isUnsaved) addEventListener('beforeunload', askFirst);
  else removeEventListener('beforeunload', askFirst);
}
