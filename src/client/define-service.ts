import { type BareChain, createChain } from '../chain/chain.js';
import { handler } from '../chain/handlers.js';
import { readOptions, saveOptions } from '../chain/options.js';
import type { Fields, Values } from '../chain/types.js';
import { send } from '../transport/send.js';
import { describeRequest } from '../transport/url.js';
import { batchJob } from './batch.js';
import { type Api, type Client, connect, defaultClient } from './client.js';
import { common, type Progress, progress } from './common.js';
import {
  type Definition,
  draftCall,
  type Endpoint,
  type Job,
  type JobEndpoint,
  type OptionTable,
  planCall,
} from './plan.js';
import { demand } from './rules.js';
import type { Service, SingleService } from './service-types.js';

const APIS = {
  search: ['/search/2', '/batch/sync.json'],
  routing: ['/routing/1', '/batch/sync/json'],
  traffic: ['/traffic/services'],
} as const;

const MAX_BATCH = 100_000;

/** Each factory's definition, so that `createClient` can make it anew for another client. */
export const definitions = new WeakMap<object, Definition>();

/** Makes a service's factory from the description of its request. */
export function defineService<F extends OptionTable, Json, Result, Name extends Api>(
  definition: Endpoint<F, Json, Result> & { api: Name },
): Name extends 'traffic' ? SingleService<F, Result> : Service<F, Result>;
export function defineService<F extends OptionTable, Result>(
  definition: JobEndpoint<F, Result>,
): SingleService<F, Result>;
export function defineService(definition: Definition): unknown {
  const factory = createFactory(definition, defaultClient);
  definitions.set(factory, definition);
  return factory;
}

export function createFactory(definition: Definition, client: Client): (options?: unknown) => BareChain {
  const { api, result } = definition as Endpoint;
  const [prefix, batchPath] = APIS[api];
  // Key, signal and timeout belong to a whole batch, so its items cannot have them.
  const itemFields = { ...definition.fields, params: common.params, protocol: common.protocol };
  const fields: Fields = { ...itemFields, ...common, callback: handler, fail: handler };

  const draft = (values: Values) => draftCall(definition, values, client.settings.language);
  const readItem = (defaults: Values, item: unknown) => {
    const own = readOptions(itemFields, item);
    if (own.params) own.params = { ...(defaults.params as Values), ...own.params };
    return { ...defaults, ...own };
  };

  function singleJob(values: Values): Job {
    const drafted = draft(values);
    if (definition.job) return definition.job(...drafted);
    const plan = planCall(definition, ...drafted);
    const requests = plan.requests.map(({ path, body }) => ({ path: prefix + path, body }));
    return {
      requests,
      run: async (connection) =>
        plan.finish(await Promise.all(requests.map((request) => send(connection, request, result)))),
    };
  }

  return (options) => {
    const isBatch = Array.isArray(options) && batchPath && !definition.job;
    demand(!isBatch || options.length <= MAX_BATCH, 'batch', 'holds at most 100,000 items');
    const items = isBatch && [...(options as unknown[])];

    const prepare = (values: Values) =>
      [
        items
          ? batchJob(
              prefix + batchPath,
              items,
              (item) => planCall(definition as Endpoint, ...draft(readItem(values, item))),
              result,
              values.onProgress as Progress,
            )
          : singleJob(values),
        connect(client, api, values, items || definition.job ? 70_000 : 30_000),
      ] as const;

    return createChain(
      items ? { ...fields, ...progress } : fields,
      (values) => {
        const [job, connection] = prepare(values);
        return job.run(connection);
      },
      (chain, stored) => {
        chain.param = (name: string, value: unknown) =>
          value === undefined
            ? chain
            : chain.set({ params: { ...(stored.params as Values), [name]: value } });
        chain.toRequest = () => {
          const [job, connection] = prepare(stored);
          const [first, ...others] = job.requests.map((request) => describeRequest(connection, request));
          demand(first, 'batch', 'has no valid item to send');
          return others.length ? { ...first, others } : first;
        };
        if (!items) return;
        chain.toJSON = () =>
          items.map((item) => {
            const defaults = { ...stored, timeout: undefined };
            try {
              return saveOptions(fields, readItem(defaults, item));
            } catch {
              // An invalid item is kept, and fails in its place again.
              return saveOptions(fields, { ...defaults, ...(item as Values) });
            }
          });
      },
    ).set(items ? {} : options);
  };
}
