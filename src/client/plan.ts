import type { Values } from '../chain/types.js';
import type { Connection, Outgoing } from '../transport/types.js';
import { addParameter, encode } from '../transport/url.js';
import { matchLanguage } from '../values/language.js';
import { formatNumber } from '../values/number.js';
import type { Api } from './client.js';
import { type Draft, isSet, type Option } from './option.js';

export type OptionTable = Record<string, Option<unknown, unknown>>;

/** The set values of a table's options. */
export type ValuesOf<F> = {
  [K in keyof F]?: F[K] extends { validator(...args: never): infer Out } ? Out : never;
};

interface Described<F> {
  api: Api;
  fields: F;
  /** What the endpoint cannot do without, for when the user sets nothing. */
  defaults?: NoInfer<ValuesOf<F>>;
  /** Rules between options that `required`, `needs` and `excludes` cannot say. */
  check?(values: ValuesOf<F>): void;
}

/** An endpoint that answers a request with its result. */
export interface Endpoint<F = OptionTable, Json = never, Result = unknown> extends Described<F> {
  /** The path below the API's prefix, as segments, not yet encoded. */
  path(values: ValuesOf<F>): string[];
  /** Makes the result of the reply. A throw means that the reply is not what was expected. */
  result(this: void, json: Json): Result;
  /** Whether the caller gets the first item of the result, unless an option says otherwise. */
  first?: boolean;
  job?: undefined;
}

/** An endpoint that takes more than a request and its reply. */
export interface JobEndpoint<F = OptionTable, Result = unknown> extends Described<F> {
  job(draft: Draft, values: ValuesOf<F>): Job<Result>;
}

/** What a service file says about its endpoint. */
export type Definition = Endpoint | JobEndpoint;

/** The requests that start a call, and how to see it through. */
export interface Job<Result = unknown> {
  /** For `toRequest()`. A getter in a job of many parts, whose `run` makes each body in its turn. */
  requests: Outgoing[];
  run(connection: Connection): Promise<Result>;
}

/** Checks the options against each other, and lets each take its place in the request. */
export function draftCall(
  definition: Definition,
  given: Values,
  language: string | undefined,
): [Draft, Values] {
  const { fields } = definition;
  const values: Values = { ...given };
  const languages = (fields.language as { languages?: string } | undefined)?.languages;
  if (language && languages) values.language ??= matchLanguage(language, languages);
  for (const name in definition.defaults) values[name] ??= definition.defaults[name];

  const draft: Draft = { query: {}, first: (definition as Endpoint).first };
  for (const name in fields) {
    const { check, send } = fields[name]!;
    const value = values[name];
    check?.(values, name);
    if (value === undefined) continue;
    if (send) send(draft, value, name, values);
    else draft.query[name] = value;
  }
  definition.check?.(values);
  Object.assign(draft.query, values.params);
  return [draft, values];
}

const formatValue = (value: unknown) => (typeof value === 'number' ? formatNumber(value) : String(value));

export const formatList = (list: unknown[]): string => list.map(formatValue).join();

/** A call's requests, with paths below the API's prefix, and how their results become the answer. */
export interface Plan {
  requests: Outgoing[];
  finish(results: unknown[]): unknown;
}

export function planCall(definition: Endpoint, draft: Draft, values: Values): Plan {
  const { query, body, first, variants = [{}], merge } = draft;
  const requests = variants.map((variant) => {
    let path = `/${definition.path(values).map(encode).join('/')}`;
    for (const [name, value] of Object.entries({ ...query, ...variant })) {
      if (!isSet(value)) continue;
      const list = Array.isArray(value) ? value : [value];
      // Routing repeats a parameter for each item of a list; the other APIs join the items.
      const texts = definition.api === 'routing' ? list.map(formatValue) : [formatList(list)];
      for (const text of texts) path = addParameter(path, name, text);
    }
    return { path, body };
  });
  return {
    requests,
    finish(results) {
      const result = merge ? merge(results as never[]) : results[0];
      return first ? (result as unknown[])[0] : result;
    },
  };
}
