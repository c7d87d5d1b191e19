import type { Entry } from '../../search/entry.js';
import type { Description } from '../../world.js';
import { districtAt, municipality, type PlaceEntry } from './catalogue.js';

function addressOf(entry: Entry & Partial<PlaceEntry>) {
  const { type, name, street, number, position, record } = entry;
  const line =
    type === 'POI' ? [street, number].filter(Boolean).join(' ') : entry === municipality ? '' : name;
  return {
    streetNumber: number,
    streetName: type === 'Cross Street' ? name : street,
    municipalitySubdivision: entry === municipality ? undefined : districtAt(position).name,
    municipality: municipality.name,
    countrySubdivision: municipality.name,
    postalCode: record?.postcode,
    countryCode: 'UY',
    country: 'Uruguay',
    countryCodeISO3: 'URY',
    freeformAddress: [line, municipality.name].filter(Boolean).join(', '),
    localName: municipality.name,
  };
}

export function describe(entry: Entry & Partial<PlaceEntry>): Description {
  const { record } = entry;
  return {
    poi: record && { name: record.name, phone: record.phone, url: record.url },
    address: addressOf(entry),
  };
}
