import { keepOutOfVue } from '../in-proxy.js';
import type { Class, Evented } from './library.js';

/** A stand-in for the owner that has the `extras` too. Its methods act on the owner itself. */
export const withExtras = <Owner extends object>(owner: Owner, extras: object): Owner =>
  new Proxy(owner, {
    get(_, name) {
      const value: unknown = Reflect.get(Object.hasOwn(extras, name) ? extras : owner, name);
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
      return withExtras<object>(this, {
        unsubscribe: () => subscription.unsubscribe(),
      }) as typeof subscription;
    }
  } as Class<Evented> as Class<Instance>;
}
