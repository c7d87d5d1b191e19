import {
  choice,
  choices,
  decimal,
  flag,
  type List,
  local,
  type Numeric,
  option,
  readInteger,
  readList,
  readText,
  requiredUnless,
  subject,
  text,
} from '../../../src/kit.js';
import { locale, withMapcodes } from './output.js';

export const poiQuery = {
  /** What to look for. It may be blank if `categorySet` or `brandSet` is set. */
  query: subject(local(text)),
};

export const asYouType = {
  /** Treats the query as unfinished text, as in search as you type. */
  typeahead: flag,
};

export const chargers = {
  /** Limits the results to chargers with one of these connectors. */
  connectorSet: choices([
    'StandardHouseholdCountrySpecific',
    'IEC62196Type1',
    'IEC62196Type1CCS',
    'IEC62196Type2CableAttached',
    'IEC62196Type2Outlet',
    'IEC62196Type2CCS',
    'IEC62196Type3',
    'Chademo',
    'GBT20234Part2',
    'GBT20234Part3',
    'IEC60309AC3PhaseRed',
    'IEC60309AC1PhaseBlue',
    'IEC60309DCWhite',
    'Tesla',
  ]),
  /** Limits the results to chargers of at least this power. */
  minPowerKW: decimal(),
  /** Limits the results to chargers of at most this power. */
  maxPowerKW: decimal(),
};

const isQuoted = (brand: string) => /^".*"$/.test(brand);

/** A comma would part the name, unless it is in quotes. */
const quoteBrand = (brand: string) => (brand.includes(',') && !isQuoted(brand) ? `"${brand}"` : brand);

function readBrands(value: unknown): string[] {
  const names = typeof value === 'string' ? (value.match(/ ?"[^",]*,[^"]{0,1000}"|[^,]+/g) ?? []) : value;
  return readList(names, readText).filter(Boolean);
}

export const poiFilters = {
  /** Limits the results to these categories, by the ids that `poiCategories` gives. */
  categorySet: option<List<Numeric>, number[]>((value) => readList(value, (id) => readInteger(id, 1))),
  /** Limits the results to these brands, by name. */
  brandSet: option<string | readonly string[], string[]>(readBrands, ({ query }, brands) => {
    query.brandSet = brands.map(quoteBrand);
  }),
  ...chargers,
  /** Limits the results to places that serve these vehicles. */
  vehicleTypeSet: choices(['Car', 'Truck']),
  /** Limits the results to stations that sell one of these fuels. */
  fuelSet: choices([
    'Petrol',
    'LPG',
    'Diesel',
    'Biodiesel',
    'DieselForCommercialVehicles',
    'E85',
    'LNG',
    'CNG',
    'Hydrogen',
    'AdBlue',
  ]),
};

export const queryOrFilter = requiredUnless<typeof poiQuery & typeof poiFilters>('query', [
  'categorySet',
  'brandSet',
]);

export const poiOutput = {
  ...locale,
  ...withMapcodes,
  /** Adds opening hours to each place. */
  openingHours: choice(['nextSevenDays']),
  /** Adds the time zone to each place. */
  timeZone: choice(['iana']),
  /** Adds the places that are part of each result, or that it is part of. */
  relatedPois: choice(['off', 'child', 'parent', 'all']),
};
