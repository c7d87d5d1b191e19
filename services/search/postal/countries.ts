// All that differs by country. To add one, give it a row here and a case in postal.test.js.
import type { Address } from '../types.js';

export interface Country {
  /** The house number comes before the street. It is asked only when a result's own text does not show the order. */
  isNumberFirst?: boolean;
  /** The pattern of a whole postcode, in capitals. A group marks the district, where its length varies. */
  postcode?: string;
  /** TomTom's `postalCode` is only a district here. */
  hasDistricts?: boolean;
  /** A result may have a `postalCode` all the same. */
  hasNoPostcodes?: boolean;
  /** The fields that may hold what forms ask for as the city, the best first, unless that is `localName`. */
  city?: (keyof Address)[];
  /** The same for the state, unless that is the country's first subdivision. */
  state?: (keyof Address)[];
  /** What may follow the state's name in that field. */
  stateSuffix?: RegExp;
}

const FOUR_DIGITS = '\\d{4}';

/** Each row is for the countries in its key. */
const COUNTRIES: Record<string, Country> = {
  AE: { isNumberFirst: true, hasNoPostcodes: true },
  AU: { isNumberFirst: true, postcode: FOUR_DIGITS, city: ['localName', 'municipalitySubdivision'] },
  'DZ FR HK IN KE LK MA MC MY NG PK SA SG TH VN': { isNumberFirst: true },
  'LU NZ PH TN ZA': { isNumberFirst: true, postcode: FOUR_DIGITS },
  'AT BE BG CH CY DK HU LI NO SI': { postcode: FOUR_DIGITS },
  'CZ GR SE SK': { postcode: '\\d{3} ?\\d{2}' },
  'ES IT': { state: ['countrySecondarySubdivision'] },
  'GB GG IM JE': {
    isNumberFirst: true,
    postcode: '([A-Z]{1,2}\\d[A-Z\\d]?) ?\\d[A-Z]{2}',
    hasDistricts: true,
  },
  BR: { postcode: '\\d{5}-?\\d{3}', hasDistricts: true },
  CA: { isNumberFirst: true, postcode: '[A-Z]\\d[A-Z] ?\\d[A-Z]\\d', hasDistricts: true },
  IE: { isNumberFirst: true, postcode: '[A-Z]\\d[\\dW] ?[\\dAC-FHKNPRTV-Y]{4}', hasDistricts: true },
  IL: { postcode: '\\d{7}', hasDistricts: true },
  NL: { postcode: '\\d{4} ?[A-Z]{2}', hasDistricts: true },
  PL: { postcode: '\\d{2}-?\\d{3}' },
  PT: { postcode: '\\d{4}-?\\d{3}', hasDistricts: true },
  TR: { city: ['municipalitySubdivision', 'localName'], state: ['municipality'], stateSuffix: / Centre$/ },
  TW: { postcode: '\\d{3}-?\\d{2,3}', hasDistricts: true, state: ['municipality'] },
  US: { isNumberFirst: true, postcode: '\\d{5}' },
};

export const countryOf = (code: string): Country =>
  Object.entries(COUNTRIES).find(([codes]) => codes.split(' ').includes(code))?.[1] ?? {};

/** Finds postcodes in a text. Where no pattern is known, five digits or more are too many for a house. */
export const postcodesOf = ({ postcode = '\\d{5,}' }: Country, flags: string): RegExp =>
  RegExp(`\\b(?:${postcode})\\b`, flags);
