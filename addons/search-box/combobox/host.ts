import type { Failure, Place } from '../../../entry/lite.js';
import type { AllLabels } from '../labels.js';
import type { ExtraClasses } from './popup.js';
import type { Search } from '../search-chain.js';

export type Trigger = 'input' | 'submit';

export interface Settings {
  chain: Search;
  /** Without it, the wait follows the typist. */
  delay: number | undefined;
  minLength: number;
  preconnect: boolean;
}

/** What the combobox needs of the markup around it, and tells it. */
export interface Host {
  classes?: ExtraClasses;
  /** Is asked anew for each search. It throws if the box is set up wrongly. */
  settings(): Settings;
  labels(): AllLabels;
  /** Gives what finds the user's own address, if that is to be offered. */
  locator?(): ((chain: Search) => Promise<Place | undefined>) | undefined;
  /** Whether Enter takes the first suggestion when none is marked. */
  takesFirst?(): boolean;
  filter?(places: Place[]): Place[];
  /** Whether the text is that of a choice, and so no edit and nothing to search for. */
  hasChoice(): boolean;
  /** The popup is about to be shown, and must be in the page. */
  onOpen?(popup: HTMLElement): void;
  onSearch?(): void;
  onResults(places: Place[], query: string, trigger: Trigger): void;
  onFailure(error: Failure, trigger: Trigger): void;
  onHighlight?(place: Place): void;
  /** The host writes the choice in the input, and wherever else it goes. `typed` is the text before. */
  onSelect(place: Place, typed: string): void;
  /** The text was edited. */
  onEdit(): void;
}
