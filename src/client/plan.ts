import type { Values } from '../chain/types.js';
import { type Draft, isSet } from '../options/option.js';
import { demand } from '../options/rules.js';
import type { Outgoing } from '../transport/types.js';
import { addParameter, encode } from '../transport/url.js';
import { matchLanguage } from '../values/language.js';
import { formatNumber } from '../values/number.js';
import type { Described, Endpoint } from './definition.js';

/** A call's requests, and how their results become its answer. */
export interface Plan {
  requests: Outgoing[];
  /** Whether the answer is one result, and so `undefined` when nothing is found; or a list; or neither. */
  shape: 'bare' | 'list' | 'other';
  /** The same for calls that give the same answer. Journals are keyed by it, so it must not change. */
  identity(): string;
  finish(results: unknown[]): unknown;
}

const formatValue = (value: unknown) => (typeof value === 'number' ? formatNumber(value) : String(value));

export const formatList = (list: unknown[]): string => list.map(formatValue).join();

/** The given values, with the configured language and the endpoint's defaults where they are unset. */
export function withDefaults(
  { fields, defaults }: Described,
  given: Values,
  language: string | undefined,
): Values {
  const values = { ...given };
  const languages = fields.language?.languages;
  if (language && languages) values.language ??= matchLanguage(language, languages);
  for (const name in defaults) values[name] ??= defaults[name];
  return values;
}

/** Checks the options against each other, and lets each take its place in the request. */
export function draftCall({ fields, rules = [] }: Described, values: Values): Draft {
  const draft: Draft = { query: {} };
  for (const name in fields) {
    const { isRequired, send } = fields[name]!;
    const value = values[name];
    if (isRequired) demand(isSet(value), name, 'is missing or empty');
    if (value === undefined) continue;
    if (send) send(draft, value, name);
    else draft.query[name] = value;
  }
  for (const rule of rules) rule(values);
  Object.assign(draft.query, values.params);
  return draft;
}

function withQuery(path: string, query: Values, repeatsLists: boolean | undefined): string {
  let url = path;
  for (const [name, value] of Object.entries(query)) {
    if (!isSet(value)) continue;
    const list = Array.isArray(value) ? value : [value];
    for (const text of repeatsLists ? list.map(formatValue) : [formatList(list)]) {
      url = addParameter(url, name, text);
    }
  }
  return url;
}

function withSortedParameters(url: string): string {
  const [path, query] = url.split('?');
  return query ? `${path}?${query.split('&').sort().join('&')}` : url;
}

export function planCall(endpoint: Endpoint, values: Values): Plan {
  const {
    query,
    body,
    headers,
    first = endpoint.first,
    variants = [{}],
    merge,
  } = draftCall(endpoint, values);
  const { name: product, prefix, repeatsLists, keyHeader } = endpoint.product;
  const path = `${prefix}/${endpoint.path(values).map(encode).join('/')}`;
  const requests = variants.map((variant) => ({
    product,
    path: withQuery(path, { ...query, ...variant.query }, repeatsLists),
    body: variant.body ?? body,
    headers,
    keyHeader,
  }));
  const mayBeBare = endpoint.first || 'bestResult' in endpoint.fields;
  return {
    requests,
    shape: first ? 'bare' : mayBeBare ? 'list' : 'other',
    identity: () =>
      JSON.stringify([
        !!first,
        requests.map((request) => [withSortedParameters(request.path), request.body]),
        merge && query,
      ]),
    finish(results) {
      const result = merge ? merge(results as never[]) : results[0];
      return first ? (result as unknown[])[0] : result;
    },
  };
}
