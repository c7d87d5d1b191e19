import { SWAPS } from './coordinates.js';

export type Options = Record<string, unknown>;

const RENAMED: Record<string, string | undefined> = { allowFreeformNewline: 'allowFreeformNewLine' };
const IGNORED = ['batchMode', 'waitTimeSeconds', 'trackingId'];
const NOT_OPTIONS = ['go', 'set', 'tap', 'clone', 'toJSON', 'toRequest', 'param', 'callback', 'fail'];

const warned = new Set<string>();

export function warnOnce(name: string): void {
  if (warned.has(name)) return;
  warned.add(name);
  console.warn(`waychain/v6: the option ${name} is unknown here, and is left out.`);
}

/** v6's options as `chain` takes them. What v6 would have passed over is left out. */
export function toChainOptions(given: Options, chain: object): Options {
  const options: Options = {};
  for (const [givenName, value] of Object.entries(given)) {
    if (value === undefined || IGNORED.includes(givenName)) continue;
    const name = Object.hasOwn(RENAMED, givenName) ? RENAMED[givenName]! : givenName;
    if (!Object.hasOwn(chain, name) || NOT_OPTIONS.includes(name)) warnOnce(givenName);
    else options[name] = SWAPS[name]?.(value) ?? value;
  }
  const isRadiusIdle = 'center' in chain && (!options.center || Number(options.radius) === 0);
  if (isRadiusIdle) delete options.radius;
  return options;
}
