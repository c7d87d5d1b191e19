/** Copies arrays and plain objects all the way down, cycles too. Anything else is shared. */
export function copy<T>(value: T, copies = new Map<unknown, unknown>()): T {
  if (!value || !(Array.isArray(value) || Object.getPrototypeOf(value) === Object.prototype)) return value;
  if (!copies.has(value)) {
    const twin = (Array.isArray(value) ? [...value] : { ...value }) as T;
    copies.set(value, twin);
    for (const key in twin) twin[key] = copy(twin[key], copies);
  }
  return copies.get(value) as T;
}
