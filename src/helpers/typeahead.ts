import { readOptions } from '../chain/options.js';
import { decimal, integer, text } from '../client/kinds.js';
import { demand } from '../client/rules.js';
import { abortable, sleep } from '../transport/wait.js';

export interface TypeaheadOptions {
  /** Milliseconds of quiet before a request goes out. Default 200. */
  delay?: number | undefined;
  /** Shorter text gives no results, and sends nothing. Default 1. */
  minLength?: number | undefined;
}

/** A chain that has `query`. */
export interface Queryable<Result> {
  query(): string | undefined;
  go(): Promise<Result>;
  go(success: never): undefined;
}

/** Text that is too short gives an empty list, or `undefined` where the result is no list. */
export type Suggestions<Result> = Result extends (infer Item)[] ? Item[] : Result | undefined;

interface Template extends Queryable<unknown> {
  set(options: object): Template;
  clone(): Template;
  signal(): AbortSignal | undefined;
  typeahead?(): boolean | undefined;
  bestResult?(): boolean | undefined;
}

/**
 * Makes a function from the text in a search field to its results. Each call aborts the one before,
 * whose promise then settles as the newer one does, so no answer is ever stale.
 * The chain is read at each call: move its `center` with the map.
 */
export function typeahead<Result>(
  chain: Queryable<Result>,
  options?: TypeaheadOptions,
): (text: string) => Promise<Suggestions<Result>> {
  const template = chain as Template;
  demand(
    typeof template?.query === 'function' && !('onProgress' in template),
    'typeahead',
    'needs a single search that has query',
  );
  const { delay = 200, minLength = 1 } = readOptions(
    { delay: decimal(), minLength: integer() },
    options,
  ) as TypeaheadOptions;
  let running: AbortController | undefined;
  let newest: Promise<unknown>;

  async function search(typed: string, signal: AbortSignal) {
    const query = text.validator(typed ?? '', 'query');
    if (!query || query.length < minLength)
      return template.bestResult && !template.bestResult() ? [] : undefined;
    const call = template.clone().set({ query, signal, callback: null });
    if (call.typeahead) call.set({ typeahead: call.typeahead() ?? true });
    await sleep(delay, signal);
    return call.go();
  }

  return (typed) => {
    running?.abort();
    const own = (running = new AbortController());
    const answer = abortable(search(typed, own.signal), template.signal());
    const unlessOvertaken = () => {
      if (running !== own) return newest;
      // Ends the request, if it was the chain's own signal that ended the wait.
      own.abort();
      return answer;
    };
    newest = answer.then(unlessOvertaken, unlessOvertaken);
    // A caller who ignores the promise, as with an overtaken one, gets no unhandled rejection.
    newest.catch(() => {});
    return newest as Promise<Suggestions<Result>>;
  };
}
