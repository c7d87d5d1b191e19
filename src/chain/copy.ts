const isPlain = (value: object) => Array.isArray(value) || Object.getPrototypeOf(value) === Object.prototype;

/** Copies arrays and plain objects all the way down, cycles too. Anything else is shared. */
export function copy<T>(value: T, copies = new Map<unknown, unknown>()): T {
  if (typeof value !== 'object' || !value || !isPlain(value)) return value;
  if (copies.has(value)) return copies.get(value) as T;
  const twin = (Array.isArray(value) ? [...value] : { ...value }) as T;
  copies.set(value, twin);
  for (const key in twin) twin[key] = copy(twin[key], copies);
  return twin;
}
