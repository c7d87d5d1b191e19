import { keepOutOfVue } from '../in-proxy.js';
import type { Class, Evented } from './library.js';

/** The owner, with the `unsubscribe` of one listener. Its methods act on the owner itself. */
const subscribed = (owner: object, unsubscribe: () => void): object =>
  new Proxy(owner, {
    get(_, name) {
      const value: unknown = name === 'unsubscribe' ? unsubscribe : Reflect.get(owner, name);
      return typeof value === 'function' && name !== 'constructor' ? value.bind(owner) : value;
    },
    set: (_, name, value) => Reflect.set(owner, name, value),
  });

/** v6's `on` gave the object back, and MapLibre's gives a subscription. This one gives both in one. */
export function withChainedOn<Instance extends Evented>(Base: Class<Instance>): Class<Instance> {
  return class extends (Base as Class<Evented>) {
    constructor(options?: object) {
      super(options);
      keepOutOfVue(this);
    }

    override on(...args: unknown[]) {
      const subscription = super.on(...args);
      return subscribed(this, () => subscription.unsubscribe()) as typeof subscription;
    }
  } as Class<Evented> as Class<Instance>;
}
