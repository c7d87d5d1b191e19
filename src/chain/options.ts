import { ValidationError } from '../errors.js';
import { copy } from './copy.js';
import type { Fields } from './fields.js';
import { nearestKey } from './nearest.js';
import type { Values } from './types.js';

const LONGEST_NAME_SHOWN = 60;

/** Validates each option against its field. `undefined` is skipped, and what unsets comes out as `undefined`. */
export function readOptions(fields: Fields, options: unknown = {}): Values {
  if (typeof options !== 'object' || Array.isArray(options)) {
    // The value is not shown: an API key is the likeliest thing to be passed here by mistake.
    throw new ValidationError('options', 'Invalid options: expected an object');
  }
  const valid: Values = {};
  for (const [key, value] of Object.entries(options ?? {})) {
    const field = Object.hasOwn(fields, key) ? fields[key] : undefined;
    if (field && (value === null || field.isUnsetBy?.(value))) valid[key] = undefined;
    else if (value === undefined) continue;
    else if (field) valid[key] = field.validator?.(value, key) ?? value;
    else Object.assign(valid, readParts(fields, options as Values, key));
  }
  return valid;
}

/** Reads the field that `key` is a part of. If there is none, the key is unknown. */
function readParts(fields: Fields, options: Values, key: string): Values {
  const whole = Object.keys(fields).find((name) => fields[name]!.parts?.includes(key));
  if (!whole) {
    const name = key.slice(0, LONGEST_NAME_SHOWN);
    const meant = nearestKey(name, fields);
    throw new ValidationError(name, `Unknown option ${name}${meant ? `. Did you mean ${meant}?` : ''}`);
  }
  const parts = fields[whole]!.parts!;
  if (options[whole] != null || parts.some((part) => options[part] === undefined)) {
    throw new ValidationError(key, `${parts.join(' and ')} go together, in place of ${whole}`);
  }
  const joined: Values = {};
  for (const part of parts) joined[part] = options[part];
  return readOptions(fields, { [whole]: joined });
}

const isSignal = (value: unknown) => (value as AbortSignal | undefined)?.aborted !== undefined;

/** The options that are safe to store, in a form that `readOptions` takes again. */
export function saveOptions(fields: Fields, options: Values): Values {
  const saved: Values = {};
  for (const [key, value] of Object.entries(options)) {
    if (key === 'key' || typeof value === 'function' || isSignal(value) || fields[key]?.isBorrowed) continue;
    // Only a null keeps a default from coming back.
    if (value !== undefined || fields[key]?.defaultValue) saved[key] = value ?? null;
  }
  return copy(saved);
}
