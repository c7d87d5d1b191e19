import { configureClient } from '../client/client.js';
import type { Config } from '../client/config.js';
import type { Endpoint } from '../client/definition.js';
import { BIND, type Binder } from '../client/service-chain.js';
import { singleFactory } from '../client/single-call.js';
import { demand } from '../options/rules.js';

interface SingleChain {
  [BIND]?: Binder;
  toJSON(): object;
  key(): unknown;
  signal(): unknown;
}

/** Copies the chain of a single call, without its callbacks, onto a client whose settings differ by `config`. */
export function withConfig<Chain extends object>(chain: Chain, config: Config): Chain {
  const given = chain as SingleChain | undefined;
  demand(
    given?.[BIND] && !('onProgress' in given),
    'chain',
    "must be a single call of one of waychain's services",
  );
  const factory = given[BIND]((client, endpoint) => {
    const changed = { ...client, settings: { ...client.settings } };
    if (config?.key) changed.settings[`${endpoint.product.api}Key`] = undefined;
    configureClient(changed, config);
    return singleFactory(endpoint as Endpoint, changed);
  });
  return factory({ ...given.toJSON(), key: given.key(), signal: given.signal() }) as Chain;
}
