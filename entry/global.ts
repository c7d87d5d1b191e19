// Types for the script tag: /// <reference types="waychain/global" />
import type { TomTom } from './index.js';

declare global {
  /** Everything that waychain offers, as `tomtom.min.js` defines it. */
  var tomtom: TomTom;
}
