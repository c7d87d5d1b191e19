import type { Place } from '../../entry/lite.js';

/** A suggestion's two lines. */
export function linesOf({ poi, address }: Place): [name: string, detail: string] {
  const whole = address?.freeformAddress ?? '';
  if (poi?.name) return [poi.name, whole];
  const [first = '', ...rest] = whole.split(', ');
  return [first, rest.join(', ') || (address?.country ?? '')];
}

/** What a choice puts in the input. */
export const textOf = ({ poi, address }: Place): string =>
  [poi?.name, address?.freeformAddress].filter(Boolean).join(', ');
