// The element's types for the DOM, React and Svelte. Only a declaration file may add to a package that is not installed.
import type { Place, PointInput } from '../../entry/lite.js';
import type { SearchChain } from './search-chain.js';
import type { SearchElement, SearchEvents } from './element.js';
import type { Labels } from './labels.js';

export type { Labels, SearchElement, SearchEvents };

type Numeric = number | `${number}`;

/** TypeScript does not check an unknown name that has a hyphen, so `country-set` and its like need no line. */
export interface BoxAttributes {
  limit?: Numeric;
  offset?: Numeric;
  radius?: Numeric;
  timeout?: Numeric;
  language?: string;
  view?: string;
  geobias?: string;
  mapcodes?: string;
  typeahead?: 'true' | 'false';
  'api-key'?: string;
  'base-url'?: string;
  delay?: Numeric;
  'min-length'?: Numeric;
  preconnect?: 'true' | 'false';
  search?: 'classic' | 'places';
  types?: string;
  units?: 'metric' | 'imperial';
  autofill?: boolean | '';
  'must-choose'?: boolean | '' | 'house';
  locate?: boolean | '';
  disabled?: boolean;
  readonly?: boolean;
  center?: PointInput | null;
  chain?: SearchChain | null;
  labels?: Partial<Labels> | null;
  place?: Place | null;
}

type BoxRef = ((element: SearchElement | null) => void) | { current: SearchElement | null } | null;
type ReactListeners = { [Type in keyof SearchEvents as `on${Type}`]?: (event: SearchEvents[Type]) => void };

/** What React's `div` takes. It is looked up so, as this file must compile without React too. */
type DivProps<Elements> = 'div' extends keyof Elements ? Omit<Elements['div'], 'ref'> : object;

type SvelteListeners = {
  [Type in keyof SearchEvents as `on${Type}` | `on:${Type}`]?: (event: SearchEvents[Type]) => void;
};

declare global {
  namespace svelteHTML {
    interface WaychainElements {
      'waychain-search': BoxAttributes & SvelteListeners & { [otherAttribute: string]: unknown };
    }
    interface IntrinsicElements extends WaychainElements {}
  }
  interface HTMLElementTagNameMap {
    'waychain-search': SearchElement;
  }
  // The events bubble, so any element, the document and the window may hear them.
  interface GlobalEventHandlersEventMap extends SearchEvents {}
}

declare module 'react' {
  namespace JSX {
    interface WaychainElements {
      'waychain-search': DivProps<IntrinsicElements> & BoxAttributes & ReactListeners & { ref?: BoxRef };
    }
    // By inheritance, so that an app may still declare the element itself.
    interface IntrinsicElements extends WaychainElements {}
  }
}
