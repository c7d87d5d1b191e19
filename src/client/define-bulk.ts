// The factories that need the bulk engine. waychain/lite imports none of this.
import { createChain } from '../chain/chain.js';
import type { OptionTable } from '../options/option.js';
import { type BatchEndpoint, batchFactory } from './batch-call.js';
import { register, registry } from './define-service.js';
import type { BulkEndpoint } from './definition.js';
import { draftCall, withDefaults } from './plan.js';
import { serviceBlueprint, withCommonFields } from './service-chain.js';
import type { Batched, SingleService } from './service-types.js';

/** The same service, which also makes a batch when it is given an array. */
export function withBatches<Single extends object>(service: Single): Batched<Single>;
export function withBatches(service: object): unknown {
  const registered = registry.get(service)!;
  return register(registered.definition, (client) => {
    const single = registered.bind(client);
    const batch = batchFactory(registered.definition as BatchEndpoint, client);
    return (options) => (Array.isArray(options) ? batch(options) : single(options));
  });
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
