import type { Feature, FeatureCollection, LineString, Point } from 'geojson';
import {
  type Box,
  type BoxInput,
  choices,
  defineSingleService,
  type Draft,
  excludes,
  inChunks,
  language,
  type List,
  option,
  readBox,
  readChoice,
  readList,
  requiredUnless,
  sent,
  splitBox,
  subject,
  text,
  texts,
  toNumber,
  uniqueBy,
} from '../../src/kit.js';
import { TRAFFIC } from './products.js';

/** Which of these come depends on `fields`. */
export interface IncidentProperties {
  id?: string;
  iconCategory?: number;
  /** 0 unknown, 1 minor, 2 moderate, 3 major, 4 indefinite. */
  magnitudeOfDelay?: 0 | 1 | 2 | 3 | 4;
  events?: { description?: string; code?: number; iconCategory?: number }[];
  startTime?: string | null;
  endTime?: string | null;
  from?: string | null;
  to?: string | null;
  /** Metres. */
  length?: number;
  /** Seconds. */
  delay?: number | null;
  roadNumbers?: string[];
  timeValidity?: 'present' | 'future';
  probabilityOfOccurrence?: 'certain' | 'probable' | 'risk_of' | 'improbable';
  numberOfReports?: number | null;
  lastReportTime?: string | null;
  /** Reports from drivers. */
  aci?: Pick<IncidentProperties, 'probabilityOfOccurrence' | 'numberOfReports' | 'lastReportTime'> | null;
  tmc?: {
    countryCode?: string;
    tableNumber?: string;
    tableVersion?: string;
    direction?: string;
    points?: { location?: number; offset?: number }[];
  } | null;
}

export type Incident = Feature<Point | LineString, IncidentProperties>;
export type Incidents = FeatureCollection<Point | LineString, IncidentProperties>;

const CATEGORIES = [
  'Unknown',
  'Accident',
  'Fog',
  'DangerousConditions',
  'Rain',
  'Ice',
  'Jam',
  'LaneClosed',
  'RoadClosed',
  'RoadWorks',
  'Wind',
  'Flooding',
  'BrokenDownVehicle',
] as const;

export type IncidentCategory = (typeof CATEGORIES)[number] | number;

const LANGUAGES =
  'ar ca-ES cs-CZ da-DK de-DE el-GR en-GB en-US es-ES et-EE fi-FI fr-FR he-IL hu-HU id-ID it-IT ko-KR lt-LT lv-LV nb-NO nl-NL pl-PL pt-PT ro-RO ru-RU sk-SK sv-SE th-TH tr-TR zh-TW';

// The API's own default holds only the icon.
const MAP_FIELDS =
  '{incidents{type,geometry{type,coordinates},properties{id,iconCategory,magnitudeOfDelay,events{description,code,iconCategory},startTime,endTime,from,to,length,delay,roadNumbers,timeValidity}}}';

const IDS_IN_A_URL = 5;
const IDS_IN_A_BODY = 100;
const CATEGORY_NUMBERS = [0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 14];

function readCategory(value: unknown): IncidentCategory {
  const number = toNumber(value);
  return CATEGORY_NUMBERS.includes(number) ? number : readChoice(value, CATEGORIES);
}

const mergeIncidents = (parts: Incidents[]) => ({
  ...parts[0],
  // An incident that crosses the antimeridian is in both halves.
  features: uniqueBy(
    parts.flatMap((part) => part.features),
    (incident) => incident.properties?.id ?? incident,
  ),
});

function sendBox(draft: Draft, box: Box) {
  draft.variants = splitBox(box).map((bbox) => ({ query: { bbox } }));
  draft.merge = mergeIncidents;
}

function sendIds(draft: Draft, ids: string[]) {
  if (ids.length <= IDS_IN_A_URL) {
    draft.query.ids = ids;
    return;
  }
  draft.variants = inChunks(ids, IDS_IN_A_BODY).map((chunk) => ({ body: { ids: chunk } }));
  if (ids.length > IDS_IN_A_BODY) draft.merge = mergeIncidents;
}

/** Returns the jams, closures and accidents in a box, or by id, as GeoJSON. */
export const trafficIncidents = defineSingleService({
  name: 'trafficIncidents',
  product: TRAFFIC,
  fields: {
    /** Where to look: at most 10,000 km². Set this or `ids`. */
    boundingBox: subject(option<BoxInput, Box>(readBox, sendBox)),
    /** The incidents to give. Those that have ended are left out. */
    ids: subject(sent(texts, sendIds)),
    /** The fields to give, as the API's nested list in braces. The default has what a map needs. */
    fields: text,
    /** Limits the results to these categories, by name or by number. */
    categoryFilter: option<List<IncidentCategory>, IncidentCategory[]>((value) =>
      readList(value, readCategory),
    ),
    /** Whether to give present incidents, planned ones, or both. The API's default is `present`. */
    timeValidityFilter: choices(['present', 'future']),
    /** The language of the descriptions, matched to the nearest that incidents have. */
    language: language(LANGUAGES),
    /** A traffic model id, to match tiles of the same minute. */
    t: text,
  },
  defaults: { fields: MAP_FIELDS },
  rules: [requiredUnless('boundingBox', 'ids'), excludes('ids', 'boundingBox')],
  path: () => ['5', 'incidentDetails'],
  result: ({ incidents, ...extras }: { incidents: (Incident | null)[] }): Incidents => ({
    ...extras,
    type: 'FeatureCollection',
    features: incidents.filter((incident) => incident !== null),
  }),
});
