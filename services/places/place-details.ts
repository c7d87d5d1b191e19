import {
  type ApiError,
  defineSingleService,
  expect,
  expectInReply,
  local,
  option,
  pick,
  readText,
  required,
} from '../../src/kit.js';
import { attributes, placeType, session } from './options.js';
import { placesProduct } from './products.js';
import type { PlaceDetails, PlaceSuggestion } from './types.js';

type Reference = Pick<PlaceSuggestion, 'id' | 'type'>;

function readReference(value: unknown): Reference {
  const [id, type] = [pick(value, 'id'), pick(value, 'type')];
  // An id of dots alone would be read as a step in the path.
  expect(typeof id === 'string' && /[^.]/.test(id), 'a suggestion, with its id and type', value);
  return { id: readText(id), type: placeType.validator(type as Reference['type'], 'type') };
}

/** Returns the place of a suggestion, with its position, or `undefined` if there is none. */
export const placeDetails = defineSingleService({
  name: 'placeDetails',
  product: placesProduct('details'),
  fields: {
    /** A result of `suggestPlaces`. */
    place: required(local(option<Reference, Reference>(readReference))),
    /** The fields to return. By default you get `id`, `type`, `title`, `subtitles`, `position` and `address`. */
    fields: attributes(String),
    ...session,
  },
  defaults: { fields: 'id,type,title,subtitles,position,address' },
  path: ({ place }) => ['details', place!.type + (place!.type === 'address' ? 'es' : 's'), place!.id],
  result(place: PlaceDetails): PlaceDetails | undefined {
    expectInReply(place && typeof place === 'object');
    return place;
  },
  recover(error) {
    if ((error as ApiError).code === 'NOT_FOUND') return undefined;
    throw error;
  },
});
