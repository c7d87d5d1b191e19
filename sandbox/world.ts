// What a sandbox knows. The endpoints read requests and write replies, and ask this for all the rest.
import type { LatLon, Mode } from './data/format.js';
import type { Box } from './geo.js';
import type { Entry, Finder } from './search/entry.js';

export interface World {
  gazetteer: Gazetteer;
  roads: Roads;
  /** Such as `Europe/Berlin`. Without it, times are in UTC. */
  timeZone?: string;
  /** Called when a search finds nothing, or a point is off the map. */
  onMiss?(): void;
}

/** The fields of a search result. */
export interface Description {
  address: { freeformAddress: string } & Partial<Record<string, string>>;
  poi?: { name: string; phone?: string; url?: string; [field: string]: unknown };
  [field: string]: unknown;
}

export interface Gazetteer {
  /** The points of interest. */
  places: Entry[];
  /** Options that ask for more fields, and that it must refuse. */
  lacks: string[];
  findPlaces: Finder;
  findAddresses: Finder;
  findById(id: string): Entry | undefined;
  /** The query for a structured address. It is empty if the address cannot be here. */
  queryOf(part: (name: string) => string): string;
  isInCountry(entry: Entry, code: string): boolean;
  describe(entry: Entry): Description;
  /** Nearest first. */
  addressesNear(position: LatLon, limit: number, radius: number): Entry[];
  crossingsNear(position: LatLon, limit: number, radius: number): Entry[];
  /** `types` are entity types in lower case. */
  geographyAt(position: LatLon, types: string[]): Entry | undefined;
  /** km/h. */
  speedLimitAt?(entry: Entry): number | undefined;
}

/** How one call travels. */
export interface Travel {
  mode: Mode;
  /** km/h. */
  topSpeed: number;
  isShortest: boolean;
  avoid: string[];
  areas: Box[];
}

export interface Effort {
  metres: number;
  seconds: number;
}

export interface Trip extends Effort {
  /** What the route minimises. */
  cost: number;
}

/** Its effort is that from the start of the leg. */
export interface Turn extends Effort {
  pointIndex: number;
  /** Degrees to the right. */
  angle: number;
  street?: string;
}

/** In whole metres and seconds. */
export interface Leg extends Effort {
  /** At least two, so that a leg that goes nowhere is still a line. */
  points: LatLon[];
  firstStreet?: string;
  lastStreet?: string;
  turns(): Turn[];
}

/** What a stop adds to a route. */
export interface Detour extends Effort {
  /** Metres along the route at which it begins. */
  offset: number;
}

export interface Roads {
  countryCode?: string;
  /** Where a position joins the roads, if it is near one. */
  match(position: LatLon, mode: Mode): LatLon | undefined;
  /** The best route through matched stops, and up to so many alternatives. */
  routes(stops: LatLon[], travel: Travel, alternatives: number): Leg[][];
  /** A row for each origin. A trip is missing if one of its ends cannot be matched. */
  trips(origins: LatLon[], destinations: LatLon[], travel: Travel): (Trip | undefined)[][];
  /** The outline of what a budget reaches from a matched origin. */
  outline(origin: LatLon, travel: Travel, measure: keyof Effort, budget: number): LatLon[];
  /** For each stop. One of more than `mostSeconds` may be missing. */
  detours(route: LatLon[], stops: LatLon[], travel: Travel, mostSeconds: number): (Detour | undefined)[];
}
