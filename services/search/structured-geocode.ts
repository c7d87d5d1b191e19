import { defineService, demand, option, readCountry, required, type Rule, text } from '../../src/kit.js';
import { geocoding } from './options/geocoding.js';
import { v4Habits } from './options/v4.js';
import { toPlaces } from './places.js';
import { GEOCODING } from './products.js';

const parts = {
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
};

/** The country alone would be found, and pass for the address. */
const notAllBlank: Rule<typeof parts> = (values) => {
  const given = (Object.keys(parts) as (keyof typeof parts)[]).filter((name) => values[name] !== undefined);
  const hasText = given.some((name) => values[name]);
  demand(hasText || !given.length, given[0]!, 'is blank, and so is the rest of the address');
};

/** Finds the position of an address that is given in parts. Blank parts are left out. */
export const structuredGeocode = defineService({
  name: 'structuredGeocode',
  product: GEOCODING,
  fields: {
    /** The country, as an ISO 3166 code of two or three letters. */
    countryCode: required(option<string, string>(readCountry)),
    ...parts,
    ...geocoding,
    ...v4Habits,
  },
  rules: [notAllBlank],
  path: () => ['structuredGeocode.json'],
  result: toPlaces,
});
