// The element's types for the DOM, React and Vue. Only a declaration file may add to a package that is not installed.
import type { fuzzySearch, Place, PointInput } from '../../entry/index.js';
import type { SearchChain } from './combobox/searcher.js';
import type { SearchElement, SearchEvents } from './element.js';
import type { Labels } from './labels.js';

export type { Labels, SearchElement, SearchEvents };

type Numeric = number | `${number}`;
type SearchOption = Exclude<keyof ReturnType<ReturnType<typeof fuzzySearch>['toJSON']>, 'center' | 'query'>;

/** TypeScript does not check an unknown name that has a hyphen, so `country-set` and its like need no line. */
interface Attributes extends Partial<
  Record<Extract<SearchOption, Lowercase<SearchOption>>, string | number>
> {
  'api-key'?: string;
  delay?: Numeric;
  'min-length'?: Numeric;
  preconnect?: 'true' | 'false';
  autofill?: boolean | '';
  'must-choose'?: boolean | '';
  locate?: boolean | '';
  disabled?: boolean;
  readonly?: boolean;
  center?: PointInput | null;
  chain?: SearchChain | null;
  labels?: Partial<Labels> | null;
  place?: Place | null;
}

type Ref = ((element: SearchElement | null) => void) | { current: SearchElement | null } | null;
type ReactListeners = { [Type in keyof SearchEvents as `on${Type}`]?: (event: SearchEvents[Type]) => void };
type VueListeners = {
  [
    Type in keyof SearchEvents as Type extends `waychain-${infer Name}`
      ? `onWaychain${Capitalize<Name>}`
      : never
  ]?: (event: SearchEvents[Type]) => void;
};

/** What React's `div` takes. It is looked up so, as this file must compile without React too. */
type DivProps<Elements> = 'div' extends keyof Elements ? Omit<Elements['div'], 'ref'> : object;

declare global {
  interface HTMLElementTagNameMap {
    'waychain-search': SearchElement;
  }
  // The events bubble, so any element, the document and the window may hear them.
  interface GlobalEventHandlersEventMap extends SearchEvents {}
}

declare module 'react' {
  namespace JSX {
    interface IntrinsicElements {
      'waychain-search': DivProps<IntrinsicElements> & Attributes & ReactListeners & { ref?: Ref };
    }
  }
}

declare module 'vue' {
  interface GlobalComponents {
    'waychain-search': new () => { $props: Attributes & VueListeners; $slots: { default?: () => unknown } };
  }
}
