import { ValidationError } from '../../entry/index.js';
import { isOptionOf } from '../chain-options.js';
import { SWAPS } from './coordinates.js';
import { warnOnce } from './warn.js';

export type Options = Record<string, unknown>;

const RENAMED: Record<string, string | undefined> = { allowFreeformNewline: 'allowFreeformNewLine' };
const IGNORED = ['batchMode', 'waitTimeSeconds', 'trackingId'];

export const warnOfOption = (name: string): void =>
  warnOnce(`the option ${name} is unknown here, and is left out.`);

/** v6's options as `chain` takes them. What v6 would have passed over is left out. */
export function toChainOptions(given: Options, chain: object): Options {
  const options: Options = {};
  for (const [givenName, value] of Object.entries(given)) {
    if (value === undefined || IGNORED.includes(givenName)) continue;
    const name = Object.hasOwn(RENAMED, givenName) ? RENAMED[givenName]! : givenName;
    if (!isOptionOf(chain, name)) warnOfOption(givenName);
    else options[name] = SWAPS[name]?.(value) ?? value;
  }
  const isRadiusIdle = 'center' in chain && (!options.center || Number(options.radius) === 0);
  if (isRadiusIdle) delete options.radius;
  return options;
}

export const adviceForKey = (place: string): string =>
  `key is missing: put it in ${place}. To try without one, load sandbox.min.js`;

/** The client's own advice for a missing key names `configure`, which v6 does not have. */
export function withKeyAdvice(error: unknown, place: string): unknown {
  const isKeyMissing = error instanceof ValidationError && error.message.startsWith('key is missing');
  return isKeyMissing ? new ValidationError('key', adviceForKey(place)) : error;
}
