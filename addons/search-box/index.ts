import { parts } from './behaviour.js';
import { defineElement } from './element.js';
import { loader } from './loader.js';

export { type SearchControl, searchControl, type SearchControlOptions } from './control.js';
export type { Labels, SearchElement, SearchEvents } from './types.js';

loader.provide(parts);
defineElement();
