// What is not confirmed about Places Search v3.
import type { PlaceDetails, TomTom } from 'waychain';
import { THEATRE } from './calls.js';
import { type Assumption, preflightAllows, Untried } from './probe.js';

const PATH = '/maps/orbis/places';
const HEADERS = ['attributes', 'tomtom-api-key', 'tomtom-api-version'];
const ADDRESS_PARTS =
  'street houseNumber postalCode extendedPostalCode neighborhood municipalitySubdivision municipality countrySubdivision countrySubdivisionCodeIso country countryCodeIso2';

/** One request serves all the checks of a shape. Fuel stations tend to have brands, phones and opening hours. */
const stations = new WeakMap<TomTom, Promise<PlaceDetails[]>>();

function stationsOf(tomtom: TomTom): Promise<PlaceDetails[]> {
  if (!stations.has(tomtom))
    stations.set(tomtom, tomtom.discoverPlaces().poiTypes('fuel_station').center(THEATRE).limit(50).go());
  return stations.get(tomtom)!;
}

/** `names` are all that its objects may have, at any depth. */
const hasShape =
  (field: keyof PlaceDetails, kind: 'list' | 'object', names: string): Assumption =>
  async ({ tomtom }) => {
    const values = (await stationsOf(tomtom)).map((place) => place[field]).filter(Boolean);
    if (!values.length) throw new Untried('no result has it');
    if (values.some((value) => Array.isArray(value) !== (kind === 'list'))) return `it is no ${kind}`;
    const others = [...new Set(values.flatMap(namesIn))].filter((name) => !names.split(' ').includes(name));
    return others.length > 0 && `it has ${others.join(', ')}`;
  };

function namesIn(json: unknown): string[] {
  if (Array.isArray(json)) return json.flatMap(namesIn);
  return json && typeof json === 'object'
    ? [...Object.keys(json), ...Object.values(json).flatMap(namesIn)]
    : [];
}

export const PLACES_ASSUMPTIONS: Record<string, Assumption> = {
  'A page may call suggestPlaces': preflightAllows(`${PATH}/suggest`, 'POST', [...HEADERS, 'content-type']),
  'A page may call discoverPlaces': preflightAllows(`${PATH}/discover`, 'POST', [...HEADERS, 'content-type']),
  'A page may call placeDetails': preflightAllows(`${PATH}/details/pois/id`, 'GET', HEADERS),
  'A page may send sessionId': preflightAllows(`${PATH}/suggest`, 'POST', ['session-id']),
  'Places Search finds by poiTypes, with no query': async ({ tomtom }) =>
    !(await stationsOf(tomtom)).length && 'it found no fuel_station',
  "A place's address has the expected fields": hasShape('address', 'object', ADDRESS_PARTS),
  async 'The details of a house have what the search box fills a form with'({ tomtom }) {
    const asked = {
      query: 'Colonia 1329, Montevideo',
      types: 'address',
      fields: 'id,type,title,subtitles',
    } as const;
    const [suggestion] = await tomtom.suggestPlaces(asked).go();
    if (!suggestion) throw new Untried('no house was suggested');
    const { address = {} } = (await tomtom.placeDetails().place(suggestion).go()) ?? {};
    const missing = ['street', 'houseNumber', 'municipality', 'countryCodeIso2'].filter(
      (name) => !(name in address),
    );
    return (
      missing.length > 0 &&
      `it lacks ${missing.join(', ')}, and has ${Object.keys(address).join(', ') || 'nothing'}`
    );
  },
  'So have its poiTypes': hasShape('poiTypes', 'list', 'id name'),
  'So have its poiBrands': hasShape('poiBrands', 'list', 'id name'),
  'So have its contacts': hasShape('contacts', 'list', 'type phones websites'),
  'So have its openingHours': hasShape('openingHours', 'list', 'date timeRanges start end utcOffsetSeconds'),
};
