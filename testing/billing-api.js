// A fake of the search API that knows what it has billed, and the faults that bulk work meets.
import { fakeApi, found, json, pause, queryOf } from './fake-api.js';

export const texts = (length) => Array.from({ length }, (_, i) => `q${i}`);
export const itemsOf = ({ body, url }) =>
  body?.batchItems?.map(({ query }) => queryOf(query)) ?? [queryOf(url.pathname)];
export const outline = (results) =>
  results.map((result) => result.error?.status ?? result.error?.name ?? result[0].id);
export const unavailable = () => json({}, 503);
export const noCredit = () => json({ detailedError: { code: 'InsufficientFunds' } }, 403);

/** An API that lists what it has answered. `fault` may answer a request in its place, and `itemStatus` an item. */
export function billingApi({ fault = () => {}, itemStatus = () => {}, ...config } = {}) {
  const paid = [];
  function answerItem(text) {
    const statusCode = itemStatus(text) ?? 200;
    if (statusCode === 200) paid.push(text);
    const error = statusCode === 400 ? { detailedError: { code: 'BadRequest' } } : {};
    return { statusCode, response: statusCode === 200 ? found(text) : error };
  }
  const api = fakeApi(async (request, index) => {
    await pause(20, request.signal);
    const failure = fault(request, index);
    if (failure) return failure;
    const items = itemsOf(request).map(answerItem);
    return request.body ? { batchItems: items } : json(items[0].response, items[0].statusCode);
  }, config);
  return { ...api, paid };
}

/** Serves `first` requests, and then fails for `ms`. */
export function outage(first, ms, fail) {
  let end;
  return (_, index) => {
    if (index < first) return undefined;
    end ??= Date.now() + ms;
    return Date.now() < end ? fail() : undefined;
  };
}
