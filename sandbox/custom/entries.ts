// What the user's places give a search to find: each place, the address of each point of interest, and their towns.
import { CATEGORIES, type Category, familyOf } from '../data/categories.js';
import { boxAround, middleOf } from '../geo.js';
import type { Entry } from '../search/entry.js';
import { fold } from '../search/words.js';
import type { Description } from '../world.js';
import { countryNamed, fillAddress, streetLineOf } from './address.js';
import type { OwnPlace } from './read-places.js';

export type OwnEntry = Entry & { description: Description };

export function describe(entry: Entry): Description {
  const { description } = entry as OwnEntry;
  return {
    ...description,
    address: { country: countryNamed(description.address.countryCode), ...description.address },
  };
}

const CATEGORY_BY_NAME = new Map(
  CATEGORIES.flatMap((category) =>
    [category.name, ...category.synonyms].map((name) => [fold(name), category]),
  ),
);

const fieldsOf = <Value>(list: unknown, field: string): Value[] =>
  [list ?? []].flat().flatMap((item) => (item as Record<string, Value | undefined>)[field] ?? []);

export const categoryNamesOf = ({ poi }: Description): string[] => [poi?.categories ?? []].flat().map(String);

/** A category that the sandbox does not know can still be filtered by, as its id is given. */
function familyById(id: number): Category[] {
  const ids = [id, +`${id}`.slice(0, 4)];
  return familyOf(id).map((known, at) => known ?? { id: ids[at], name: '', synonyms: [], tags: [] });
}

function categoriesOf(place: OwnPlace): Category[] {
  const given = fieldsOf<number>(place.poi?.categorySet, 'id');
  const named = categoryNamesOf(place).flatMap((name) => CATEGORY_BY_NAME.get(fold(name))?.id ?? []);
  return (given.length ? given : named).flatMap(familyById);
}

function poiEntryOf(place: OwnPlace): OwnEntry {
  const { id, position, poi } = place;
  const brands = fieldsOf<string>(poi!.brands, 'name');
  return {
    type: 'POI',
    id,
    name: poi!.name,
    position,
    categories: categoriesOf(place),
    brands,
    description: place,
  };
}

function addressEntryOf(id: string, place: OwnPlace, description: Description): OwnEntry {
  const { address, position } = place;
  const { streetName: street, streetNumber: number, municipality, postalCode, freeformAddress } = address;
  const entry = { id, position, street, number, description };
  if (street) return { ...entry, type: number ? 'Point Address' : 'Street', name: streetLineOf(address) };
  if (municipality && !postalCode && freeformAddress.startsWith(municipality))
    return { ...entry, type: 'Geography', entityType: 'Municipality', name: municipality };
  return { ...entry, type: 'Point Address', name: freeformAddress };
}

/** The first of each key. */
function unique(entries: OwnEntry[], keyOf: (entry: OwnEntry) => string): OwnEntry[] {
  const seen = new Set<string>();
  return entries.filter((entry) => !seen.has(keyOf(entry)) && seen.add(keyOf(entry)));
}

/** An area for each value of a part. Nothing tells where it is but its places, so it lies in their middle. */
function areasOf(places: OwnPlace[], part: 'municipality' | 'postalCode'): OwnEntry[] {
  const groups = new Map<string, OwnPlace[]>();
  for (const place of places.filter(({ address }) => address[part])) {
    const key = `${place.address[part]} ${place.address.countrySubdivision} ${place.address.countryCode}`;
    (groups.get(key) ?? groups.set(key, []).get(key)!).push(place);
  }
  return [...groups.values()].map((members, index) => {
    const given = members[0]!.address;
    const shared = Object.entries(given).filter(
      ([name]) => /^(country|municipality$)/.test(name) || name === part,
    );
    return {
      type: 'Geography',
      entityType: part === 'municipality' ? 'Municipality' : 'PostalCodeArea',
      id: `${part}-${index}`,
      name: given[part]!,
      position: middleOf(boxAround(members.map(({ position }) => position))),
      description: { address: fillAddress(Object.fromEntries(shared)) },
    };
  });
}

export const streetKeyOf = (entry: Entry): string =>
  `${entry.street}, ${(entry as OwnEntry).description.address.municipality}`;

/** A street that was not given itself lies at its first house. */
function streetOf(entry: OwnEntry): OwnEntry {
  if (!entry.number) return entry;
  const address = fillAddress({
    ...entry.description.address,
    streetNumber: undefined,
    freeformAddress: undefined,
  });
  return addressEntryOf(`${entry.id}.street`, { ...entry, address }, { address });
}

export function entriesOf(places: OwnPlace[]): Record<'pois' | 'addresses' | 'streets', OwnEntry[]> {
  const pois = places.filter(({ poi }) => poi);
  const given = places.filter(({ poi }) => !poi).map((place) => addressEntryOf(place.id, place, place));
  const implied = [
    ...pois
      .filter(({ poi, address }) => address.freeformAddress !== poi!.name)
      .map((place) => addressEntryOf(`${place.id}.address`, place, { address: place.address }))
      .filter(({ type }) => type !== 'Geography'),
    ...areasOf(places, 'municipality'),
    ...areasOf(places, 'postalCode'),
  ];
  const lineOf = ({ description }: OwnEntry) => description.address.freeformAddress;
  const taken = new Set(given.map(lineOf));
  const addresses = [...given, ...unique(implied, lineOf).filter((entry) => !taken.has(lineOf(entry)))];
  const onStreets = addresses.filter(({ street }) => street).sort((a, b) => +!!a.number - +!!b.number);
  return { pois: pois.map(poiEntryOf), addresses, streets: unique(onStreets, streetKeyOf).map(streetOf) };
}
