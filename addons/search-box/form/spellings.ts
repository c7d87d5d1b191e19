// What a choice has for a field.
import { matchQuality } from '../../../entry/lite.js';
import type { Choice } from '../choice.js';
import { type FieldView, fold, isCountry, isLockedCountry } from './view.js';

/** The text at a path such as `postal.city` or `poi.categories[0]`, or none. */
function textAt({ place, postal }: Choice, path: string): string {
  let value: unknown = { ...place, postal, quality: matchQuality(place) };
  for (const name of path.match(/[^.[\]\s]+/g) ?? [])
    value = (value as Record<string, unknown> | undefined)?.[name];
  if (!path || value == null || typeof value === 'function') return '';
  return typeof value === 'object' ? JSON.stringify(value) : `${value as string}`;
}

/** A form may name its countries in another language than the search does. */
function countryNames(code: string): (string | undefined)[] {
  try {
    const languages = [globalThis.document?.documentElement.lang || 'en', 'en'];
    return languages.map((language) => new Intl.DisplayNames(language, { type: 'region' }).of(code));
  } catch {
    return [];
  }
}

/** The ways to write a field's value, the usual one first. */
export function spellingsFor(field: FieldView, choice: Choice): string[] {
  const text = textAt(choice, field.path);
  const address = choice.place.address ?? {};
  const synonyms = isCountry(field)
    ? [
        address.countryCode,
        address.countryCodeISO3,
        address.country,
        ...countryNames(choice.postal.countryCode),
      ]
    : [address.countrySubdivisionName, address.countrySubdivision, address.countrySubdivisionCode];
  const hasSynonyms = /^postal.(state|countryCode)/.test(field.path) || (isCountry(field) && !field.isBound);
  // A region's number would match whatever a form happens to number so.
  const others =
    hasSynonyms && synonyms.includes(text) ? synonyms.filter((other) => /\D/.test(other ?? '')) : [];
  return [text, ...others].filter((spelling): spelling is string => !!spelling);
}

/** The option or the spelling that fits the field, or `''`. An option fits by its value, or else by its words. */
export function valueFor(field: FieldView, choice: Choice): string {
  const spellings = spellingsFor(field, choice);
  const { options, maxLength = Infinity } = field;
  if (!options) return spellings.find(({ length }) => length <= maxLength) ?? spellings[0] ?? '';
  const fitting = spellings.flatMap((spelling) => [
    ...options.filter(({ value }) => fold(value) === fold(spelling)),
    ...options.filter(({ text }) => fold(text) === fold(spelling)),
  ]);
  return fitting[0]?.value ?? '';
}

/** Whether the field rules out the choice's country. Of numbers, and of a list of unknown names, that cannot be told. */
export function refusesCountry(field: FieldView, choice: Choice): boolean {
  const spellings = isCountry(field) ? spellingsFor(field, choice).map(fold) : [];
  if (!spellings.length) return false;
  if (isLockedCountry(field) && !field.options)
    return /\D/.test(field.value) && !spellings.includes(fold(field.value));
  const offered = field.options?.filter(({ value }) => value) ?? [];
  const isKnownList = offered.length === 1 || offered.some(({ value }) => /^[a-z]{2,3}$/i.test(value));
  return isKnownList && !valueFor(field, choice);
}
