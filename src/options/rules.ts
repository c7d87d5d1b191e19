// Rules between options. They are checked at go(), so that a stored chain opens whatever it holds.
import type { Values } from '../chain/types.js';
import { ValidationError } from '../errors.js';
import { unfinishedCall } from '../values/expect.js';
import { isSet, type ValuesOf } from './option.js';

/** Throws if the options of the table `F` do not fit together. */
export type Rule<F> = (values: ValuesOf<F>) => void;

type Name<F> = keyof F & string;

/** That an option is set (`'center'`), that it has a value (`{ routeType: 'thrilling' }`), or any of several. */
export type Condition<F> = Name<F> | ValuesOf<F> | readonly (Name<F> | ValuesOf<F>)[];

/** Refuses the call, in the name of `option`, unless `holds`. */
export function demand(holds: unknown, option: string, complaint: string): asserts holds {
  if (!holds) throw new ValidationError(option, `${option} ${complaint}`);
}

/** Refuses a chain or a promise in place of a result. */
export function expectResult(value: unknown, name: string): void {
  const unfinished = unfinishedCall(value);
  demand(!unfinished, name, `must be a result, but is ${unfinished}`);
}

const termsOf = (condition: unknown) => [condition].flat() as (string | Values)[];

function meets(values: Values, condition: unknown): boolean {
  return termsOf(condition).some((term) =>
    typeof term === 'string'
      ? isSet(values[term])
      : Object.entries(term).every(([name, wanted]) => values[name] === wanted),
  );
}

function describe(condition: unknown): string {
  const describeTerm = (term: string | Values) =>
    typeof term === 'string' ? term : Object.entries(term).flat().join('=');
  return termsOf(condition).map(describeTerm).join(' or ');
}

/** The option only makes sense when each condition holds. */
export function needs<F>(name: NoInfer<Name<F>>, ...conditions: NoInfer<Condition<F>>[]): Rule<F> {
  return (values) => {
    if (!isSet(values[name])) return;
    for (const condition of conditions)
      demand(meets(values, condition), name, `needs ${describe(condition)}`);
  };
}

/** The option cannot be used when the condition holds. */
export function excludes<F>(name: NoInfer<Name<F>>, condition: NoInfer<Condition<F>>): Rule<F> {
  return (values) => {
    if (!isSet(values[name])) return;
    demand(!meets(values, condition), name, `cannot be combined with ${describe(condition)}`);
  };
}

/** The option must be set, unless the condition holds. */
export function requiredUnless<F>(name: NoInfer<Name<F>>, condition: NoInfer<Condition<F>>): Rule<F> {
  return (values) => {
    if (isSet(values[name])) return;
    demand(meets(values, condition), name, `is missing or empty: set it, or ${describe(condition)}`);
  };
}
