// Promise alone, with `finally`.
import { restoreToString } from './native-to-string.js';
import 'core-js/modules/es.array.iterator.js';
import 'core-js/modules/es.promise.js';
import 'core-js/modules/es.promise.finally.js';

restoreToString();
