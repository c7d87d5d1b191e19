// All that waychain and ky use and an ES5 browser lacks. Each part leaves a working native alone.
import { restoreToString } from './native-to-string.js';
import 'core-js/modules/es.global-this.js';
import 'core-js/modules/es.symbol.js';
import 'core-js/modules/es.symbol.iterator.js';
import 'core-js/modules/es.symbol.async-iterator.js';
import 'core-js/modules/es.error.cause.js';
import 'core-js/modules/es.object.assign.js';
import 'core-js/modules/es.object.entries.js';
import 'core-js/modules/es.object.get-prototype-of.js';
import 'core-js/modules/es.object.has-own.js';
import 'core-js/modules/es.object.keys.js';
import 'core-js/modules/es.object.set-prototype-of.js';
import 'core-js/modules/es.array.at.js';
import 'core-js/modules/es.array.find.js';
import 'core-js/modules/es.array.flat.js';
import 'core-js/modules/es.array.flat-map.js';
import 'core-js/modules/es.array.from.js';
import 'core-js/modules/es.array.includes.js';
import 'core-js/modules/es.array.iterator.js';
import 'core-js/modules/es.string.ends-with.js';
import 'core-js/modules/es.string.includes.js';
import 'core-js/modules/es.string.iterator.js';
import 'core-js/modules/es.string.starts-with.js';
import 'core-js/modules/es.number.is-finite.js';
import 'core-js/modules/es.math.imul.js';
import 'core-js/modules/es.date.to-json.js';
import 'core-js/modules/es.map.js';
import 'core-js/modules/es.set.js';
import 'core-js/modules/es.weak-map.js';
import 'core-js/modules/es.weak-set.js';
import 'core-js/modules/es.promise.js';
import 'core-js/modules/es.promise.finally.js';
// Before fetch: it takes a polyfilled Request for a sign that the native AbortController is broken.
import 'abortcontroller-polyfill/dist/abortcontroller-polyfill-only.js';
import 'whatwg-fetch';
import './text-encoder.js';

restoreToString();
