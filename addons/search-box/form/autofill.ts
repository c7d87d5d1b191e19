// Finds a checkout's fields by their standard `autocomplete` tokens.
import type { Address } from '../../../entry/index.js';
import type { Field } from '../dom.js';
import { streetLineOf } from '../street-line.js';
import { closestTo, fieldsOf } from './ownership.js';

/** By token: the ways to write it, the usual one first. */
const SPELLINGS: Record<string, (address: Address) => (string | undefined)[]> = {
  'street-address': (address) => [streetLineOf(address)],
  'address-line1': (address) => [streetLineOf(address)],
  'address-level1': (address) => [
    address.countrySubdivisionName,
    address.countrySubdivision,
    address.countrySubdivisionCode,
  ],
  'address-level2': (address) => [address.municipality],
  // In these countries the short code names only a district.
  'postal-code': ({ countryCode = '', extendedPostalCode = '', postalCode }) => [
    /^(GB|NL|CA|IE|PT|BR)$/.test(countryCode) ? only(extendedPostalCode) : undefined,
    only(postalCode),
  ],
  country: (address) => [address.countryCode, address.countryCodeISO3, address.country],
  'country-name': (address) => [address.country, address.countryCode, address.countryCodeISO3],
};

/** A street may have a list of postcodes, of which none is known to be right. */
const only = (codes: string | undefined) => (codes?.includes(',') ? undefined : codes);

const tokensOf = (field: Field) => field.getAttribute('autocomplete')?.toLowerCase().split(/\s+/) ?? [];
const kindOf = (field: Field) => tokensOf(field).find((token) => Object.hasOwn(SPELLINGS, token));
const sectionOf = (field: Field) =>
  tokensOf(field)
    .filter((token) => /^(section-|shipping$|billing$)/.test(token))
    .join();

/** The fields of this box's address, each with its spellings. A second address of the form is left alone. */
export function autofillFields(input: HTMLInputElement, address: Address): [Field, string[]][] {
  const owned = fieldsOf(input, '[autocomplete]:not([data-waychain])').filter(
    (field) => kindOf(field) && field !== input,
  );
  const [nearest] = closestTo(input, owned);
  const section = sectionOf(input) || (nearest ? sectionOf(nearest) : '');
  const isSameAddress = (own: string) => !own || (section ? own === section : own === 'shipping');
  const candidates = owned.filter((field) => isSameAddress(sectionOf(field)));

  const fields = Object.keys(SPELLINGS).flatMap((kind) =>
    closestTo(
      input,
      candidates.filter((field) => kindOf(field) === kind),
    ).slice(0, 1),
  );
  // A town has no street line, and would leave the input empty.
  if (/address$|line1/.test(kindOf(input) ?? '') && streetLineOf(address)) fields.push(input);
  return fields.map((field) => [
    field,
    SPELLINGS[kindOf(field)!]!(address).filter((text): text is string => !!text),
  ]);
}
