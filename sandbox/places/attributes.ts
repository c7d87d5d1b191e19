import type { Call } from '../call.js';
import { refuseUnless } from '../refusal.js';

const FIELDS =
  'id type title subtitles position distanceInMeters more address poiTypes poiBrands contacts openingHours'.split(
    ' ',
  );
const INNERMOST_GROUP = /(\w+)\(([^()]*)\)/;

/** Each name of a list such as `results(id,address(street))` as its path. */
function pathsIn(list: string): string[][] {
  const withDots = (_: string, name: string, inner: string) =>
    `${name}.${inner.replaceAll(',', `,${name}.`)}`;
  while (INNERMOST_GROUP.test(list)) list = list.replace(INNERMOST_GROUP, withDots);
  return list.split(',').map((name) => name.trim().split('.'));
}

/** Checks the headers, and gives a function that keeps the fields that they ask for. */
export function readAttributes({ headers }: Call, wrapper?: string): (result: object) => object {
  refuseUnless(headers.get('TomTom-Api-Version') === '3', "'TomTom-Api-Version' must be 3");
  const list = headers.get('Attributes');
  refuseUnless(list, "'Attributes' is required");
  const paths = pathsIn(list);
  refuseUnless(
    !wrapper || paths.every((path) => path.shift() === wrapper),
    `'Attributes' must be within ${wrapper}`,
  );
  // A field that is named comes whole.
  const names = paths.flatMap(([name = '*']) => (name === '*' ? FIELDS : name));
  const unknown = names.find((name) => !FIELDS.includes(name));
  refuseUnless(unknown === undefined, `Unknown attribute '${unknown}'`);
  return (result) => Object.fromEntries(Object.entries(result).filter(([name]) => names.includes(name)));
}
