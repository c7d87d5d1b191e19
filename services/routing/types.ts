// The Routing API's replies, and the GeoJSON made of them. New fields and values reach the caller too.
import type { Feature, FeatureCollection, LineString, MultiLineString } from 'geojson';

/** A position, as the Routing API writes it. */
export interface LatitudeLongitude {
  latitude: number;
  longitude: number;
}

export interface ChargingStop {
  targetChargeInkWh: number;
  chargingTimeInSeconds: number;
  chargingConnections?: { facilityType: string; plugType: string }[];
  chargingParkUuid?: string;
  chargingConnectionInfo?: Record<string, unknown>;
  chargingParkName?: string;
  chargingParkOperatorName?: string;
  chargingParkLocation?: { coordinate: LatitudeLongitude; [part: string]: unknown };
  chargingParkPowerInkW?: number;
  chargingParkExternalId?: string;
  chargingParkPaymentOptions?: Record<string, unknown>[];
  chargingStopType?: string;
}

/** Of a route or of one leg. The optional fields come with the options that ask for them. */
export interface RouteSummary {
  lengthInMeters: number;
  travelTimeInSeconds: number;
  trafficDelayInSeconds: number;
  trafficLengthInMeters: number;
  departureTime: string;
  arrivalTime: string;
  noTrafficTravelTimeInSeconds?: number;
  historicTrafficTravelTimeInSeconds?: number;
  liveTrafficIncidentsTravelTimeInSeconds?: number;
  fuelConsumptionInLiters?: number;
  batteryConsumptionInkWh?: number;
  deviationDistance?: number;
  deviationTime?: number;
  deviationPoint?: LatitudeLongitude;
  planningReason?: string;
  reachableRouteOffsets?: Record<string, unknown>[];
  remainingChargeAtArrivalInkWh?: number;
  totalChargingTimeInSeconds?: number;
  chargingInformationAtEndOfLeg?: ChargingStop;
  /** Of a leg that ends at a stop: that stop's place in the request, from 0 and without the start. */
  originalWaypointIndexAtEndOfLeg?: number;
}

export interface RoadShield {
  reference: string;
  shieldContent?: string;
  [field: string]: unknown;
}

/** Where to tell the driver of an instruction. */
export interface Announcement {
  point: LatitudeLongitude;
  pointIndex: number;
  maneuver: string;
  distanceInMeters: number;
}

/** A stretch of a route. The indexes count over the points of all legs, joined. */
export interface RouteSection {
  startPointIndex: number;
  endPointIndex: number;
  /** Such as `TRAVEL_MODE`, `TOLL` or `TRAFFIC`. */
  sectionType: string;
  travelMode?: string;
  countryCode?: string;
  maxSpeedLimitInKmh?: number;
  tollPaymentTypes?: string[];
  roadShieldReferences?: RoadShield[];
  /** Of a `LANES` section. `follow` marks a lane to take. */
  lanes?: { directions: string[]; follow?: string }[];
  /** Such as `SINGLE_SOLID`: one more than there are lanes. */
  laneSeparators?: string[];
  simpleCategory?: 'JAM' | 'ROAD_WORK' | 'ROAD_CLOSURE' | 'OTHER';
  effectiveSpeedInKmh?: number;
  delayInSeconds?: number;
  magnitudeOfDelay?: 0 | 1 | 2 | 3 | 4;
  tec?: { effectCode?: number; causes?: { mainCauseCode: number; subCauseCode?: number }[] };
  eventId?: string;
}

export interface Instruction {
  routeOffsetInMeters: number;
  travelTimeInSeconds: number;
  point: LatitudeLongitude;
  pointIndex: number;
  instructionType:
    | 'LOCATION_DEPARTURE'
    | 'TURN'
    | 'DIRECTION_INFO'
    | 'ROAD_CHANGE'
    | 'LOCATION_WAYPOINT'
    | 'LOCATION_ARRIVAL';
  /** Such as `DEPART`, `TURN_LEFT` or `ARRIVE`. */
  maneuver: string;
  drivingSide: 'LEFT' | 'RIGHT';
  possibleCombineWithNext: boolean;
  /** With `instructionsType('tagged')` it holds markup such as `<street>`. */
  message?: string;
  combinedMessage?: string;
  street?: string;
  roadNumbers?: string[];
  exitNumber?: string;
  signpostText?: string;
  countryCode?: string;
  stateCode?: string;
  junctionType?: string;
  turnAngleInDecimalDegrees?: number;
  roundaboutExitNumber?: number;
  /** These three come with `instructionAnnouncementPoints`. */
  earlyWarningAnnouncement?: Announcement;
  mainAnnouncement?: Announcement;
  confirmationAnnouncement?: Announcement;
  /** These two come with `instructionRoadShieldReferences`. */
  roadShieldReferences?: RoadShield[];
  signpostRoadShieldReferences?: RoadShield[];
  /** These four come with `instructionPhonetics`. */
  phoneticStreet?: string;
  phoneticStreetLanguageCode?: string;
  phoneticRoadNumbers?: string[];
  phoneticRoadNumberLanguageCodes?: string[];
}

export interface Guidance {
  instructions: Instruction[];
  instructionGroups: {
    firstInstructionIndex: number;
    lastInstructionIndex: number;
    groupMessage?: string;
    groupLengthInMeters: number;
  }[];
}

export interface RouteProperties {
  summary: RouteSummary;
  /** The summary of each leg. */
  segmentSummary: RouteSummary[];
  sections?: RouteSection[];
  /** Comes with `instructionsType`. */
  guidance?: Guidance;
  /** Comes with `extendedRouteRepresentation`. */
  progress?: { pointIndex: number; distanceInMeters?: number; travelTimeInSeconds?: number }[];
}

/** One leg is a LineString, several are a MultiLineString, and a route without points has `null`. */
export type Route = Feature<LineString | MultiLineString | null, RouteProperties>;

export interface Report {
  effectiveSettings: { key: string; value: string }[];
}

export interface RouteExtras {
  formatVersion: string;
  /** Comes with `computeBestOrder`. Its names mislead, so read it with `stopOrder`. */
  optimizedWaypoints?: { providedIndex: number; optimizedIndex: number }[];
  /** Comes with `report`. */
  report?: Report;
  roadShieldAtlasReference?: string;
}

/** A feature for each route, the best first. */
export interface Routes<Line extends LineString | MultiLineString | null = LineString | MultiLineString>
  extends FeatureCollection<Line, RouteProperties>, RouteExtras {}
