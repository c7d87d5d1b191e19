// Finds a checkout's fields by their standard `autocomplete` tokens.
import type { Field } from '../dom.js';
import { closestTo, fieldsOf } from './ownership.js';

/** By token: the path that it stands for. */
const PATHS: Record<string, string> = {
  organization: 'postal.organization',
  'street-address': 'postal.line1',
  'address-line1': 'postal.line1',
  'address-line2': 'postal.line2',
  'address-line3': '',
  'address-level4': 'address.neighbourhood',
  'address-level3': 'address.municipalitySubdivision',
  'address-level1': 'postal.state',
  'address-level2': 'postal.city',
  'postal-code': 'postal.postalCode',
  country: 'postal.countryCode',
  'country-name': 'address.country',
};

const tokensOf = (field: Field) => field.getAttribute('autocomplete')?.toLowerCase().split(/\s+/) ?? [];
const kindOf = (field: Field) => tokensOf(field).find((token) => Object.hasOwn(PATHS, token));
const sectionOf = (field: Field) =>
  tokensOf(field)
    .filter((token) => /^(section-|shipping$|billing$)/.test(token))
    .join();

/** What a field is to hold, by its own path or else by its token. */
export function pathOf(field: Field): string {
  const path = field.dataset.waychain?.trim() ?? PATHS[kindOf(field) ?? ''] ?? '';
  return path === 'streetLine' ? 'postal.line1' : path;
}

/** The other fields of this box's address. A second address of the form is left alone. */
export function autofillFields(input: HTMLInputElement): Field[] {
  if (!input.closest('waychain-search')?.hasAttribute('autofill')) return [];
  const owned = fieldsOf(input, '[autocomplete]:not([data-waychain])').filter(
    (field) => kindOf(field) && field !== input,
  );
  const [nearest] = closestTo(input, owned);
  const section = sectionOf(input) || (nearest ? sectionOf(nearest) : '');
  const marked = owned.filter((field) => sectionOf(field) && sectionOf(field) === (section || 'shipping'));
  const unmarked = owned.filter((field) => !sectionOf(field));
  const isOtherAddress = !!sectionOf(input) && unmarked.some((field) => pathOf(field) === 'postal.line1');
  const groups = isOtherAddress
    ? [marked]
    : sectionOf(input)
      ? [marked, unmarked]
      : [[...marked, ...unmarked]];
  // A disabled field is a spare, such as a text field for the states of other countries.
  const ranked = [false, true].flatMap((isDisabled) =>
    groups.map((group) => group.filter((field) => field.matches(':disabled') === isDisabled)),
  );
  return Object.keys(PATHS).flatMap((kind) =>
    ranked
      .flatMap((group) =>
        closestTo(
          input,
          group.filter((field) => kindOf(field) === kind),
        ),
      )
      .slice(0, 1),
  );
}
