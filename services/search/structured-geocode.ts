import { defineService } from '../../src/client/define-service.js';
import { text } from '../../src/client/kinds.js';
import { option } from '../../src/client/option.js';
import { required } from '../../src/client/rules.js';
import { readCountry } from '../../src/values/choice.js';
import { geocoding } from './options/geocoding.js';
import { toPlaces } from './places.js';

/** Finds the position of an address that is given in parts. Blank parts are left out. */
export const structuredGeocode = defineService({
  api: 'search',
  fields: {
    /** The country, as an ISO 3166 code of two or three letters. */
    countryCode: required(option<string, string>(readCountry)),
    /** The house number. */
    streetNumber: text,
    /** The street. */
    streetName: text,
    /** A street that crosses `streetName`. */
    crossStreet: text,
    /** The city or town. */
    municipality: text,
    /** The part of the city. */
    municipalitySubdivision: text,
    /** The named area within the county. */
    countryTertiarySubdivision: text,
    /** The county. */
    countrySecondarySubdivision: text,
    /** The state or province. */
    countrySubdivision: text,
    /** The postal code. */
    postalCode: text,
    ...geocoding,
  },
  path: () => ['structuredGeocode.json'],
  result: toPlaces,
});
