import { hideKey } from './secrets.js';

const LONGEST_SHOWN = 80;

/** Refuses `value` unless `holds`. The option that called the reader puts its name in front. */
export function expect(holds: unknown, wanted: string, value: unknown): asserts holds {
  if (!holds) throw new TypeError(`expected ${wanted}, got ${show(value)}`);
}

/** What stands in place of a result when `go()` or `await` was forgotten. */
export function unfinishedCall(value: unknown): string | undefined {
  const call = value as { go?: unknown; then?: unknown } | undefined;
  if (typeof call?.go === 'function') return 'a chain: call go() on it, and await that';
  return typeof call?.then === 'function' ? 'a promise: await it first' : undefined;
}

function show(value: unknown): string {
  const unfinished = unfinishedCall(value);
  if (unfinished) return unfinished;
  if (typeof value === 'number') return `${value}`;
  const isList = typeof value === 'string' || Array.isArray(value);
  try {
    const text = JSON.stringify(isList ? value.slice(0, LONGEST_SHOWN) : value);
    return hideKey(text.length > LONGEST_SHOWN ? `${text.slice(0, LONGEST_SHOWN)}…` : text);
  } catch {
    // A cycle, a BigInt, a symbol or a function.
    return typeof value;
  }
}

/** The first of the named properties that `value` has. A method is called for its result. */
export function pick(value: unknown, ...names: string[]): unknown {
  for (const name of names) {
    const found = (value as Record<string, unknown> | undefined)?.[name];
    if (found != null) return typeof found === 'function' ? found.call(value) : found;
  }
  return undefined;
}

/** What `read` gives, or `undefined` if it refuses. */
export function tryReading<Value>(read: (value: unknown) => Value, value: unknown): Value | undefined {
  try {
    return read(value);
  } catch {
    return undefined;
  }
}
