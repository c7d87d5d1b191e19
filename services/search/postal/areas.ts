// The town, the state, and the other areas that a result names.
import type { Address } from '../types.js';
import type { Country } from './countries.js';
import { entriesOf, onlyOne, shownEntry } from './text.js';

/** From the largest down, which is from the end of most addresses. */
const AREA_FIELDS = [
  'country',
  'countryCodeISO3',
  'countryCode',
  'countrySubdivisionName',
  'countrySubdivision',
  'countrySubdivisionCode',
  'countrySecondarySubdivision',
  'localName',
  'postalName',
  'municipality',
  'municipalitySubdivision',
  'neighbourhood',
] as const;

/** The first of the fields that has a value. Of a list, it is the entry that the result's text shows. */
function firstOf(address: Address, fields: (keyof Address)[], shown: string): string | undefined {
  const values = fields.map((field) => shownEntry(address[field], shown) ?? entriesOf(address[field])[0]);
  return values.find(Boolean);
}

/** `municipality` is administrative, so in older replies, which lack `localName`, the result's text decides. */
export function cityOf(address: Address, country: Country, shown: string): string {
  const shownSuburb = shownEntry(address.municipalitySubdivision, shown);
  return (
    firstOf(address, country.city ?? ['localName'], shown) ??
    shownEntry(address.municipality, shown.replace(shownSuburb ?? '', '')) ??
    shownSuburb ??
    // The text between the street and the state.
    /^, ([^,\d]+), [A-Z]{2}/.exec(shown)?.[1] ??
    onlyOne(entriesOf(address.municipality)) ??
    ''
  );
}

export function stateOf(address: Address, country: Country, shown: string): string {
  const state =
    firstOf(address, country.state ?? ['countrySubdivisionName', 'countrySubdivision'], shown) ?? '';
  return country.stateSuffix ? state.replace(country.stateSuffix, '') : state;
}

/** A country is also typed in English, or by its initials. */
function otherNamesOf(countryCode: string): string[] {
  try {
    const name = new Intl.DisplayNames('en', { type: 'region' }).of(countryCode)!;
    return [name, name.includes(' ') ? name.replace(/[^A-Z]/g, '') : ''];
  } catch {
    return [];
  }
}

/** Each name by which somebody may type an area of this address. */
export function areasOf(address: Address, countryCode: string, shown: string): string[] {
  const names = [...otherNamesOf(countryCode), ...AREA_FIELDS.flatMap((field) => entriesOf(address[field]))];
  const inText = shown.split(/[,\d]+/).map((part) => part.trim());
  return Array.from(new Set([...names, ...inText.filter((part) => part.length > 1)])).filter((name) =>
    /\D/.test(name),
  );
}
