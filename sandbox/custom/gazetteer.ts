import { spatialIndex } from '../geo.js';
import { notImplemented } from '../refusal.js';
import type { Entry } from '../search/entry.js';
import type { Gazetteer } from '../world.js';
import { parserOf } from '../search/parser.js';
import { wordsOf } from '../search/words.js';
import { categoryNamesOf, describe, entriesOf, streetKeyOf } from './entries.js';
import type { OwnPlace } from './read-places.js';

const ABBREVIATIONS = `street st saint, road rd, avenue ave av, boulevard blvd, drive dr, lane ln, court ct, place pl, square sq,
  highway hwy, parkway pkwy, north n, south s, east e, west w, strasse str`;

/** A place that does not give its country in this kind of code is not ruled out. */
function isInCountry(entry: Entry, code: string): boolean {
  const own = describe(entry).address[code.length === 2 ? 'countryCode' : 'countryCodeISO3'];
  return !own || own.toUpperCase() === code;
}

function queryOf(part: (name: string) => string): string {
  if (!part('streetName')) return part('postalCode') || part('municipality');
  if (part('crossStreet')) return `${part('streetName')} & ${part('crossStreet')}`;
  return `${part('streetNumber')} ${part('streetName')}, ${part('municipality')} ${part('postalCode')}`;
}

export function gazetteerOf(places: OwnPlace[]): Gazetteer {
  const { pois, addresses, streets } = entriesOf(places);
  const keyOf = (entry: Entry, number = '') => `${streetKeyOf(entry)} ${wordsOf(number).join('')}`;
  const houses = new Map(addresses.toReversed().map((entry) => [keyOf(entry, entry.number), entry]));
  const byId = new Map([...addresses, ...streets, ...pois].map((entry) => [entry.id, entry]));
  const nearest = spatialIndex(addresses);
  const isAddress = ({ type }: Entry) => type !== 'Geography';
  return {
    places: pois,
    // Opening hours and the like come back if they were given.
    lacks: [],
    ...parserOf({
      abbreviations: ABBREVIATIONS,
      places: pois,
      names: [...streets, ...addresses.filter(({ street }) => !street)],
      crossings: [],
      houseAt: (street, number) => houses.get(keyOf(street, number)),
      describe,
      textsOf(entry) {
        const description = describe(entry);
        const where = entry.entityType === 'PostalCodeArea' ? description.address.municipality : undefined;
        return { kind: categoryNamesOf(description).join(' '), where };
      },
    }),
    findById: (id) => byId.get(id),
    queryOf,
    isInCountry,
    describe,
    addressesNear: (position, limit, radius) => nearest(position, limit, radius, isAddress),
    crossingsNear() {
      throw notImplemented('has no streets between your places, so no crossings');
    },
    geographyAt(position, types) {
      const here = nearest(position, 1, Infinity, isAddress)[0]?.description.address;
      const isHere = ({ entityType, name }: Entry) =>
        types.includes(`${entityType}`.toLowerCase()) &&
        [here?.municipality, here?.postalCode].includes(name);
      return nearest(position, 1, Infinity, isHere)[0];
    },
  };
}
