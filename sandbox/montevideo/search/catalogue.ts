import { familyOf } from '../../data/categories.js';
import { type LatLon, type PlaceRecord, unpack } from '../../data/format.js';
import { city } from '../../data/generated/city.js';
import { spatialIndex } from '../../geo.js';
import type { Entry } from '../../search/entry.js';
import { cityBox } from '../roads/network.js';
import { crossings, findAddress, nearestDoors, streets } from './streets.js';

export type PlaceEntry = Entry & { record: PlaceRecord };

export const municipality: Entry = {
  type: 'Geography',
  entityType: 'Municipality',
  id: 'city',
  name: city.name,
  position: unpack(...city.at),
  box: cityBox,
};

export const districts = city.districts.map(({ name, at }, index): Entry => ({
  type: 'Geography',
  entityType: 'MunicipalitySubdivision',
  id: `district-${index}`,
  name,
  position: unpack(...at),
}));

const nearestDistricts = spatialIndex(districts);

/** The data has the centres of districts, but not their borders. */
export const districtAt = (position: LatLon): Entry => nearestDistricts(position, 1)[0]!;

/** A place that has no address of its own gets the street of a door this near. */
const NEXT_DOOR = 150;

export const places = city.places.map((place): PlaceEntry => {
  const position = unpack(...place.at);
  const street = place.street ?? nearestDoors(position, 1, NEXT_DOOR)[0]?.street;
  return {
    type: 'POI',
    id: place.id,
    name: place.name,
    position,
    street,
    number: place.street && place.number,
    categories: familyOf(place.category),
    brands: place.brand ? [place.brand] : [],
    prominence: place.prominence,
    record: place,
  };
});

const byId = new Map(
  [municipality, ...districts, ...places, ...streets, ...crossings].map((entry) => [entry.id, entry]),
);

export function findById(id: string): Entry | undefined {
  const [, streetId, number] = /^(street-\d+)\.(\d+)$/.exec(id) ?? [];
  const street = streetId && byId.get(streetId);
  return street ? findAddress(street.name, +number!) : byId.get(id);
}
