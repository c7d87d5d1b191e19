import type { Feature, FeatureCollection, LineString, Point } from 'geojson';
import { defineService } from '../../src/client/define-service.js';
import { choices, language, text, texts } from '../../src/client/kinds.js';
import { type Draft, option, sent } from '../../src/client/option.js';
import { excludes, required } from '../../src/client/rules.js';
import { type Box, type BoxInput, readBox, splitBox } from '../../src/values/box.js';
import { type List, readChoice, readList } from '../../src/values/choice.js';
import { toNumber } from '../../src/values/number.js';
import { uniqueBy } from '../../src/values/unique.js';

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

function readCategory(value: unknown): IncidentCategory {
  const number = toNumber(value);
  return /^(\d|1[014])$/.test(`${number}`) ? number : readChoice(value, CATEGORIES);
}

function sendBox(draft: Draft, box: Box) {
  draft.variants = splitBox(box).map((bbox) => ({ bbox }));
  draft.merge = (halves: Incidents[]) => ({
    ...halves[0],
    // An incident that crosses the antimeridian is in both halves.
    features: uniqueBy(
      halves.flatMap((half) => half.features),
      (incident) => incident.properties?.id ?? incident,
    ),
  });
}

/** Gives the jams, closures and accidents in a box, or by id, as GeoJSON. */
export const trafficIncidents = defineService({
  api: 'traffic',
  fields: {
    /** Where to look: at most 10,000 km². Set this or `ids`. */
    boundingBox: required(option<BoxInput, Box>(readBox, sendBox), 'ids'),
    /** The incidents to give. Those that have ended are left out. */
    ids: excludes(
      sent(texts, (draft, ids) =>
        ids.length > IDS_IN_A_URL ? (draft.body = { ids }) : (draft.query.ids = ids),
      ),
      'boundingBox',
    ),
    /** The fields to give, as the API's nested list in braces. The default has what a map needs. */
    fields: text,
    /** Keeps to these categories, by name or by number. */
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
  path: () => ['5', 'incidentDetails'],
  result: ({ incidents, ...extras }: { incidents: (Incident | null)[] }): Incidents => ({
    ...extras,
    type: 'FeatureCollection',
    features: incidents.filter((incident) => incident !== null),
  }),
});
