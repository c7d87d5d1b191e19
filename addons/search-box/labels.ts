import { unitFormatConverter } from '../../entry/lite.js';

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
  distance(this: void, metres: number, units?: 'metric' | 'imperial'): string;
  /** The line under the suggestions. */
  credit?: string;
  /** The same for Places Search. */
  placesCredit?: string;
  /** That a place is in a country which the form cannot take. */
  wrongCountry?: string;
  /** That a field was filled beyond its `maxlength`. */
  tooLong?: string;
  /** With `must-choose`: that the city, the postcode or the like has changed since the choice. */
  chooseAgain?: string;
  /** With `must-choose`: why the form cannot be sent. */
  mustChoose?: string;
  /** With `must-choose="house"`: that the choice has no house number. */
  needsNumber?: string;
  /** With `locate`: the offer, the wait, and why it may fail. */
  locate?: string;
  locating?: string;
  locateRefused?: string;
  locateFailed?: string;
}

export type AllLabels = Required<Labels>;

export const DEFAULT_LABELS: AllLabels = {
  placeholder: 'Search',
  suggestions: 'Suggestions',
  searching: 'Searching…',
  noResults: 'No results',
  failed: 'The search failed. Press Enter to try again.',
  keyRefused: 'Suggestions are not available.',
  found: (count) => (count === 1 ? '1 suggestion' : `${count} suggestions`),
  distance: (metres, units) => unitFormatConverter.formatDistance(metres, units),
  credit: '© TomTom',
  placesCredit: '© TomTom, © OpenStreetMap',
  wrongCountry: 'This form cannot take an address in that country.',
  tooLong: 'This is too long. Please shorten it.',
  chooseAgain: 'The address has changed. Choose it again from the suggestions.',
  mustChoose: 'Choose an address from the suggestions.',
  needsNumber: 'Add the house number, and choose the address again.',
  locate: 'Use my location',
  locating: 'Finding your location…',
  locateRefused: 'This site is not allowed to use your location. Type the address instead.',
  locateFailed: 'Your location could not be found. Type the address instead.',
};
