// Each of these makes a service's factory from the description of its request.
import { createChain } from '../chain/chain.js';
import type { OptionTable } from '../options/option.js';
import { type BatchEndpoint, batchFactory } from './batch-call.js';
import { type Client, defaultClient } from './client.js';
import type { BulkEndpoint, Described, Endpoint } from './definition.js';
import { draftCall, withDefaults } from './plan.js';
import { type Factory, serviceBlueprint, withCommonFields } from './service-chain.js';
import type { Service, SingleService } from './service-types.js';
import { singleFactory } from './single-call.js';

/** By factory: its definition, and how `createClient` makes it anew for another client. */
export const registry = new WeakMap<object, { definition: Described; bind(client: Client): Factory }>();

function register(definition: object, bind: (client: Client) => Factory): unknown {
  const factory = bind(defaultClient);
  registry.set(factory, { definition: definition as Described, bind });
  return factory;
}

/** A service that makes single calls, and a batch when it is given an array. `main` may be an item by itself. */
export function defineService<F extends OptionTable, Json, Result, const Main extends keyof F = never>(
  endpoint: Endpoint<F, Json, Result> & { main?: Main },
): Service<F, Result, Main>;
export function defineService(endpoint: BatchEndpoint): unknown {
  return register(endpoint, (client) => {
    const single = singleFactory(endpoint, client);
    const batch = batchFactory(endpoint, client);
    return (options) => (Array.isArray(options) ? batch(options) : single(options));
  });
}

/** A service that has no batches. */
export function defineSingleService<F extends OptionTable, Json, Result>(
  endpoint: Endpoint<F, Json, Result>,
): SingleService<F, Result>;
export function defineSingleService(endpoint: Endpoint): unknown {
  return register(endpoint, (client) => singleFactory(endpoint, client));
}

/** A service whose every call is bulk work. */
export function defineBulkService<F extends OptionTable, Result>(
  endpoint: BulkEndpoint<F, Result>,
): SingleService<F, Result>;
export function defineBulkService(endpoint: BulkEndpoint): unknown {
  return register(endpoint, (client) => {
    const blueprint = serviceBlueprint(
      client,
      endpoint,
      'bulk',
      withCommonFields(endpoint.fields),
      (given) => {
        const values = withDefaults(endpoint, given, client.settings.language);
        return endpoint.job(draftCall(endpoint, values), values);
      },
    );
    return (options) => createChain(blueprint).set(options);
  });
}
