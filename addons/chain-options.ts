const METHODS = ['go', 'set', 'tap', 'clone', 'toJSON', 'toRequest', 'param', 'callback', 'fail'];

/** Whether a service's chain has an option of this name. */
export const isOptionOf = (chain: object, name: string): boolean =>
  Object.hasOwn(chain, name) && !METHODS.includes(name);
