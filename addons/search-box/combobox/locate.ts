import { onClientOf, type Place, reverseGeocode, type ReverseResult } from '../../../entry/lite.js';
import type { Search } from '../search-chain.js';

const FIX = { enableHighAccuracy: true, timeout: 15_000, maximumAge: 60_000 };
/** A position that is vaguer than this, in metres, would name somebody else's door. */
const VAGUEST_FOR_A_HOUSE = 100;

function toPlace({ id = '', address, position }: ReverseResult): Place {
  const [lat, lon] = position.split(',').map(Number) as [number, number];
  const type = address.streetNumber ? 'Point Address' : address.streetName ? 'Street' : 'Geography';
  return { type, id, score: 0, address, position: { lat, lon } };
}

/** The address where the user is, by the client, key and language of `chain`. A vague position gives the town. */
export async function locate(chain: Search): Promise<Place | undefined> {
  const { coords } = await new Promise<GeolocationPosition>((resolve, reject) =>
    navigator.geolocation.getCurrentPosition(resolve, reject, FIX),
  );
  const found = await onClientOf(chain, reverseGeocode)()
    .set({ key: chain.key(), language: chain.language?.(), signal: chain.signal() })
    .position([coords.latitude, coords.longitude])
    .entityType(coords.accuracy > VAGUEST_FOR_A_HOUSE ? 'Municipality' : null)
    .go();
  return found && toPlace(found);
}
