import { SearchElement, type SearchEvents } from './element.js';

export { type SearchControl, searchControl, type SearchControlOptions } from './control.js';
export type { SearchElement, SearchEvents } from './element.js';
export type { Labels } from './labels.js';

declare global {
  interface HTMLElementTagNameMap {
    'waychain-search': SearchElement;
  }
  // The events bubble, so any element, the document and the window may hear them.
  interface GlobalEventHandlersEventMap extends SearchEvents {}
}

if (globalThis.customElements && !customElements.get('waychain-search')) {
  customElements.define('waychain-search', SearchElement);
}
