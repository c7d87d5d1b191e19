import { setProductInfo } from '../../entry/index.js';
import { services } from './services.js';

export { SearchBox, type SearchBoxOptions } from './search-box.js';
export type {
  LngLat,
  LngLatLike,
  RouteResponse,
  SearchResponse,
  SearchResult,
  ServiceError,
} from './types.js';
export { services, setProductInfo };

/** What programs import as `tt`. */
const tt: { services: typeof services; setProductInfo: typeof setProductInfo } = { services, setProductInfo };
export default tt;
