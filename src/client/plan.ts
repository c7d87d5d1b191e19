import type { Plan } from '../bulk/batch-rows.js';
import type { Values } from '../chain/types.js';
import { type Draft, isSet } from '../options/option.js';
import { demand } from '../options/rules.js';
import { addParameter, encode } from '../transport/url.js';
import { matchLanguage } from '../values/language.js';
import { formatNumber } from '../values/number.js';
import type { Described, Endpoint } from './definition.js';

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

export function planCall(endpoint: Endpoint, values: Values): Plan {
  const { query, body, first = endpoint.first, variants = [{}], merge } = draftCall(endpoint, values);
  const { name: product, repeatsLists } = endpoint.product;
  const path = `/${endpoint.path(values).map(encode).join('/')}`;
  const requests = variants.map((variant) => ({
    product,
    path: withQuery(path, { ...query, ...variant.query }, repeatsLists),
    body: variant.body ?? body,
  }));
  return {
    requests,
    isBare: !!first,
    identity: () =>
      JSON.stringify([!!first, requests.map((request) => [request.path, request.body]), merge && query]),
    finish(results) {
      const result = merge ? merge(results as never[]) : results[0];
      return first ? (result as unknown[])[0] : result;
    },
  };
}
