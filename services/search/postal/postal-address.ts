import type { Address } from '../types.js';
import { countryOf } from './countries.js';
import { extendsNumber, typedNumber } from './house-number.js';
import { postcodeOf, takePostcodes } from './postcode.js';
import { entriesOf, onlyOne, shownEntry, withoutWords, wordsOf } from './text.js';
import { takeUnits } from './unit.js';

/** An address as a form or a label wants it. What is not known is `''`. */
export interface PostalAddress {
  /** The name of a point of interest. */
  organization: string;
  /** The street and the number, in the country's order. */
  line1: string;
  /** A unit that was typed, such as `Apt 4`. */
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

/** `municipality` is administrative, so in older replies, which lack `localName`, the result's text decides. */
function cityOf(
  { localName, municipality, municipalitySubdivision: suburb }: Address,
  shown: string,
): string {
  const shownSuburb = shownEntry(suburb, shown);
  return (
    shownEntry(localName, shown) ??
    entriesOf(localName)[0] ??
    shownEntry(municipality, shown.replace(shownSuburb ?? '', '')) ??
    shownSuburb ??
    // The text between the street and the state.
    /^, ([^,\d]+), [A-Z]{2}/.exec(shown)?.[1] ??
    onlyOne(entriesOf(municipality)) ??
    ''
  );
}

/**
 * Makes an address label of a search result. Give it the text that was `typed` for the search too, so that
 * it keeps what no result has: a flat, a letter on the number, or the rest of a postcode.
 */
export function postalAddress(
  place: { address?: Address; poi?: { name?: string }; type?: string } | null | undefined,
  typed?: string | null,
): PostalAddress {
  const address = place?.address ?? {};
  const organization = textOf(place?.poi?.name);
  const countryCode = textOf(address.countryCode).toUpperCase();
  const country = countryOf(countryCode);
  const whole = textOf(address.freeformAddress);
  const entry = (field: unknown) => shownEntry(field, whole) ?? entriesOf(field)[0] ?? '';

  const [name, found] = [entry(address.streetName), entry(address.streetNumber)];
  const words = wordsOf(whole).join(' ');
  const isNumberFirst =
    !(found && words.startsWith(`${name} ${found}`)) &&
    ((!!found && words.includes(`${found} ${name}`)) || !!country.isNumberFirst);
  const shown = withoutWords(withoutWords(whole, name), found).trim();

  const { unit, rest: withoutUnits } = takeUnits(textOf(typed), `${organization} ${whole} ${name}`, {
    name,
    isNumberFirst,
  });
  const { postcodes, rest } = takePostcodes(withoutUnits, country, isNumberFirst);
  const surroundings = `${shown} ${textOf(address.postalCode)}`;
  const given = typedNumber(rest, { name, surroundings, isNumberFirst });
  const isStreetAlone = !organization && place?.type !== 'Cross Street';
  const number = given && (found ? extendsNumber(given, found) : isStreetAlone) ? given : found;

  return {
    organization,
    line1: name && (isNumberFirst ? `${number} ${name}` : `${name} ${number}`).trim(),
    line2: unit,
    city: cityOf(address, shown),
    state: entry(
      country.state ? address[country.state] : address.countrySubdivisionName || address.countrySubdivision,
    ),
    postalCode: postcodeOf(address, country, shown, postcodes),
    countryCode,
  };
}
