/** Tells, a moment later, of each value that a script gives the input, for which there is no event. */
export function watchValue(input: HTMLInputElement, onSet: () => void, signal: AbortSignal): void {
  // React has an accessor of its own here, which has to go on working.
  const own = Object.getOwnPropertyDescriptor(input, 'value');
  const inner: object = Object.create(Object.getPrototypeOf(input), own ? { value: own } : {});
  Object.defineProperty(input, 'value', {
    configurable: true,
    get: () => Reflect.get(inner, 'value', input),
    set(value) {
      Reflect.set(inner, 'value', value, input);
      queueMicrotask(() => signal.aborted || onSet());
    },
  });
  signal.addEventListener('abort', () =>
    own ? Object.defineProperty(input, 'value', own) : Reflect.deleteProperty(input, 'value'),
  );
}
