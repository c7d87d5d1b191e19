// The extract that scripts/extract writes. A position is two whole numbers of steps from ORIGIN.

const ORIGIN = { lat: -34.9, lon: -56.15 };
/** A step is about a metre. */
const STEPS_IN_A_DEGREE = 1e5;

export interface LatLon {
  lat: number;
  lon: number;
}

export type Packed = [lat: number, lon: number];

export const pack = ({ lat, lon }: LatLon): Packed => [
  Math.round((lat - ORIGIN.lat) * STEPS_IN_A_DEGREE),
  Math.round((lon - ORIGIN.lon) * STEPS_IN_A_DEGREE),
];

export const unpack = (lat: number, lon: number): LatLon => ({
  lat: Math.round(lat + ORIGIN.lat * STEPS_IN_A_DEGREE) / STEPS_IN_A_DEGREE,
  lon: Math.round(lon + ORIGIN.lon * STEPS_IN_A_DEGREE) / STEPS_IN_A_DEGREE,
});

export type Mode = 'car' | 'bicycle' | 'pedestrian';

export interface Way {
  name?: string;
  /** OpenStreetMap's `highway`. */
  kind: string;
  modes: Mode[];
  /** Vehicles may only go in the order of `nodes`. */
  oneway?: true;
  /** km/h. */
  limit?: number;
  /** The values of `avoid` that it falls under. */
  avoids?: string[];
  nodes: number[];
}

export interface PlaceRecord {
  id: string;
  name: string;
  at: Packed;
  category: number;
  /** The tag values that say what it is, such as `restaurant pizza`. */
  kinds: string;
  /** From 0 to 1: landmarks beat their namesakes. */
  prominence: number;
  street?: string;
  number?: string;
  postcode?: string;
  brand?: string;
  phone?: string;
  url?: string;
}

export interface City {
  name: string;
  at: Packed;
  districts: { name: string; at: Packed }[];
  places: PlaceRecord[];
  /** By street. One door may have several house numbers. */
  doors: Record<string, [...Packed, ...numbers: number[]][]>;
  nodes: Packed[];
  ways: Way[];
}
