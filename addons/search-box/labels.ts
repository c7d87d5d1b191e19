import { unitFormatConverter } from '../../entry/index.js';

/** The box's few words. */
export interface Labels {
  /** The name and the placeholder of an input that the box makes itself. */
  placeholder: string;
  /** The name of the list. */
  suggestions: string;
  searching: string;
  noResults: string;
  failed: string;
  keyRefused: string;
  /** Is announced when suggestions arrive. */
  found(this: void, count: number): string;
  distance(this: void, metres: number): string;
}

export const DEFAULT_LABELS: Labels = {
  placeholder: 'Search',
  suggestions: 'Suggestions',
  searching: 'Searching…',
  noResults: 'No results',
  failed: 'The search failed. Press Enter to try again.',
  keyRefused: 'No suggestions: the API key was refused.',
  found: (count) => (count === 1 ? '1 suggestion' : `${count} suggestions`),
  distance: (metres) => unitFormatConverter.formatDistance(metres),
};
