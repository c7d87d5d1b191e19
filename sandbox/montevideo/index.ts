import { fetchOf, type SandboxFetch } from '../fetch.js';
import { roads } from './roads/index.js';
import { gazetteer } from './search/index.js';

let hasWarned = false;

function onMiss(): void {
  if (hasWarned) return;
  hasWarned = true;
  console.warn(
    'waychain sandbox: nothing was found. This sandbox knows only central Montevideo, such as "Teatro Solís" and ' +
      '"Colonia 1329". To test with places of your own, use createSandbox from waychain/sandbox/custom.',
  );
}

/**
 * Answers from the sandbox, with no key and no network: `configure({ fetch: sandboxFetch })`.
 * It knows central Montevideo. What it has no data for gets a 501 with the reason.
 */
export const sandboxFetch: SandboxFetch = fetchOf({
  gazetteer,
  roads,
  onMiss,
  timeZone: 'America/Montevideo',
});
