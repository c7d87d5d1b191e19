// The part of the namespace that is the same for every client.
export { Chain } from './chain/chain.js';
export { AbortError, ApiError, NetworkError, TimeoutError, TomTomError, ValidationError } from './errors.js';
export { paginate } from './helpers/paginate.js';
export { toGeoJSON } from './helpers/to-geojson.js';
export { typeahead } from './helpers/typeahead.js';
export { unitFormatConverter } from './helpers/units.js';
