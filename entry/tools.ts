// The part of the namespace that is the same for every client.
export { routeProgress } from '../services/routing/reading/progress.js';
export { routeSections } from '../services/routing/reading/sections.js';
export { routeSteps } from '../services/routing/reading/steps.js';
export { routeStops } from '../services/routing/reading/stops.js';
export { stopOrder } from '../services/routing/reading/stop-order.js';
export { matchQuality } from '../services/search/match-quality.js';
export { postalAddress } from '../services/search/postal/postal-address.js';
export { Chain } from '../src/chain/custom-chain.js';
export {
  AbortError,
  ApiError,
  JournalError,
  NetworkError,
  TimeoutError,
  TomTomError,
  ValidationError,
} from '../src/errors.js';
export { formatDuration } from '../src/helpers/duration.js';
export { onClientOf } from '../src/helpers/on-client-of.js';
export { paginate } from '../src/helpers/paginate.js';
export { toGeoJSON } from '../src/helpers/to-geojson.js';
export { typeahead } from '../src/helpers/typeahead.js';
export { unitFormatConverter } from '../src/helpers/units.js';
export { withConfig } from '../src/helpers/with-config.js';
export { toLatLon } from '../src/helpers/to-lat-lon.js';
