import { readOptions } from '../chain/options.js';
import { urgentSignals } from '../client/client.js';
import type { Endpoint } from '../client/definition.js';
import { BIND, type Binder } from '../client/service-chain.js';
import { decimal, integer, text } from '../options/kinds.js';
import { demand } from '../options/rules.js';
import { abortable } from '../transport/abort.js';
import { sleep } from '../transport/clock.js';
import { Typist } from './typist.js';

export interface TypeaheadOptions {
  /** The debounce time in milliseconds. Unless it is set, it follows the typist's speed, from 200 to 700. */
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
  key?(): string | undefined;
  typeahead?(): boolean | undefined;
  [BIND]?: Binder;
  bestResult?(): boolean | undefined;
}

/** A search that has not been answered yet. */
interface Pending {
  /** The same for the same text with the same options. */
  identity: string;
  controller: AbortController;
  /** Whether its wait is over. Until then a key restarts the wait, even a space that changes nothing. */
  hasLeft: boolean;
  answer: Promise<unknown>;
}

/** The chain that searches for the text, unless it is too short. */
function searchFor(template: Template, typed: string, minLength: number): Template | undefined {
  const query = text.validator(typed ?? '', 'query');
  if (!query || query.length < minLength) return undefined;
  const search = template.clone().set({ query, callback: null });
  return search.typeahead ? search.set({ typeahead: search.typeahead() ?? true }) : search;
}

function noResults(template: Template): [] | undefined {
  const isBare = template.bestResult
    ? !!template.bestResult()
    : template[BIND]?.((_, endpoint) => (endpoint as Endpoint).first);
  return isBare === false ? [] : undefined;
}

/**
 * Makes a debounced search for a text field. Each call cancels the one before, and the older promise
 * then settles with the newer result, so you never get a stale answer.
 * The chain is read at each call, so you can move its `center` with your map.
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
  const fields = { delay: decimal(), minLength: integer() };
  const { delay, minLength = 1 } = readOptions(fields, options) as TypeaheadOptions;
  const typist = new Typist();
  let pending: Pending | undefined;
  let newest: Promise<unknown>;

  async function answerTo(typed: string): Promise<unknown> {
    const before = pending;
    pending = undefined;
    try {
      const pause = typist.waitAfter(String(typed ?? ''));
      const search = searchFor(template, typed, minLength);
      if (!search) return noResults(template);
      const identity = JSON.stringify([search, search.key?.()]);
      pending =
        before?.hasLeft && before.identity === identity ? before : begin(search, identity, delay ?? pause);
      return pending.answer;
    } finally {
      if (pending !== before) before?.controller.abort();
    }
  }

  function begin(search: Template, identity: string, wait: number): Pending {
    const controller = new AbortController();
    const { signal } = controller;
    urgentSignals.add(signal);
    const sending = sleep(wait, signal).then(() => {
      begun.hasLeft = true;
      return search.set({ signal }).go();
    });
    const answer = abortable(sending, template.signal()).finally(() => {
      if (pending === begun) pending = undefined;
      // Ends the request, if it was the chain's own signal that ended the wait.
      controller.abort();
    });
    const begun: Pending = { identity, controller, hasLeft: false, answer };
    return begun;
  }

  return (typed) => {
    const answer = answerTo(typed);
    const unlessOvertaken = () => (newest === own ? answer : newest);
    const own: Promise<unknown> = answer.then(unlessOvertaken, unlessOvertaken);
    // A caller who ignores the promise, as with an overtaken one, gets no unhandled rejection.
    own.catch(() => {});
    newest = own;
    return own as Promise<Suggestions<Result>>;
  };
}
