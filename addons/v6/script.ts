// The entry of tt-services.min.js. A page's `tt` holds its map, so it is added to and not replaced.
import { SearchBox, services, setProductInfo } from './index.js';

interface Tt {
  services?: unknown;
  plugins?: { SearchBox?: unknown };
  setProductInfo?: unknown;
}

const scope = globalThis as { tt?: Tt };
const tt = scope.tt ?? {};
tt.services = services;
tt.plugins ??= {};
tt.plugins.SearchBox = SearchBox;
tt.setProductInfo ??= setProductInfo;
scope.tt = tt;
