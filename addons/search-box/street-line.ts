import type { Address, Place } from '../../entry/index.js';

/** Where the number comes before the street. It is asked only when the result's own text does not show the order. */
const NUMBER_FIRST = /^(US|CA|GB|IE|FR|LU|MC|AU|NZ|ZA|NG|KE|MA|DZ|TN|SA|AE|IN|PK|LK|SG|MY|PH|TH|VN|HK)$/;
const HOUSE_NUMBER = /^\d{1,5}[a-z]?([-/]\w{1,4})?$/i;

const wordsOf = (text = '') => text.split(/[\s,]+/).filter(Boolean);

function isNumberFirst({ streetName, streetNumber, freeformAddress, countryCode = '' }: Address): boolean {
  const whole = wordsOf(freeformAddress).join(' ');
  if (whole.startsWith(`${streetName} ${streetNumber}`)) return false;
  return whole.includes(`${streetNumber} ${streetName}`) || NUMBER_FIRST.test(countryCode);
}

/** The street and the number, in the country's order. */
export function streetLineOf(address: Address): string {
  const { streetName, streetNumber } = address;
  if (!streetName || !streetNumber) return streetName ?? '';
  return isNumberFirst(address) ? `${streetNumber} ${streetName}` : `${streetName} ${streetNumber}`;
}

/** The first number in the text that is no part of the street's own name or postcode. */
function houseNumberIn(
  typed: string,
  { freeformAddress, streetName, postalCode }: Address,
): string | undefined {
  const words = wordsOf(typed);
  const own = wordsOf(`${freeformAddress ?? streetName} ${postalCode ?? ''}`.toLowerCase());
  for (const [at, word] of words.entries()) {
    if (!HOUSE_NUMBER.test(word)) continue;
    // The last word may be unfinished: "calle 5" for Calle 50.
    const isUnfinished = (name: string) =>
      at === words.length - 1 && name.startsWith(word) && streetName!.includes(name);
    const match = own.findIndex((name) => name === word.toLowerCase() || isUnfinished(name));
    if (match >= 0) {
      own.splice(match, 1);
      continue;
    }
    const hasSuffix =
      at > 0 &&
      /^([a-z]|bis|ter)$/i.test(words[at + 1] ?? '') &&
      !own.some((name) => name.startsWith(words[at + 1]!.toLowerCase()) && at + 2 === words.length);
    return hasSuffix ? `${word} ${words[at + 1]}` : word;
  }
  return undefined;
}

/** A street, with the house number that was typed for it. Its position stays the street's. */
export function withTypedNumber(place: Place, typed: string): Place {
  const { address } = place;
  if (place.type !== 'Street' || !address?.streetName || address.streetNumber) return place;
  const streetNumber = houseNumberIn(typed, address);
  if (!streetNumber) return place;
  const line = streetLineOf({ ...address, streetNumber });
  const whole = address.freeformAddress ?? '';
  const freeformAddress = whole.includes(address.streetName)
    ? whole.replace(address.streetName, () => line)
    : `${line}, ${whole}`;
  return { ...place, address: { ...address, streetNumber, freeformAddress } };
}
