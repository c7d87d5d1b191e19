import { flag, local } from '../../../src/kit.js';

export const v4Habits = {
  /** @deprecated Has no effect: a box across the antimeridian is always split. */
  unwrapBbox: local(flag),
};
