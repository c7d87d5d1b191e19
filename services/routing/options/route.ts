import {
  choice,
  choices,
  excludes,
  expect,
  fold,
  inBody,
  integer,
  language,
  type LatLon,
  type LineInput,
  type List,
  needs,
  type Numeric,
  option,
  readChoice,
  readHeading,
  readLine,
  readList,
  type Rule,
} from '../../../src/kit.js';
import type { LatitudeLongitude } from '../types.js';
import { jsonList } from './json.js';
import { toLatitudeLongitude } from './locations.js';
import { SECTION_TYPES, type SectionType } from './section-types.js';
import { travel, travelRules } from './travel.js';

const GUIDANCE_LANGUAGES =
  'af-ZA ar bg-BG cs-CZ da-DK de-DE el-GR en-GB en-US es-ES es-MX fi-FI fr-FR hu-HU id-ID it-IT ko-KR lt-LT ms-MY nb-NO nl-NL pl-PL pt-PT pt-BR ru-RU sk-SK sl-SI sv-SE th-TH tr-TR zh-TW';

export interface PointWaypoint {
  waypointSourceType: 'USER_DEFINED';
  supportingPointIndex: number;
}

export interface LegOptions {
  routeType?: string;
  avoids?: readonly { name: string }[];
  supportingPoints?: readonly LatitudeLongitude[];
  routeStop?: { pauseTimeInSeconds?: number; entryPoints?: readonly LatitudeLongitude[] };
}

/** The condition that there is a route to reconstruct. */
export const BASE_ROUTE = ['supportingPoints', 'encodedPolyline', 'legs'] as const;

const allOrNone = choice(['all', 'none']);

/** What routes and EV routes have in common. */
export const route = {
  ...travel,
  /** Adds turn instructions: as codes, as text, or as text with markup. */
  instructionsType: choice(['coded', 'text', 'tagged']),
  /** Adds to each instruction how to say its names, in this phonetic alphabet. */
  instructionPhonetics: choice(['LHP', 'IPA']),
  /** `all` adds to each instruction the points at which to announce it. */
  instructionAnnouncementPoints: allOrNone,
  /** `all` adds the road shields to each instruction. */
  instructionRoadShieldReferences: allOrNone,
  /** The language of the instructions, matched to the nearest that guidance has. */
  language: language(GUIDANCE_LANGUAGES),
  /** The format in which the API sends the points. A single `routing` call asks for `encodedPolyline`, which is far smaller and gives the same GeoJSON. */
  routeRepresentation: choice(['polyline', 'encodedPolyline', 'summaryOnly', 'none']),
  /** `full` gives the points with 7 decimals, and not 5. */
  coordinatePrecision: choice(['default', 'full']),
  /** Adds `progress`, with these measures along the route. */
  extendedRouteRepresentation: choices(['distance', 'travelTime', 'consumption']),
  /** `all` adds the travel times without traffic, and with historical and live traffic. */
  computeTravelTimeFor: allOrNone,
  /** The kinds of section to report. The withdrawn `tollRoad` is sent as `toll`. */
  sectionType: option<List<SectionType | 'tollRoad'>, SectionType[]>((value) =>
    readList(value, (item) => (fold(item) === 'tollroad' ? 'toll' : readChoice(item, SECTION_TYPES))),
  ),
  /** Adds the ways to pay to toll sections. */
  includeTollPaymentTypes: allOrNone,
  /** Whether the vehicle can use roads that take only electronic toll. */
  vehicleHasElectricTollCollectionTransponder: allOrNone,
  /** The side of the road to arrive on. */
  arrivalSidePreference: choice(['anySide', 'curbSide']),
  /** The direction that the vehicle faces at the start, in degrees, with north at 0. */
  vehicleHeading: option<Numeric, number>(readHeading),
  /** A route to reconstruct: an earlier result, a GeoJSON line, or points. */
  supportingPoints: inBody(option<LineInput, LatLon[]>(readLine), (points) =>
    points.map(toLatitudeLongitude),
  ),
  /** A route to reconstruct, as an encoded polyline. */
  encodedPolyline: inBody(
    option<string, string>((value) => {
      expect(typeof value === 'string' && /^[?-~]+$/.test(value), 'an encoded polyline', value);
      return value;
    }),
  ),
  /** The decimals of `encodedPolyline`: 5 or 7. */
  encodedPolylinePrecision: inBody(integer()),
  /** Where among the supporting points the route starts. */
  supportingPointIndexOfOrigin: integer(),
  /** How closely to follow the route to reconstruct. */
  reconstructionMode: choice(['normal', 'strict']),
  /** The stops on a route to reconstruct. */
  pointWaypoints: jsonList<PointWaypoint>(),
  /** Settings for each leg. */
  legs: jsonList<LegOptions>(),
  /** Other auxiliary powers for which to work out the consumption. */
  reassessmentParameterSets: jsonList<{ auxiliaryPowerInkW: number }>(),
};

export const alternatives = {
  /** How many other routes to look for, up to 5. Fewer may come back. */
  maxAlternatives: integer(0, 5),
  /** `betterRoute` gives only alternatives that beat the route to reconstruct. */
  alternativeType: choice(['anyRoute', 'betterRoute']),
  /** Metres for which alternatives must follow the route to reconstruct. */
  minDeviationDistance: integer(),
  /** Seconds for which alternatives must follow the route to reconstruct. */
  minDeviationTime: integer(),
};

export const routeRules: Rule<typeof route & typeof alternatives>[] = [
  ...travelRules,
  excludes('instructionsType', { routeRepresentation: 'none' }),
  needs('minDeviationDistance', BASE_ROUTE),
  excludes('minDeviationDistance', 'arriveAt'),
  needs('minDeviationTime', BASE_ROUTE),
  excludes('minDeviationTime', 'arriveAt'),
];
