import { demand, expectResult } from '../../../src/kit.js';
import type { PlaceDetails } from '../../places/types.js';
import { areasOf, cityOf, stateOf } from './areas.js';
import { countryOf } from './countries.js';
import { type Addressed, fromPlacesSearch } from './from-places.js';
import { postcodesIn } from './postcode.js';
import { entriesOf, shownEntry, withoutWords } from './text.js';
import { readTyped } from './typed-text.js';

/** An address as a form or a label wants it. What is not known is `''`. */
export interface PostalAddress {
  /** The name of a point of interest. */
  organization: string;
  /** The street and the number, in the country's order. */
  line1: string;
  /** Whatever else was typed, such as `Apt 4`, `Rose Cottage` or `c/o Ames`. */
  line2: string;
  /** The postal town. */
  city: string;
  /** The level that the country's forms ask for. */
  state: string;
  /** A whole postcode, and never a district alone. */
  postalCode: string;
  countryCode: string;
}

const textOf = (value: unknown) => entriesOf(value).join(', ');

/**
 * Makes an address label of a search result. Give it the text that was `typed` for the search too, so that
 * it keeps what no result has: a flat, a letter on the number, or the rest of a postcode.
 */
export function postalAddress(
  result: Addressed | PlaceDetails | null | undefined,
  typed?: string | null,
): PostalAddress {
  expectResult(result, 'place');
  demand(!Array.isArray(result), 'place', 'must be one result, and not a list of them');
  const place =
    result && 'title' in result && !('score' in result)
      ? fromPlacesSearch(result)
      : (result as Addressed | undefined);
  const address = place?.address ?? {};
  const organization = textOf(place?.poi?.name);
  const countryCode = textOf(address.countryCode).toUpperCase();
  const country = countryOf(countryCode);
  const whole = textOf(address.freeformAddress);
  const entry = (field: unknown) => shownEntry(field, whole) ?? entriesOf(field)[0] ?? '';

  const [name, found] = [entry(address.streetName), entry(address.streetNumber)];
  const words = whole.replace(/[\s,]+/g, ' ');
  const isNumberFirst =
    !(found && words.startsWith(`${name} ${found}`)) &&
    ((!!found && words.includes(`${found} ${name}`)) || !!country.isNumberFirst);
  const shown = withoutWords(withoutWords(whole, name), found).trim();

  const postcodes = postcodesIn(address, country, shown);
  const given = readTyped(`${typed ?? ''}`, {
    street: name,
    number: found,
    takesNumber: !!name && (!!found || (!organization && place?.type !== 'Cross Street')),
    isNumberFirst,
    organization,
    kinds: [place?.poi?.categories ?? []].flat().flatMap(entriesOf),
    areas: typed ? areasOf(address, countryCode, shown) : [],
    postcodes,
  });
  const number = given.number ?? found;
  // A street's postcode is that of only some of its houses.
  const postalCode = found ? (postcodes.whole ?? given.postcode) : (given.postcode ?? postcodes.whole);

  return {
    organization,
    line1: name && (isNumberFirst ? `${number} ${name}` : `${name} ${number}`).trim(),
    line2: given.rest,
    city: cityOf(address, country, shown),
    state: stateOf(address, country, whole),
    postalCode: postalCode ?? '',
    countryCode,
  };
}
