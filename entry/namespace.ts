import * as services from '../services/index.js';
import { type Client, configureClient, defaultClient, newClient } from '../src/client/client.js';
import type { Config } from '../src/client/config.js';
import { registry } from '../src/client/define-service.js';
import { createSetters } from '../src/client/setters.js';
import * as tools from './tools.js';

type Members = typeof services & typeof tools & ReturnType<typeof createSetters>;

/** Everything that waychain offers, bound to one configuration. */
export interface TomTom extends Members {
  /** Changes the settings that you name, for all later calls, and leaves the others alone. */
  configure(this: void, config: Config): void;
  /** Makes a separate client, which shares no key, rate limit or request with any other. */
  createClient(this: void, config?: Config): TomTom;
}

function createNamespace(client: Client): TomTom {
  const bound: Record<string, unknown> = {};
  for (const [name, factory] of Object.entries(services)) {
    bound[name] = client === defaultClient ? factory : registry.get(factory)!.bind(client);
  }
  return {
    ...(bound as typeof services),
    ...tools,
    ...createSetters(client),
    configure: (config) => configureClient(client, config),
    createClient,
  };
}

/** Makes a separate client, which shares no key, rate limit or request with any other. */
export function createClient(config?: Config): TomTom {
  const client = newClient();
  configureClient(client, config);
  return createNamespace(client);
}

/** Everything that waychain offers. It shares its configuration with the named exports. */
export const tomtom: TomTom = createNamespace(defaultClient);
