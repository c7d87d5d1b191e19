export type { JournalStore } from '../src/bulk/options.js';
export type { ChainOf, Field } from '../src/chain/types.js';
export type { Config } from '../src/client/config.js';
export type { BatchItem } from '../src/client/service-types.js';
export type { Failure } from '../src/errors.js';
export type { RequestDescription } from '../src/transport/types.js';
export type { BoxInput } from '../src/values/box.js';
export type { LineInput } from '../src/values/line.js';
export type { LatLon, PointInput } from '../src/values/point.js';
export type { TimeInput } from '../src/values/time.js';

export type { Matrix, MatrixCell } from '../services/routing/matrix/types.js';
export type { PlaceDetails, PlaceSuggestion } from '../services/places/types.js';
export type { ReachableRange } from '../services/routing/reachable-range.js';
export type { RouteProgress } from '../services/routing/reading/progress.js';
export type { StopOptions } from '../services/routing/reading/service-time.js';
export type { RouteStep } from '../services/routing/reading/steps.js';
export type { RouteStop } from '../services/routing/reading/stops.js';
export type {
  Instruction,
  Route,
  RouteProperties,
  Routes,
  RouteSection,
  RouteSummary,
} from '../services/routing/types.js';
export type { AdditionalDataReply } from '../services/search/additional-data.js';
export type { AlongRoutePlace } from '../services/search/along-route-search.js';
export type { AutocompleteReply } from '../services/search/autocomplete.js';
export type { ChargingAvailabilityReply } from '../services/search/ev-charging-availability.js';
export type { PostalAddress } from '../services/search/postal/postal-address.js';
export type { PoiCategory } from '../services/search/poi-categories.js';
export type {
  Address,
  Place,
  Places,
  Poi,
  PoiPlace,
  ReverseResult,
  SearchSummary,
} from '../services/search/types.js';
export type { FlowReply } from '../services/traffic/traffic-flow-segment-data.js';
export type { Incident, Incidents } from '../services/traffic/traffic-incidents.js';
export type { MatchQuality } from '../services/search/match-quality.js';
export type { RequestReport } from '../src/client/reports.js';
