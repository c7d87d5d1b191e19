// What the list shows and says in each state.
import type { AllLabels } from '../labels.js';
import { linesOf } from '../place-text.js';
import { placesIn, type State } from './state.js';

/** The parts of a row, by the ends of their class names. */
export interface Row {
  name: string;
  address?: string;
  distance?: string;
}

export interface Status {
  /** For styles. The message is announced with every look, and seen with all but `found`. */
  look: 'closed' | 'searching' | 'found' | 'empty' | 'failed';
  message: string;
}

export const CLOSED: Status = { look: 'closed', message: '' };

export function rowsOf(state: State, labels: AllLabels): Row[] {
  if (state.name === 'offering') return [{ name: labels.locate }];
  return placesIn(state).map((place) => {
    const [name, address] = linesOf(place);
    return { name, address, distance: typeof place.dist === 'number' ? labels.distance(place.dist) : '' };
  });
}

export function statusOf(state: State, labels: AllLabels): Status {
  switch (state.name) {
    case 'waiting':
    case 'searching':
      return { look: 'searching', message: labels.searching };
    case 'answered':
      if (!state.places.length) return { look: 'empty', message: labels.noResults };
      return { look: 'found', message: labels.found(state.places.length) };
    case 'offering':
      return { look: 'found', message: labels.found(1) };
    case 'locating':
      return { look: 'searching', message: labels.locating };
    case 'failed':
    case 'broken':
      return { look: 'failed', message: state.message };
    default:
      return CLOSED;
  }
}
