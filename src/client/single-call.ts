import { createChain } from '../chain/chain.js';
import type { Values } from '../chain/types.js';
import { inScope } from '../transport/abort.js';
import { type Connection, send } from '../transport/send.js';
import type { Client } from './client.js';
import type { Endpoint, Job } from './definition.js';
import { planCall, withDefaults } from './plan.js';
import { type Factory, serviceBlueprint, withCommonFields } from './service-chain.js';

function singleJob(endpoint: Endpoint, values: Values): Job {
  for (const name in endpoint.singleDefaults) values[name] ??= endpoint.singleDefaults[name];
  const plan = planCall(endpoint, values);
  const { requests } = plan;
  const sendAll = (connection: Connection) =>
    Promise.all(
      requests.map((request) => send(connection, request, endpoint.result).catch(endpoint.recover)),
    );
  return {
    requests: () => requests,
    async run(connection) {
      if (requests.length === 1) return plan.finish(await sendAll(connection));
      // When one request fails, the end of the scope aborts the others.
      return plan.finish(await inScope(connection.signal, (signal) => sendAll({ ...connection, signal })));
    },
  };
}

export function singleFactory(endpoint: Endpoint, client: Client): Factory {
  const blueprint = serviceBlueprint(client, endpoint, 'single', withCommonFields(endpoint.fields), (given) =>
    singleJob(endpoint, withDefaults(endpoint, given, client.settings.language)),
  );
  const isQuery = (options: unknown) => typeof options === 'string' && 'query' in endpoint.fields;
  return (options) => createChain(blueprint).set(isQuery(options) ? { query: options } : options);
}
