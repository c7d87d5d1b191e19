import type { Call } from '../call.js';
import { familyOf } from '../data/categories.js';
import type { PlaceRecord } from '../data/format.js';
import { districtAt, municipality } from './catalogue.js';
import type { Entry } from './entry.js';

/** Degrees around a point that its viewport shows. */
const MARGIN = 0.001;

export function addressOf(entry: Entry) {
  const { type, name, street, number, position, place } = entry;
  const line =
    type === 'POI' ? [street, number].filter(Boolean).join(' ') : entry === municipality ? '' : name;
  return {
    streetNumber: number,
    streetName: type === 'Cross Street' ? name : street,
    municipalitySubdivision: entry === municipality ? undefined : districtAt(position).name,
    municipality: municipality.name,
    countrySubdivision: municipality.name,
    postalCode: place?.postcode,
    countryCode: 'UY',
    country: 'Uruguay',
    countryCodeISO3: 'URY',
    freeformAddress: [line, municipality.name].filter(Boolean).join(', '),
    localName: municipality.name,
  };
}

function poiOf({ name, phone, url, brand, category }: PlaceRecord, { params }: Call) {
  const [own, parent] = familyOf(category);
  const names = [...new Set([own, parent])].map((entry) => entry.name.toLowerCase());
  const code = parent.name.replace('é', 'e').replace(/\W+/g, '_').toUpperCase();
  return {
    name,
    phone,
    url,
    brands: brand && [{ name: brand }],
    categorySet: [{ id: category }],
    categories: names,
    classifications: [{ code, names: names.map((label) => ({ nameLocale: 'en-US', name: label })) }],
    timeZone: params.has('timeZone') ? { ianaId: 'America/Montevideo' } : undefined,
  };
}

export function resultOf(entry: Entry, score: number, call: Call) {
  const { type, id, entityType, place, position } = entry;
  const near = (degrees: number, side: number) => +(degrees + side * MARGIN).toFixed(5);
  const { south, west, north, east } = entry.box ?? {
    south: near(position.lat, -1),
    west: near(position.lon, -1),
    north: near(position.lat, 1),
    east: near(position.lon, 1),
  };
  return {
    type,
    id,
    score: +score.toFixed(6),
    entityType,
    poi: place && poiOf(place, call),
    address: addressOf(entry),
    position,
    viewport: { topLeftPoint: { lat: north, lon: west }, btmRightPoint: { lat: south, lon: east } },
  };
}
