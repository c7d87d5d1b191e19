// Places Search in the box. Its results get the fields of classic search, so that all else works on one shape.
import {
  onClientOf,
  type Place,
  placeDetails,
  type PlaceDetails,
  type PlaceSuggestion,
  suggestPlaces,
} from '../../entry/lite.js';
import type { Search } from './search-chain.js';
import { isOptionOf } from '../chain-options.js';

const TYPES = {
  poi: 'POI',
  address: 'Point Address',
  street: 'Street',
  intersection: 'Cross Street',
  area: 'Geography',
} as const;

/** By the place that stands for it in the list: a suggestion whose details are still to be fetched. */
const suggestions = new WeakMap<Place, PlaceSuggestion>();

export const isPlacesSearch = (chain: object): boolean => 'sessionId' in chain;

export function toPlace(result: Place | PlaceSuggestion | PlaceDetails): Place {
  if (!('title' in result) || 'score' in result) return result as Place;
  const {
    type,
    title,
    subtitles = [],
    distanceInMeters,
    address,
    position,
  } = result as Partial<PlaceDetails>;
  const place = {
    ...result,
    type: TYPES[type!],
    score: 0,
    dist: distanceInMeters,
    poi: type === 'poi' ? { name: title } : undefined,
    position: position && { lat: position.coordinates[1], lon: position.coordinates[0] },
    address: {
      ...address,
      streetName: address?.street,
      streetNumber: address?.houseNumber,
      localName: address?.municipality,
      countryCode: address?.countryCodeIso2,
      countrySubdivisionCode: address?.countrySubdivisionCodeIso?.split('-').pop(),
      freeformAddress: (type === 'poi' ? subtitles : [title, ...subtitles]).join(', '),
    },
  } as Place;
  if (!position) suggestions.set(place, result);
  return place;
}

export const lacksDetails = (place: Place): boolean => suggestions.has(place);

/** The options of `chain` that `other` has too, with its key and signal. */
function sharedOptions(chain: Search, other: object): object {
  const options = Object.entries({ ...chain.toJSON(), key: chain.key(), signal: chain.signal() });
  return Object.fromEntries(
    options.filter(([name]) => isOptionOf(other, name) && !/fields|params/.test(name)),
  );
}

export async function fetchDetails(chain: Search, place: Place): Promise<Place | undefined> {
  const details = onClientOf(chain, placeDetails)({ place: suggestions.get(place) });
  const found = await details.set(sharedOptions(chain, details)).go();
  return found?.position && toPlace({ ...suggestions.get(place), ...found });
}

/** A search of Places Search, on the same client and with the options that it can take. */
export function asPlacesSearch(chain: Search): Search {
  if (isPlacesSearch(chain)) return chain;
  const suggest = onClientOf(chain, suggestPlaces)();
  return suggest.set(sharedOptions(chain, suggest)) as unknown as Search;
}

/** Fields that are not named one by one are reported to be billed differently. */
export function withNeededFields(chain: Search): Search {
  const { fields, center } = chain.toJSON() as Record<string, unknown>;
  if (!isPlacesSearch(chain) || 'poiTypes' in chain || fields) return chain;
  return chain.set({ fields: `id,type,title,subtitles${center ? ',distanceInMeters' : ''}` });
}
