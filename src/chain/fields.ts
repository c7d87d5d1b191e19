import type { Field } from './types.js';

/** A field as the SDK's own services may describe it. */
export interface FullField extends Field {
  /** Whether a value unsets the field, as `null` always does. */
  isUnsetBy?(this: void, value: unknown): boolean;
  /** Keys of an options object that together stand for this field, such as `lat` and `lon`. */
  parts?: readonly string[];
  /** The value is no option, and may be huge: it is neither copied nor stored by `toJSON()`. */
  isBorrowed?: boolean;
}

export type Fields = Record<string, FullField>;
