import type { BareChain, Blueprint } from '../chain/chain.js';
import type { Fields } from '../chain/fields.js';
import { handler } from '../chain/handlers.js';
import type { Values } from '../chain/types.js';
import { demand } from '../options/rules.js';
import { describeRequest } from '../transport/url.js';
import { type Client, connect } from './client.js';
import { common } from './common.js';
import type { Described, Job } from './definition.js';

export type Factory = (options?: unknown) => BareChain;

/** The hidden method by which a chain binds another service to its own client. */
export const BIND = Symbol();
export type Binder = <Bound>(bind: (client: Client, endpoint: Described) => Bound) => Bound;

export const withCommonFields = (own: Fields): Fields => ({
  ...own,
  ...common,
  callback: handler,
  fail: handler,
});

const warnedOf = new WeakSet<Binder>();

/**
 * `await` looks for `then`, which is the only sign of a forgotten `go()`. All chains share this getter,
 * because V8 keeps a getter alive, and a closure would hold on to a batch's items.
 */
function warnOfAwait(this: { [BIND]: Binder }): undefined {
  const binder = this[BIND];
  const name = binder((_client, endpoint) => endpoint.name);
  if (!warnedOf.has(binder))
    console.warn(`waychain: a chain of ${name} was awaited, which sends nothing. Call go() on it.`);
  warnedOf.add(binder);
}

/** What the chain of every service does, given how its values become a job. */
export function serviceBlueprint(
  client: Client,
  endpoint: Described,
  kind: 'single' | 'bulk',
  fields: Fields,
  toJob: (values: Values) => Job,
): Required<Blueprint> {
  function toRequest(values: Values) {
    const job = toJob(values);
    const connection = connect(client, endpoint, values, kind);
    const [first, ...others] = job.requests().map((request) => describeRequest(connection, request));
    demand(first, 'batch', 'has no valid item to send');
    return others.length ? { ...first, others } : first;
  }

  const binder: Binder = (bind) => bind(client, endpoint);

  return {
    fields,
    run: (values) => toJob(values).run(connect(client, endpoint, values, kind)),
    addMethods(chain, stored) {
      chain.param = (name: string, value: unknown) =>
        value === undefined ? chain : chain.set({ params: { ...(stored.params as Values), [name]: value } });
      chain.toRequest = () => toRequest(stored);
      (chain as { [BIND]?: Binder })[BIND] = binder;
      // oxlint-disable-next-line unicorn/no-thenable -- It gives no function, so the chain is no thenable.
      Object.defineProperty(chain, 'then', { get: warnOfAwait });
    },
  };
}
