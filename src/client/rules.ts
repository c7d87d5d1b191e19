import type { Values } from '../chain/types.js';
import { ValidationError } from '../errors.js';
import { isSet, type Option } from './option.js';

/** Refuses the call, in the name of `option`, unless `holds`. */
export function demand(holds: unknown, option: string, complaint: string): void {
  if (!holds) throw new ValidationError(option, `${option} ${complaint}`);
}

/** A condition names an option (`center`), its value (`routeType=thrilling`), or several parted by `or`. */
export const meets = (values: Values, condition: string): boolean =>
  condition.split(' or ').some((term) => {
    const [name, wanted] = term.split('=') as [string, string?];
    return wanted ? String(values[name]) === wanted : isSet(values[name]);
  });

/** An option with one more rule. */
export const withRule = <In, Out>(
  base: Option<In, Out>,
  rule: (values: Values, name: string) => void,
): Option<In, Out> => ({
  ...base,
  check(values, name) {
    base.check?.(values, name);
    rule(values, name);
  },
});

/** An option that must be set, unless the condition holds. */
export const required = <In, Out>(base: Option<In, Out>, unless?: string): Option<In, Out> =>
  withRule(base, (values, name) =>
    demand(
      isSet(values[name]) || (unless && meets(values, unless)),
      name,
      `is missing or empty${unless ? `: set it, or ${unless}` : ''}`,
    ),
  );

/** An option that only makes sense when each condition holds. */
export const needs = <In, Out>(base: Option<In, Out>, ...conditions: string[]): Option<In, Out> =>
  withRule(base, (values, name) => {
    if (isSet(values[name]))
      for (const condition of conditions) demand(meets(values, condition), name, `needs ${condition}`);
  });

/** An option that cannot be used when the condition holds. */
export const excludes = <In, Out>(base: Option<In, Out>, condition: string): Option<In, Out> =>
  withRule(base, (values, name) =>
    demand(!isSet(values[name]) || !meets(values, condition), name, `cannot be combined with ${condition}`),
  );
