import { ValidationError } from '../errors.js';
import { copy } from './copy.js';
import { nearest } from './nearest.js';
import type { Fields, Values } from './types.js';

/** Validates each option against its field. `undefined` is skipped, and `null` comes out as unset. */
export function readOptions(fields: Fields, options: unknown = {}): Values {
  if (typeof options !== 'object' || Array.isArray(options)) {
    // The value is not shown: an API key is the likeliest thing to be passed here by mistake.
    throw new ValidationError('options', 'Invalid options: expected an object');
  }
  const valid: Values = {};
  for (const [key, value] of Object.entries(options ?? {})) {
    if (value === undefined) continue;
    if (!Object.hasOwn(fields, key)) {
      const name = key.slice(0, 60);
      throw new ValidationError(
        name,
        `Unknown option ${name}. Did you mean ${nearest(name, Object.keys(fields))}?`,
      );
    }
    valid[key] = value === null ? undefined : (fields[key]!.validator?.(value, key) ?? value);
  }
  return valid;
}

/** The options that are safe to store, in a form that `readOptions` takes again. */
export function saveOptions(fields: Fields, options: Values): Values {
  const saved: Values = {};
  for (const [key, value] of Object.entries(options)) {
    if (key === 'key' || typeof value === 'function' || (value as AbortSignal)?.aborted !== undefined)
      continue;
    // Only a null keeps a default from coming back.
    if (value !== undefined || fields[key]?.defaultValue) saved[key] = value ?? null;
  }
  return copy(saved);
}
