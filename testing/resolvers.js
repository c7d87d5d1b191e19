/** `Promise.withResolvers`, which Node 20 lacks. */
export function withResolvers() {
  let resolve;
  return { promise: new Promise((settle) => (resolve = settle)), resolve };
}
