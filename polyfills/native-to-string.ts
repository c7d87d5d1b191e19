// oxlint-disable-next-line typescript/unbound-method
const { toString } = Function.prototype;

/** core-js replaces this native in every browser, only to make its own functions look built in. */
export function restoreToString(): void {
  // oxlint-disable-next-line no-extend-native
  Function.prototype.toString = toString;
}
