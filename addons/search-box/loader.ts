// Joins the thin element to the rest of the box, which may come later.
import type { Place, PlaceDetails } from '../../entry/lite.js';
import type { SearchChain } from './search-chain.js';
import type { AllLabels } from './labels.js';

/** What happened before there was a behaviour to take it. */
export interface Missed {
  /** The last thing that the user did. */
  key?: 'edit' | 'enter';
  place?: Place | null;
}

/** All that a box does with its input. */
export interface Behaviour {
  readonly place: Place | undefined;
  setPlace(place: Place | PlaceDetails | undefined): void;
  /** It is in the page until `signal` fires. It first catches up on what happened before. */
  connect(signal: AbortSignal, missed: Missed): void;
  reconfigure(): void;
  destroy(): void;
}

/** The element, as its behaviour sees it. */
export interface Box extends HTMLElement {
  readonly chain: SearchChain;
  readonly center: unknown;
  readonly labels: AllLabels;
}

export interface Parts {
  labels: AllLabels;
  newChain(): SearchChain;
  attach(box: Box, input: HTMLInputElement): Behaviour;
}

const waiting = new Set<() => void>();

export const loader = {
  parts: undefined as Parts | undefined,
  /** Set by the lazy entry. */
  importParts: undefined as (() => Promise<unknown>) | undefined,
  isLoading: false,

  /** If it fails, the input stays a plain field, and the next approach tries again. */
  load(this: void): void {
    if (loader.parts || loader.isLoading || !loader.importParts) return;
    loader.isLoading = true;
    void loader
      .importParts()
      .catch(console.error)
      .finally(() => (loader.isLoading = false));
  },

  whenLoaded(wake: () => void, signal: AbortSignal): void {
    waiting.add(wake);
    signal.addEventListener('abort', () => waiting.delete(wake));
  },

  provide(parts: Parts): void {
    loader.parts = parts;
    for (const wake of Array.from(waiting)) wake();
  },
};
