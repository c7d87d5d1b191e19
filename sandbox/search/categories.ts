import { type Call, integerParam, listParam } from '../call.js';
import { CATEGORIES, familyOf } from '../data/categories.js';
import { refuseUnless } from '../refusal.js';
import { readCentre, readFilter } from './filters.js';
import { fold } from './words.js';

export const poiCategories = (): object => ({
  poiCategories: CATEGORIES.map(({ id, name, synonyms }) => ({
    id,
    name,
    childCategoryIds: CATEGORIES.filter((other) => other.id !== id && familyOf(other.id)[1].id === id).map(
      (child) => child.id,
    ),
    synonyms,
  })),
});

/** Suggests the categories and brands that the places in the area have. */
export function autocomplete(call: Call): object {
  const { subject, params } = call;
  refuseUnless(params.has('language'), "'language' is required");
  const limit = integerParam(call, 'limit', 1, 100) ?? 5;
  const kinds = listParam(call, 'resultSet') ?? ['category', 'brand'];
  const present = call.world.gazetteer.places.filter(readFilter(call));
  const isMatch = (name: string) => ` ${fold(name).replace('/', ' ')}`.includes(` ${fold(subject).trim()}`);

  const categories = [...new Set(present.flatMap((place) => place.categories ?? []))].flatMap(
    ({ id, name, synonyms }) => {
      const matched = [name, ...synonyms].find(isMatch);
      return matched
        ? {
            type: 'category',
            value: name,
            id: `${id}`,
            matchedAlternativeName: matched === name ? undefined : matched,
          }
        : [];
    },
  );
  const brands = [...new Set(present.flatMap((place) => place.brands ?? []))]
    .filter(isMatch)
    .map((value) => ({ type: 'brand', value }));

  const position = readCentre(call);
  return {
    context: {
      inputQuery: subject,
      geoBias: position && { position, radius: Number(params.get('radius')) || undefined },
    },
    results: [...categories, ...brands]
      .filter(({ type }) => kinds.includes(type))
      .slice(0, limit)
      .map((segment) => ({
        segments: [{ ...segment, matches: { inputQuery: [{ offset: 0, length: subject.length }] } }],
      })),
  };
}
