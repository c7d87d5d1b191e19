// What the tab has paid for.
import type { Context } from '../tool.js';

/** The sandbox's answers must not pass for TomTom's. */
const journals = { live: new Map<string, string>(), sandbox: new Map<string, string>() };

export const journalOf = ({ isLive }: Context): Map<string, string> => journals[isLive ? 'live' : 'sandbox'];

const askFirst = (event: Event) => event.preventDefault();

/** While there are results that were not downloaded, the browser asks before the page is left. */
export function setUnsaved(isUnsaved: boolean): void {
  if (isUnsaved) addEventListener('beforeunload', askFirst);
  else removeEventListener('beforeunload', askFirst);
}
