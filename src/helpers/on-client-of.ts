import { registry } from '../client/define-service.js';
import { BIND, type Binder } from '../client/service-chain.js';
import { demand } from '../options/rules.js';

/**
 * Gives `service` as the client that made `chain` has it, with that client's configuration.
 * It is for code that is handed a chain, and needs a second service beside it.
 */
export function onClientOf<Service extends object>(chain: object, service: Service): Service {
  const registered = registry.get(service);
  demand(registered, 'service', 'must be a service that waychain exports, such as reverseGeocode');
  const binder = (chain as { [BIND]?: Binder } | undefined)?.[BIND];
  demand(binder, 'chain', "must be the chain of one of waychain's services");
  return binder((client) => registered.bind(client)) as Service;
}
