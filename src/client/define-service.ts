// Each of these makes a service's factory from the description of its request.
import type { OptionTable } from '../options/option.js';
import { demand } from '../options/rules.js';
import { type Client, defaultClient } from './client.js';
import type { Described, Endpoint } from './definition.js';
import type { Factory } from './service-chain.js';
import type { BatchableService, SingleService } from './service-types.js';
import { singleFactory } from './single-call.js';

/** By factory: its definition, and how `createClient` makes it anew for another client. */
export const registry = new WeakMap<object, { definition: Described; bind(client: Client): Factory }>();

export function register(definition: object, bind: (client: Client) => Factory): unknown {
  const factory = bind(defaultClient);
  registry.set(factory, { definition: definition as Described, bind });
  return factory;
}

/** A service to which `withBatches` can add batches. The value of its `main` option may be an item by itself. */
export function defineService<F extends OptionTable, Json, Result, Main extends keyof F = never>(
  endpoint: Endpoint<F, Json, Result> & { main?: Main },
): BatchableService<F, Result, Main>;
export function defineService(endpoint: Endpoint): unknown {
  return register(endpoint, (client) => {
    const single = singleFactory(endpoint, client);
    return (options) => {
      demand(
        !Array.isArray(options),
        'batch',
        `needs ${endpoint.name} from waychain, and not from waychain/lite`,
      );
      return single(options);
    };
  });
}

/** A service that has no batches. */
export function defineSingleService<F extends OptionTable, Json, Result>(
  endpoint: Endpoint<F, Json, Result>,
): SingleService<F, Result>;
export function defineSingleService(endpoint: Endpoint): unknown {
  return register(endpoint, (client) => singleFactory(endpoint, client));
}
