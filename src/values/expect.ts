/** Refuses `value` unless `holds`. The option that called the reader puts its name in front. */
export function expect(holds: unknown, wanted: string, value: unknown): asserts holds {
  if (!holds) throw new TypeError(`expected ${wanted}, got ${show(value)}`);
}

function show(value: unknown): string {
  let shown: string;
  try {
    shown =
      typeof value === 'number'
        ? `${value}`
        : JSON.stringify((value as string | undefined)?.slice?.(0, 81) ?? value).slice(0, 81);
  } catch {
    // A cycle, a BigInt, a symbol or a function.
    shown = typeof value;
  }
  return shown.length > 80 ? `${shown.slice(0, 80)}…` : shown;
}

/** The first of the named properties that `value` has. A method is called for its result. */
export function pick(value: unknown, ...names: string[]): unknown {
  for (const name of names) {
    const found = (value as Record<string, unknown> | undefined)?.[name];
    if (found != null) return typeof found === 'function' ? found.call(value) : found;
  }
  return undefined;
}
