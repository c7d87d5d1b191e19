/** Lets an object live in a framework's state. Private fields cannot be reached through a Proxy, so its methods are bound. */
export function workInProxy(instance: object, { prototype }: { prototype: object }): void {
  for (const name of Object.getOwnPropertyNames(prototype)) {
    if (name === 'constructor') continue;
    const value: unknown = Reflect.get(instance, name).bind(instance);
    Object.defineProperty(instance, name, { value, writable: true, configurable: true });
  }
  keepOutOfVue(instance);
}

/** As `markRaw` does. MapLibre throws when Vue makes the inside of a map reactive. */
export function keepOutOfVue(instance: object): void {
  Object.defineProperty(instance, '__v_skip', { value: true, configurable: true });
}
