// The replies of Places Search v3. They are known second-hand, and only the fields that were asked for come back.
import type { Point } from 'geojson';

export type PlaceType = 'poi' | 'address' | 'street' | 'intersection' | 'area';

/** It has no position: pass it to `placeDetails`. */
export interface PlaceSuggestion {
  id: string;
  type: PlaceType;
  title: string;
  subtitles?: string[];
  /** With `center`. */
  distanceInMeters?: number;
  more?: { operation: string; pathParameters?: { parameter: string; argument: string }[] };
}

type AddressPart =
  | 'street'
  | 'houseNumber'
  | 'postalCode'
  | 'extendedPostalCode'
  | 'neighborhood'
  | 'municipalitySubdivision'
  | 'municipality'
  | 'countrySubdivision'
  | 'countrySubdivisionCodeIso'
  | 'country'
  | 'countryCodeIso2';

/** Any option that takes a point takes it. */
export interface PlaceDetails extends PlaceSuggestion {
  /** Longitude first. */
  position: Point;
  address?: Partial<Record<AddressPart, string>>;
  poiTypes?: { id: string; name: string }[];
  poiBrands?: { id?: string; name: string }[];
  contacts?: { type?: string; phones?: string[]; websites?: string[] }[];
  openingHours?: { date: string; timeRanges: { start: string; end: string; utcOffsetSeconds?: number }[] }[];
}
