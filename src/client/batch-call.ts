import { batchJob } from '../bulk/batch.js';
import { bulkOptions } from '../bulk/options.js';
import { type BareChain, createChain } from '../chain/chain.js';
import { readOptions, saveOptions } from '../chain/options.js';
import type { Values } from '../chain/types.js';
import { demand } from '../options/rules.js';
import { pick, tryReading } from '../values/expect.js';
import { withoutKeys } from '../values/secrets.js';
import type { Client } from './client.js';
import { common } from './common.js';
import type { Endpoint } from './definition.js';
import { planCall, withDefaults } from './plan.js';
import { serviceBlueprint, withCommonFields } from './service-chain.js';

const MAX_ITEMS = 100_000;

export interface BatchEndpoint extends Endpoint {
  /** The option whose value alone may be an item. */
  main?: string;
}

/** An empty cell of a spreadsheet says nothing, so it leaves the chain's default alone. */
function withoutBlanks(options: unknown): unknown {
  if (typeof options !== 'object' || !options || Array.isArray(options)) return options;
  const kept: Values = {};
  for (const [name, value] of Object.entries(options)) {
    kept[name] = typeof value === 'string' && !value.trim() ? undefined : value;
  }
  return kept;
}

/** Reads the items of one service's batches. */
function itemReader({ fields: own, main }: BatchEndpoint) {
  // Key, signal and timeout belong to a whole batch, so its items cannot have them.
  const fields = { ...own, params: common.params, protocol: common.protocol };

  function toOptions(item: unknown): unknown {
    if (!main || item == null) return item;
    if (typeof item !== 'object' || Array.isArray(item)) return { [main]: item };
    // A result of an earlier search has a `position` too, but its other fields are no options.
    const isResult = typeof pick(item, 'address') === 'object';
    const hasOptions = !isResult && Object.keys(item).some((name) => Object.hasOwn(fields, name));
    const value = hasOptions ? undefined : tryReading((bare) => own[main]!.validator(bare, main), item);
    return value === undefined ? item : { [main]: value };
  }

  function read(defaults: Values, item: unknown): Values {
    const values = readOptions(fields, withoutBlanks(toOptions(item)));
    if (values.params) values.params = { ...(defaults.params as Values), ...values.params };
    return { ...defaults, ...values };
  }

  /** An invalid item is kept, and fails in its place again. */
  const readForStoring = (defaults: Values, item: unknown): Values =>
    tryReading((given) => read(defaults, given), item) ?? {
      ...defaults,
      ...(withoutKeys(toOptions(item)) as Values),
    };

  return { read, readForStoring };
}

export function batchFactory(endpoint: BatchEndpoint, client: Client): (items: unknown[]) => BareChain {
  const fields = withCommonFields({ ...endpoint.fields, ...bulkOptions() });
  const { read, readForStoring } = itemReader(endpoint);
  const { prefix, batches } = endpoint.product;
  const target = {
    prefix,
    endpoint: batches,
    read: endpoint.result,
  };

  function toJob(list: unknown[], defaults: Values) {
    const { language } = client.settings;
    const plan = (item: unknown) =>
      planCall(endpoint, withDefaults(endpoint, read(defaults, item), language));
    return batchJob(target, { list, plan }, defaults);
  }

  return (items) => {
    demand(items.length <= MAX_ITEMS, 'batch', 'holds at most 100,000 items');
    const list = [...items];
    const blueprint = serviceBlueprint(client, endpoint, 'bulk', fields, (defaults) => toJob(list, defaults));
    return createChain({
      ...blueprint,
      addMethods(chain, stored) {
        blueprint.addMethods(chain, stored);
        chain.toJSON = () =>
          list.map((item) => saveOptions(fields, readForStoring({ ...stored, timeout: undefined }, item)));
      },
    });
  };
}
