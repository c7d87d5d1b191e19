// What each field gets of a choice, and when it keeps what it has.
import { postalAddress } from '../../../entry/lite.js';
import type { Choice } from '../choice.js';
import type { Field } from '../dom.js';
import { authorOf } from './authors.js';
import { pathOf } from './autofill.js';
import { fold } from './options.js';

/** The text at a path such as `postal.city` or `poi.categories[0]`, or none. */
function textAt({ place, postal }: Choice, path: string): string {
  let value: unknown = { ...place, postal };
  for (const name of path.match(/[^.[\]\s]+/g) ?? [])
    value = (value as Record<string, unknown> | undefined)?.[name];
  if (value == null || typeof value === 'function') return '';
  return typeof value === 'object' ? JSON.stringify(value) : `${value as string}`;
}

/** The ways to write a field's value, the usual one first. */
export function spellingsFor(field: Field, choice: Choice): string[] {
  const path = pathOf(field);
  const text = textAt(choice, path);
  const address = choice.place.address ?? {};
  const synonyms = [
    [address.countryCode, address.countryCodeISO3, address.country],
    [address.countrySubdivisionName, address.countrySubdivision, address.countrySubdivisionCode],
  ][path === 'postal.state' ? 1 : 0]!;
  const hasSynonyms =
    /^postal.(state|countryCode)/.test(path) || (path === 'address.country' && !field.dataset.waychain);
  // A region's number would match whatever a form happens to number so.
  const others =
    hasSynonyms && synonyms.includes(text) ? synonyms.filter((other) => /\D/.test(other ?? '')) : [];
  return [text, ...others].filter((spelling): spelling is string => !!spelling);
}

/** A flat or a company does not follow from the street, so a saved one stays too. */
export const isUsersOwn = (field: Field): boolean => /^postal.(line2|organization)/.test(pathOf(field));

/** Nothing that the user typed gives way to an empty value, except a postcode of another district. */
export function keepsItsValue(field: Field, choice: Choice): boolean {
  const { value } = field;
  const path = pathOf(field);
  if (!value || 'options' in field || field.type === 'radio') return false;
  if (isUsersOwn(field)) return authorOf(field) !== 'box';
  const isPostal = path.startsWith('postal.') || !field.dataset.waychain;
  if (!isPostal || authorOf(field) !== 'user' || textAt(choice, path)) return false;
  const districts = path === 'postal.postalCode' && choice.place.address?.postalCode;
  return (
    !districts || !!postalAddress(choice.place, value).postalCode || fold(districts).includes(fold(value))
  );
}
