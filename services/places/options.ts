import {
  type Box,
  type BoxInput,
  readBox,
  choice,
  choices,
  type Draft,
  expect,
  isSet,
  type Option,
  option,
  readCountry,
  readList,
  readText,
  sent,
  type Values,
} from '../../src/kit.js';
import { center, circle } from '../search/options/area.js';
import { locale } from '../search/options/output.js';

const TYPES = ['poi', 'address', 'street', 'intersection', 'area'] as const;
export const placeType = choice(TYPES);

export function addToBody(draft: Draft, values: Values): void {
  draft.body = { ...draft.body, ...values };
}

function addFilter(draft: Draft, name: string, value: unknown): void {
  if (isSet(value)) addToBody(draft, { filters: { ...(draft.body?.filters as Values), [name]: value } });
}

function addHeader(draft: Draft, name: string, value: string): void {
  // Every call has a header of its own, `Attributes`, so this is where the version joins.
  if (value) draft.headers = { 'TomTom-Api-Version': '3', ...draft.headers, [name]: value };
}

/* @__NO_SIDE_EFFECTS__ */
export function asFilter<In, Out>(base: Option<In, Out>, apiName?: string): Option<In, Out> {
  return sent(base, (draft, value, name) => addFilter(draft, apiName ?? name, value));
}

/** Text for a header, which must stay one line of ASCII. */
function readHeader(value: unknown, pattern: RegExp, wanted: string): string {
  const text = readText(value).replace(/\s/g, '');
  expect(pattern.test(text), wanted, value);
  return text;
}

function readAlpha2(value: unknown): string {
  expect(typeof value === 'string' && value.trim().length === 2, 'an ISO 3166 code such as NL', value);
  return readCountry(value);
}

/** The option `fields`. `wrap` makes the header of the names. */
/* @__NO_SIDE_EFFECTS__ */
export function attributes(wrap: (names: string) => string) {
  return option<string | readonly string[], string>(
    (value) =>
      readHeader(
        Array.isArray(value) ? value.map(readText).join() : value,
        /^[\w,.()*]+$/,
        'names such as id,title',
      ),
    (draft, names) => addHeader(draft, 'Attributes', wrap(names)),
  );
}

/** The names of a comma list, each with what it has in brackets. */
function topLevel(names: string): string[] {
  const items = [''];
  let depth = 0;
  for (const letter of names) {
    depth += Number(letter === '(') - Number(letter === ')');
    items.push(letter === ',' && !depth ? '' : items.pop() + letter);
  }
  return items;
}

/** `type` is always asked for, as it tells a place from a further search. */
function inResults(names: string): string {
  if (names === 'results') return names;
  const unwrap = (name: string) =>
    name === 'results' ? '*' : name.replace(/^results(?:\.(.*)|\((.*)\))$/, '$1$2');
  const inner = topLevel(names).flatMap((name) => topLevel(unwrap(name)));
  return `results(${Array.from(new Set([...inner, 'type'])).join()})`;
}

export const session = {
  /** The language of the results, matched to the nearest that search has. */
  language: sent(locale.language, (draft, tag) => addHeader(draft, 'Accept-Language', tag)),
  /** A UUID that you keep from the first suggestion to the details. It is not confirmed that a page may send it. */
  sessionId: option<string, string>(
    (value) => readHeader(value, /^[\w-]*$/, 'a UUID'),
    (draft, id) => addHeader(draft, 'Session-Id', id),
  ),
};

export const placesSearch = {
  /** Favours results near this point, and gives their distance from it. With `radius`, it limits them to that circle. */
  center: sent(center, (draft, { lat, lon }) => {
    const origin = { type: 'point', coordinates: [lon, lat] };
    addToBody(draft, { origin, preferences: { geometry: origin } });
  }),
  /** Limits the results to this many metres around `center`. 0 means no limit. */
  radius: sent(circle.radius, (draft, radiusInMeters) => {
    const origin = draft.body?.origin as Values | undefined;
    addFilter(draft, 'geometry', { type: 'circle', center: origin?.coordinates, radiusInMeters });
  }),
  /** Limits the results to this box, such as a map's view. It cannot be combined with `radius`. */
  boundingBox: option<BoxInput, Box>(readBox, (draft, coordinates) =>
    addFilter(draft, 'geometry', { type: 'rectangle', coordinates }),
  ),
  /** Limits the results to these countries: ISO 3166 codes of two letters. */
  countrySet: asFilter(
    option<string | readonly string[], string[]>((value) => readList(value, readAlpha2)),
    'countryCodesIso2',
  ),
  /** Limits the results to these kinds. */
  types: asFilter(choices(TYPES)),
  /** Whose view of disputed borders to show. */
  view: sent(locale.view, (draft, geopoliticalView) => addToBody(draft, { geopoliticalView })),
  /** The fields to return for each result. By default you get all. */
  fields: attributes(inResults),
  ...session,
};
