import { defineElement } from './element.js';
import { loader } from './loader.js';

export type { Labels, SearchElement, SearchEvents } from './types.js';

loader.importParts = () => import('./behaviour.js').then(({ parts }) => loader.provide(parts));
defineElement();
