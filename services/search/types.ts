// The Search API's replies. It may add fields and values at any time; all of them reach the caller.
import type { LatLon } from '../../src/kit.js';

export type EntityType =
  | 'Country'
  | 'CountrySubdivision'
  | 'CountrySecondarySubdivision'
  | 'CountryTertiarySubdivision'
  | 'Municipality'
  | 'MunicipalitySubdivision'
  | 'MunicipalitySecondarySubdivision'
  | 'Neighbourhood'
  | 'PostalCodeArea';

export interface SearchSummary {
  /** The query as the server normalised it. */
  query?: string;
  queryType?: 'NEARBY' | 'NON_NEAR';
  /** Milliseconds. */
  queryTime: number;
  numResults: number;
  offset: number;
  /** This is not a true count, because broad searches report exactly 100. */
  totalResults: number;
  fuzzyLevel: number;
  geoBias?: LatLon;
  geobiasCountry?: string;
  queryIntent?: { type: 'COORDINATE' | 'NEARBY' | 'W3W' | 'BOOKMARK'; details: Record<string, unknown> }[];
}

export interface Address {
  streetNumber?: string;
  streetName?: string;
  neighbourhood?: string;
  municipality?: string;
  municipalitySubdivision?: string;
  municipalitySecondarySubdivision?: string;
  countrySubdivision?: string;
  countrySubdivisionName?: string;
  countrySubdivisionCode?: string;
  countrySecondarySubdivision?: string;
  countryTertiarySubdivision?: string;
  postalCode?: string;
  extendedPostalCode?: string;
  postalName?: string;
  countryCode?: string;
  countryCodeISO3?: string;
  country?: string;
  /** The whole address on one line. */
  freeformAddress?: string;
  localName?: string;
}

export interface Viewport {
  topLeftPoint: LatLon;
  btmRightPoint: LatLon;
}

export interface OpeningTime {
  date: string;
  hour: number;
  minute: number;
}

export interface Poi {
  name: string;
  phone?: string;
  /** It often lacks `https://`. */
  url?: string;
  brands?: { name: string }[];
  categorySet: { id: number }[];
  categories: string[];
  classifications: { code: string; names: { nameLocale: string; name: string }[] }[];
  openingHours?: { mode: string; timeRanges: { startTime: OpeningTime; endTime: OpeningTime }[] };
  timeZone?: { ianaId: string };
}

export interface Mapcode {
  type: 'Local' | 'International' | 'Alternative';
  fullMapcode: string;
  territory?: string;
  code?: string;
}

/** Ids for follow-up calls, such as `additionalData` and `evChargingAvailability`. */
export type DataSources = Partial<
  Record<'geometry' | 'chargingAvailability' | 'parkingAvailability' | 'fuelPrice', { id: string }>
>;

export interface Connector {
  connectorType: string;
  ratedPowerKW: number;
  voltageV?: number;
  currentA?: number;
  currentType: 'AC1' | 'AC3' | 'DC';
}

/** One result of a search or of geocoding. Any option that takes a point takes it. */
export interface Place {
  type:
    | 'POI'
    | 'Street'
    | 'Geography'
    | 'Point Address'
    | 'Address Range'
    | 'Cross Street'
    | 'Extended Postal Point';
  id: string;
  score: number;
  /** Metres from `center`. */
  dist?: number;
  info?: string;
  entityType?: EntityType;
  /** From geocoding: how well the result fits the query, from 0 to 1. */
  matchConfidence?: { score: number };
  poi?: Poi;
  address: Address;
  position: LatLon;
  viewport?: Viewport;
  boundingBox?: Viewport;
  entryPoints?: { type: 'main' | 'minor'; functions?: string[]; position: LatLon }[];
  addressRanges?: { rangeLeft?: string; rangeRight?: string; from: LatLon; to: LatLon };
  mapcodes?: Mapcode[];
  relatedPois?: { relationType: 'child' | 'parent'; id: string }[];
  fuelTypes?: string[];
  vehicleTypes?: string[];
  chargingPark?: { connectors: Connector[] };
  dataSources?: DataSources;
}

/** A result of a search that finds only points of interest. */
export interface PoiPlace extends Place {
  poi: Poi;
}

/** The results, with the reply's summary as a property that loops and JSON do not see. */
export type Places<Item = Place> = Item[] & { readonly summary: SearchSummary };

export interface SearchReply<Item = Place> {
  summary: SearchSummary;
  results: Item[];
}

export interface ReverseAddress extends Address {
  streetNameAndNumber?: string;
  routeNumbers?: string[];
  /** Such as `30.00KPH`. */
  speedLimit?: string;
  /** The corners are `lat,lon` text. */
  boundingBox?: { northEast: string; southWest: string; entity: string };
  crossStreet?: string;
  building?: string;
  /** @deprecated Use `streetName`. */
  street?: string;
  /** @deprecated Use `streetNumber`. */
  buildingNumber?: string;
  /** @deprecated TomTom is withdrawing it. */
  sideOfStreet?: string;
  /** @deprecated TomTom is withdrawing it. */
  offsetPosition?: string;
}

/** One result of `reverseGeocode` or `crossStreetLookup`. */
export interface ReverseResult {
  address: ReverseAddress;
  /** `lat,lon` text. Any option that takes a point takes it. */
  position: string;
  id?: string;
  matchType?: 'AddressPoint' | 'HouseNumberRange' | 'Street';
  entityType?: EntityType;
  roadClass?: { type: string; values: string[] }[];
  roadUse?: string[];
  mapcodes?: Mapcode[];
  dataSources?: DataSources;
}
