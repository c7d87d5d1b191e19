import type { LatLon } from '../data/format.js';
import { metresBetween } from '../geo.js';
import type { Entry } from '../search/entry.js';
import { wordsOf } from '../search/words.js';
import type { World } from '../world.js';

const TYPES = {
  POI: 'poi',
  Street: 'street',
  Geography: 'area',
  'Point Address': 'address',
  'Address Range': 'address',
  'Cross Street': 'intersection',
};

export const typeOf = ({ type }: Entry): string => TYPES[type];

/** TomTom's list of ids is not known, so they are made from the names of categories. */
const toPoiType = (name: string) => wordsOf(name).join('_');

export const poiTypesOf = ({ categories = [] }: Entry): string[] =>
  categories.flatMap(({ name, synonyms }) => [name, ...synonyms].map(toPoiType));

export function suggestionOf(entry: Entry, { gazetteer }: World, origin?: LatLon) {
  const { id, name, position } = entry;
  const type = typeOf(entry);
  const { freeformAddress, country } = gazetteer.describe(entry).address;
  return {
    id,
    type,
    title: name,
    subtitles: [...freeformAddress.split(', '), country].filter((line) => line && line !== name),
    distanceInMeters: origin && Math.round(metresBetween(origin, position)),
    more: {
      operation: 'details',
      pathParameters: [
        { parameter: 'type', argument: type === 'address' ? 'addresses' : `${type}s` },
        { parameter: 'id', argument: id },
      ],
    },
  };
}

export function toPlace(entry: Entry, world: World, origin?: LatLon) {
  const { position, categories, brands } = entry;
  const { address, poi: { phone, url } = {} } = world.gazetteer.describe(entry);
  return {
    ...suggestionOf(entry, world, origin),
    position: { type: 'Point', coordinates: [position.lon, position.lat] },
    address: {
      street: address.streetName,
      houseNumber: address.streetNumber,
      postalCode: address.postalCode,
      extendedPostalCode: address.extendedPostalCode,
      neighborhood: address.neighbourhood,
      municipalitySubdivision: address.municipalitySubdivision,
      municipality: address.municipality,
      countrySubdivision: address.countrySubdivision,
      country: address.country,
      countryCodeIso2: address.countryCode,
    },
    poiTypes: categories?.slice(0, 1).map(({ name }) => ({ id: toPoiType(name), name })),
    poiBrands: brands?.map((name) => ({ name })),
    contacts: phone || url ? [{ phones: phone ? [phone] : [], websites: url ? [url] : [] }] : undefined,
  };
}
