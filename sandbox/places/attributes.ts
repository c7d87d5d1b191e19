import type { Call } from '../call.js';
import { insist } from '../refusal.js';

const FIELDS =
  'id type title subtitles position distanceInMeters more address poiTypes poiBrands contacts openingHours'.split(
    ' ',
  );
const INNERMOST_GROUP = /\([^()]*\)/;

/** The names at the top of a list such as `id,address(street)`. A field that is named comes whole. */
function topNames(list: string): string[] {
  while (INNERMOST_GROUP.test(list)) list = list.replace(INNERMOST_GROUP, '');
  return list.split(',').map((name) => name.trim().split('.')[0]!);
}

function namesWithin(wrapper: string, list: string): string[] {
  if (list === wrapper) return FIELDS;
  const inner = RegExp(`^${wrapper}\\((.*)\\)$`).exec(list)?.[1];
  insist(inner, `'Attributes' must be ${wrapper} or ${wrapper}(...)`);
  return topNames(inner);
}

/** Checks the headers, and gives a function that keeps the fields that they ask for. */
export function readAttributes({ headers }: Call, wrapper?: string): (result: object) => object {
  insist(headers.get('TomTom-Api-Version') === '3', "'TomTom-Api-Version' must be 3");
  const list = headers.get('Attributes');
  insist(list, "'Attributes' is required");
  const names = wrapper ? namesWithin(wrapper, list) : topNames(list);
  const unknown = names.find((name) => !FIELDS.includes(name));
  insist(unknown === undefined, `Unknown attribute '${unknown}'`);
  return (result) => Object.fromEntries(Object.entries(result).filter(([name]) => names.includes(name)));
}
