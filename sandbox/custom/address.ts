import type { Description } from '../world.js';

type Parts = Partial<Record<string, string>>;

/** Elsewhere the number follows the street, and the postcode comes before the town. */
const NUMBER_FIRST = /^(US|CA|GB|IE|AU|NZ|ZA|IN|SG|FR|LU|)$/;
const POSTCODE_LAST = /^(US|CA|GB|IE|AU|NZ|ZA|IN|SG|)$/;

const joined = (separator: string, ...parts: (string | undefined)[]) => parts.filter(Boolean).join(separator);

export const streetLineOf = ({ streetNumber, streetName, countryCode = '' }: Parts): string =>
  NUMBER_FIRST.test(countryCode)
    ? joined(' ', streetNumber, streetName)
    : joined(' ', streetName, streetNumber);

function townLineOf({ municipality, countrySubdivisionCode, postalCode, countryCode = '' }: Parts): string {
  return POSTCODE_LAST.test(countryCode)
    ? joined(' ', joined(', ', municipality, countrySubdivisionCode), postalCode)
    : joined(' ', postalCode, municipality);
}

let countryNames: Intl.DisplayNames | undefined;

/** Loading the names takes a while, so it waits for the first result. */
export function countryNamed(code = ''): string | undefined {
  if (!/^[A-Z]{2}$/.test(code)) return undefined;
  countryNames ??= new Intl.DisplayNames('en', { type: 'region', fallback: 'none' });
  return countryNames.of(code);
}

/** Adds what follows from the given parts. A number, such as a postcode from a spreadsheet, becomes text. */
export function fillAddress(given: object): Description['address'] {
  const parts: Parts = Object.fromEntries(
    Object.entries(given).map(([name, value]) => [
      name,
      typeof value === 'number' ? String(value) : (value ?? undefined),
    ]),
  );
  return {
    localName: parts.municipality,
    ...parts,
    freeformAddress: parts.freeformAddress ?? joined(', ', streetLineOf(parts), townLineOf(parts)),
  };
}
