import type { Address } from '../types.js';
import { type Country, postcodesOf } from './countries.js';
import { entriesOf, onlyOne, plain } from './text.js';

/** Takes the postcodes out of typed text. Where the number comes first, one that begins the text is a house. */
export function takePostcodes(typed: string, country: Country, isNumberFirst: boolean) {
  const house = (isNumberFirst && /^[\s,]*\d+ \D/.exec(typed)?.[0].slice(0, -1)) || '';
  const after = typed.slice(house.length);
  const pattern = postcodesOf(country, 'gi');
  return { postcodes: after.toUpperCase().match(pattern) ?? [], rest: house + after.replace(pattern, '') };
}

/** A whole postcode, or `''`. `shown` is the result's own text, without the street. */
export function postcodeOf(address: Address, country: Country, shown: string, typed: string[]): string {
  const districts = entriesOf(address.postalCode);
  const codesIn = (text: string): string[] => text.match(postcodesOf(country, 'g')) ?? [];
  const isShown = (code: string) => plain(shown).includes(plain(code));

  function isInDistrict(code: string): boolean {
    const [, own] = postcodesOf(country, '').exec(code)!;
    return districts.some((district) => (own ? own === district : plain(code).startsWith(plain(district))));
  }

  const extended = codesIn(entriesOf(address.extendedPostalCode).join());
  const listed = country.hasDistricts ? (extended.length ? extended : codesIn(districts.join())) : districts;
  // The district and the start of the town, as in "1483 de rijp", can look like a whole code.
  const given = typed.filter((code) => isInDistrict(code) && (listed.length || !isShown(code)));
  return (
    onlyOne(listed) ?? onlyOne(listed.length ? listed.filter(isShown) : codesIn(shown)) ?? given.at(-1) ?? ''
  );
}
