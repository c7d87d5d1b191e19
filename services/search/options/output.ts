import { choice, choices, language, SEARCH_LANGUAGES } from '../../../src/kit.js';

export const INDEXES = ['POI', 'PAD', 'Addr', 'Str', 'XStr', 'Geo', 'EPP'] as const;

export const entityTypes = choices([
  'Country',
  'CountrySubdivision',
  'CountrySecondarySubdivision',
  'CountryTertiarySubdivision',
  'Municipality',
  'MunicipalitySubdivision',
  'MunicipalitySecondarySubdivision',
  'Neighbourhood',
  'PostalCodeArea',
]);

export const inLanguage = {
  /** The language of the results, matched to the nearest that search has. `NGT` gives local names. */
  language: language(SEARCH_LANGUAGES),
};

export const locale = {
  ...inLanguage,
  /** Whose view of disputed borders to show. */
  view: choice(['Unified', 'AR', 'CN', 'IL', 'IN', 'KR', 'MA', 'PK', 'RS', 'RU', 'TR', 'TW']),
};

export const withMapcodes = {
  /** Adds mapcodes of these kinds to each result. */
  mapcodes: choices(['Local', 'International', 'Alternative']),
};

export const withPostalCodes = {
  /** The indexes whose results get extended postal codes. */
  extendedPostalCodesFor: choices([...INDEXES, 'None']),
};

export const ofEntityType = {
  /** Limits the results to geographies of these kinds. */
  entityTypeSet: entityTypes,
};
