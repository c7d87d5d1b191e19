import { ValidationError } from '../errors.js';

/** The field behind every option that holds a function. */
export const handler = {
  validator: (value: unknown, key: string): void => {
    if (typeof value !== 'function') {
      throw new ValidationError(key, `Invalid ${key}: expected a function, got ${typeof value}`);
    }
  },
};

/** Throws outside any promise, so that the error reaches `window.onerror` and the console. */
export function throwUncaught(error: unknown): void {
  setTimeout(() => {
    throw error;
  });
}
