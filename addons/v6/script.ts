// The entry of tt-services.min.js. A page's `tt` may hold its map, so it is added to and not replaced.
import { configure } from '../../entry/index.js';
import { SearchBox, services, setProductInfo } from './index.js';

interface Tt {
  services?: unknown;
  plugins?: { SearchBox?: unknown };
  setProductInfo?: object;
}

const scope = globalThis as { tt?: Tt };
const tt = scope.tt ?? {};
tt.services = services;
tt.plugins ??= {};
tt.plugins.SearchBox = SearchBox;
if (!tt.setProductInfo || Object.hasOwn(tt.setProductInfo, 'isPlaceholder'))
  tt.setProductInfo = setProductInfo;
// How sandbox.min.js reaches the client inside this script.
Reflect.set(tt, Symbol.for('waychain'), { configure });
scope.tt = tt;
