import { choice, choices, integer, language } from '../../../src/client/kinds.js';
import { inBody, option } from '../../../src/client/option.js';
import { excludes, needs } from '../../../src/client/rules.js';
import { fold, type List, readChoice, readList } from '../../../src/values/choice.js';
import { expect } from '../../../src/values/expect.js';
import { type LineInput, readLine } from '../../../src/values/line.js';
import type { LatLon } from '../../../src/values/point.js';
import type { LatitudeLongitude } from '../types.js';
import { json } from './json.js';
import { toLatitudeLongitude } from './locations.js';
import { travel } from './travel.js';

const GUIDANCE_LANGUAGES =
  'af-ZA ar bg-BG cs-CZ da-DK de-DE el-GR en-GB en-US es-ES es-MX fi-FI fr-FR hu-HU id-ID it-IT ko-KR lt-LT ms-MY nb-NO nl-NL pl-PL pt-PT pt-BR ru-RU sk-SK sl-SI sv-SE th-TH tr-TR zh-TW';

const SECTIONS = [
  'travelMode',
  'carTrain',
  'ferry',
  'tunnel',
  'motorway',
  'pedestrian',
  'toll',
  'tollVignette',
  'country',
  'traffic',
  'carpool',
  'urban',
  'unpaved',
  'lowEmissionZone',
  'speedLimit',
  'roadShields',
  'importantRoadStretch',
  'lanes',
] as const;

export type SectionType = (typeof SECTIONS)[number];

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
export const BASE_ROUTE = 'supportingPoints or encodedPolyline or legs';

const allOrNone = choice(['all', 'none']);

/** What routes and EV routes have in common. */
export const route = {
  ...travel,
  /** Adds turn instructions: as codes, as text, or as text with markup. */
  instructionsType: excludes(choice(['coded', 'text', 'tagged']), 'routeRepresentation=none'),
  /** The language of the instructions, matched to the nearest that guidance has. */
  language: language(GUIDANCE_LANGUAGES),
  /** How the points travel. `encodedPolyline` is far smaller, and gives the same GeoJSON. */
  routeRepresentation: choice(['polyline', 'encodedPolyline', 'summaryOnly', 'none']),
  /** Adds `progress`, with these measures along the route. */
  extendedRouteRepresentation: choices(['distance', 'travelTime', 'consumption']),
  /** `all` adds the travel times without traffic, and with historical and live traffic. */
  computeTravelTimeFor: allOrNone,
  /** The kinds of section to report. The withdrawn `tollRoad` is sent as `toll`. */
  sectionType: option<List<SectionType | 'tollRoad'>, SectionType[]>((value) =>
    readList(value, (item) => (fold(item) === 'tollroad' ? 'toll' : readChoice(item, SECTIONS))),
  ),
  /** Adds the ways to pay to toll sections. */
  includeTollPaymentTypes: allOrNone,
  /** Whether the vehicle can use roads that take only electronic toll. */
  vehicleHasElectricTollCollectionTransponder: allOrNone,
  /** The side of the road to arrive on. */
  arrivalSidePreference: choice(['anySide', 'curbSide']),
  /** The direction that the vehicle faces at the start, from 0 to 359, with north at 0. */
  vehicleHeading: integer(0, 359),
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
  pointWaypoints: json<readonly PointWaypoint[]>('an array of objects'),
  /** Settings for each leg. */
  legs: json<readonly LegOptions[]>('an array of objects'),
  /** Other auxiliary powers for which to work out the consumption. */
  reassessmentParameterSets: json<readonly { auxiliaryPowerInkW: number }[]>('an array of objects'),
};

const deviation = excludes(needs(integer(), BASE_ROUTE), 'arriveAt');

export const alternatives = {
  /** How many other routes to look for, up to 5. Fewer may come back. */
  maxAlternatives: integer(0, 5),
  /** `betterRoute` gives only alternatives that beat the route to reconstruct. */
  alternativeType: choice(['anyRoute', 'betterRoute']),
  /** Metres for which alternatives must follow the route to reconstruct. */
  minDeviationDistance: deviation,
  /** Seconds for which alternatives must follow the route to reconstruct. */
  minDeviationTime: deviation,
};
