import { type Place, type PostalAddress, postalAddress } from '../../entry/lite.js';

/** A chosen place, with what was typed for it. */
export interface Choice {
  found: Place;
  /** Its address has the house number as it was typed. Its position stays the one that was found. */
  place: Place;
  postal: PostalAddress;
}

export function toChoice(found: Place, typed: string): Choice {
  const postal = postalAddress(found, typed);
  const foundLine = postalAddress(found).line1;
  if (postal.line1 === foundLine) return { found, place: found, postal };
  const { address } = found;
  const street = postalAddress({ address: { ...address, streetNumber: '' } }).line1;
  const streetNumber = postal.line1.replace(street, '').trim();
  const whole = address.freeformAddress ?? foundLine;
  const freeformAddress = whole.includes(foundLine)
    ? whole.replace(foundLine, () => postal.line1)
    : whole.replace(address.streetNumber || /^/, address.streetNumber ? streetNumber : `${postal.line1}, `);
  return { found, place: { ...found, address: { ...address, streetNumber, freeformAddress } }, postal };
}

/** A text that has the street line, with the unit after that. */
export function withUnit(text: string, { line1, line2 }: PostalAddress): string {
  if (!line2) return text;
  return line1 && text.includes(line1)
    ? text.replace(line1, () => `${line1}, ${line2}`)
    : `${line2}, ${text}`;
}
